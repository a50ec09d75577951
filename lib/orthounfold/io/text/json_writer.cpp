#include <utility>

#include <fmt/format.h>

#include "orthounfold/io/text/json.hpp"

namespace orthounfold::detail {

std::string json_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : valid_utf8(text)) {
    if (c == '"' || c == '\\' || c == '\n') {
      quoted += {'\\', c == '\n' ? 'n' : c};
    } else if (static_cast<unsigned char>(c) < ' ') {
      quoted += fmt::format("\\u{:04x}", static_cast<int>(c));
    } else {
      quoted += c;
    }
  }
  return quoted + '"';
}

JsonObject& JsonObject::add(std::string key, std::string json) {
  members_.push_back({std::move(key), std::move(json), false, std::exchange(break_next_, false)});
  return *this;
}

JsonObject& JsonObject::add(std::string key, std::uint64_t value) {
  return add(std::move(key), std::to_string(value));
}

JsonObject& JsonObject::add_flag(std::string key, bool value) {
  return add(std::move(key), value ? "true" : "false");
}

JsonObject& JsonObject::add_text(std::string key, std::string_view value) {
  add(std::move(key), std::string(value));
  members_.back().is_text = true;
  return *this;
}

JsonObject& JsonObject::new_line() {
  break_next_ = true;
  return *this;
}

std::string JsonObject::text(std::size_t depth) const {
  std::string text = "{";
  for (const Member& member : members_) {
    if (text.size() > 1) text += member.on_new_line ? "," : ", ";
    if (member.on_new_line) text.append("\n").append(depth, ' ');
    text.append(json_string(member.key)).append(": ");
    if (member.is_text) {
      text += json_string(member.value);
    } else {
      text += member.value.empty() ? "null" : member.value;
    }
  }
  return text + "}";
}

}  // namespace orthounfold::detail
