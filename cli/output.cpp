#include "cli/output.hpp"

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <cstdio>
#include <system_error>

#include <fmt/format.h>
#include <unistd.h>

#include "orthounfold/core/error.hpp"
#include "orthounfold/io/json.hpp"

namespace orthounfold::cli {
namespace {

/// There is nowhere to report that standard error is broken.
void write_error(const std::string& text) { static_cast<void>(std::fputs(text.c_str(), stderr)); }

std::string clock_text(double seconds) {
  const auto whole = std::llround(seconds);
  return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

}  // namespace

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw Error(ErrorKind::io,
                "cannot write to standard output: " + std::generic_category().message(errno));
  }
}

void tell(std::string_view message) { write_error(fmt::format("orthounfold: {}\n", message)); }

void Results::add(std::string key, const std::string& value) {
  entries_.push_back({std::move(key), value, false});
}

void Results::add_text(std::string key, const std::string& value) {
  entries_.push_back({std::move(key), value, true});
}

std::string Results::json() const {
  std::string text;
  for (const Entry& entry : entries_) {
    std::string value = entry.is_text ? detail::json_string(entry.value) : entry.value;
    if (entry.value.empty()) value = "null";
    text += fmt::format("{}\"{}\": {}", text.empty() ? "" : ", ", entry.key, value);
  }
  return "{" + text + "}";
}

void Results::print(bool as_json) const {
  if (as_json) {
    cli::print(json() + "\n");
    return;
  }
  std::size_t width = 0;
  for (const Entry& entry : entries_) width = std::max(width, entry.key.size());
  for (const Entry& entry : entries_) {
    if (!entry.value.empty())
      cli::print(fmt::format("{:<{}}  {}\n", entry.key, width, entry.value));
  }
}

void Progress::operator()(std::uint64_t finished, std::uint64_t total) {
  const double elapsed = std::chrono::duration<double>(Clock::now() - start_).count();
  const bool last = finished == total;
  if (last ? !shown_ : elapsed < next_report_) return;
  const bool terminal = ::isatty(STDERR_FILENO) == 1;
  next_report_ = elapsed + (terminal ? 0.2 : std::clamp(elapsed, 2.0, 60.0));
  shown_ = true;
  const double share = static_cast<double>(finished) / static_cast<double>(total);
  write_error(fmt::format("{}{:5.1f}% done in {}, about {} left{}", terminal ? "\r" : "",
                          100 * share, clock_text(elapsed), clock_text(elapsed / share - elapsed),
                          terminal && !last ? "  " : "\n"));
}

}  // namespace orthounfold::cli
