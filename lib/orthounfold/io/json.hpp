#pragma once

#include <string>

#include <nlohmann/json.hpp>

#include "orthounfold/core/error.hpp"

namespace orthounfold::detail {

/// The JSON library's complaint, which has the line and column, without its internal code.
inline Error json_error(const nlohmann::json::exception& failure) {
  const std::string message = failure.what();
  constexpr std::size_t longest = 200;
  return {ErrorKind::syntax,
          "the JSON cannot be read: " + message.substr(message.find("] ") + 2, longest)};
}

/// In quotes. Bytes that are not UTF-8, as a file name may have, are replaced.
inline std::string json_string(const std::string& text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace orthounfold::detail
