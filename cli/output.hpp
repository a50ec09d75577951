#pragma once

// Results go to standard output; progress and errors to standard error.

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace orthounfold::cli {

/// Throws an io error for a full disk or a closed pipe.
void print(std::string_view text);

void tell(std::string_view message);

/// Named results, printed as a list or as one JSON object. Numbers are text, so they stay exact.
class Results {
 public:
  /// A number, a truth value or any other JSON. What is empty is null there, and not listed.
  void add(std::string key, const std::string& value);
  void add(std::string key, std::size_t value) { add(std::move(key), std::to_string(value)); }
  void add_flag(std::string key, bool value) { add(std::move(key), value ? "true" : "false"); }
  void add_text(std::string key, const std::string& value);

  [[nodiscard]] std::string json() const;
  void print(bool as_json) const;

 private:
  struct Entry {
    std::string key;
    std::string value;
    bool is_text;
  };
  std::vector<Entry> entries_;
};

/// Shows the share done and the time left: in place on a terminal, otherwise a line now and then.
class Progress {
 public:
  void operator()(std::uint64_t finished, std::uint64_t total);

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
  double next_report_ = 0.5;
  bool shown_ = false;
};

}  // namespace orthounfold::cli
