#pragma once

// Results go to standard output; progress and errors to standard error.

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "orthounfold/io/text/json.hpp"

namespace orthounfold::cli {

using Results = detail::JsonObject;

/// Points each closed standard stream to /dev/null. Otherwise the next file would be opened under
/// its number, and receive what is meant for it. Call it before any file is opened.
void occupy_closed_streams();

/// Throws an io error for a full disk or a closed pipe.
void print(std::string_view text);

/// As one JSON object, or as a list that leaves out what is null.
void print(const Results& results, bool as_json);

/// From now on, because standard output is taken by a file.
void print_to_standard_error();

bool has_printed();

void tell(std::string_view message);
inline void tell_note(const std::string& note) { tell(note); }  ///< For callbacks.
void tell(const std::vector<std::string>& notes, const std::string& file = "");

bool errors_go_to_terminal();

/// Replaces the terminal's last line, until anything else is written. `still_true` is asked last.
void show_status(std::string_view line, bool (*still_true)());

/// Shows the share done and the time left: in place on a terminal, otherwise a line now and then.
class Progress {
 public:
  /// The first call says where the work starts. The remark ends the line.
  void operator()(std::uint64_t finished, std::uint64_t total, std::string_view remark = "");

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
  std::optional<std::uint64_t> first_;
  double next_report_ = 0.5;
  bool shown_ = false;
};

}  // namespace orthounfold::cli
