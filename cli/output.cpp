#include "cli/output.hpp"

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <cstdio>
#include <mutex>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

namespace orthounfold::cli {
namespace {

constinit std::mutex terminal;
constinit bool status_is_shown = false;
constinit bool printed = false;
constinit bool output_is_taken = false;

/// There is nowhere to report that standard error is broken.
void write_error(std::string_view text) {
  for (ssize_t written = 0; !text.empty(); text.remove_prefix(static_cast<std::size_t>(written))) {
    written = ::write(STDERR_FILENO, text.data(), text.size());
    if (written <= 0) return;
  }
}

[[nodiscard]] std::unique_lock<std::mutex> clear_status() {
  std::unique_lock lock(terminal);
  if (std::exchange(status_is_shown, false)) write_error("\r\x1B[K");
  return lock;
}

std::string clock_text(double seconds) {
  const auto whole = std::llround(seconds);
  return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

}  // namespace

void occupy_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    // A new descriptor is the lowest that is free.
    if (::fcntl(stream, F_GETFD) < 0 && ::open("/dev/null", O_RDWR) != stream)
      throw Error(ErrorKind::io, "a standard stream is closed, and /dev/null cannot be opened");
  }
}

void print(std::string_view text) {
  const auto lock = clear_status();
  printed = true;
  if (output_is_taken) return write_error(text);
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
    throw Error(ErrorKind::io,
                "cannot write to standard output: " + std::generic_category().message(errno));
}

void print(const Results& results, bool as_json) {
  if (as_json) return print(results.text() + "\n");
  std::size_t width = 0;
  for (const Results::Member& member : results.members())
    width = std::max(width, member.key.size());
  for (const Results::Member& member : results.members()) {
    if (!member.value.empty()) print(fmt::format("{:<{}}  {}\n", member.key, width, member.value));
  }
}

void print_to_standard_error() { output_is_taken = true; }

bool has_printed() { return printed; }

void tell(std::string_view message) {
  fmt::memory_buffer line;
  fmt::format_to(fmt::appender(line), "orthounfold: {}\n", message);
  const auto lock = clear_status();
  write_error({line.data(), line.size()});
}

void tell(const std::vector<std::string>& notes, const std::string& file) {
  for (const std::string& note : notes)
    tell(file.empty() ? note : fmt::format("{}: {}", file, note));
}

bool errors_go_to_terminal() { return ::isatty(STDERR_FILENO) == 1; }

void show_status(std::string_view line, bool (*still_true)()) {
  const auto lock = clear_status();
  status_is_shown = !line.empty() && still_true();
  if (status_is_shown) write_error(line);
}

void Progress::operator()(std::uint64_t finished, std::uint64_t total, std::string_view remark) {
  if (!first_ && finished > 0)
    tell(fmt::format("resuming with {} of {} tasks done", finished, total));
  if (!first_) first_ = finished;
  const double elapsed = std::chrono::duration<double>(Clock::now() - start_).count();
  const bool last = finished == total;
  if (finished == *first_ || (last ? !shown_ : elapsed < next_report_)) return;
  next_report_ = elapsed + (errors_go_to_terminal() ? 0.2 : std::clamp(elapsed, 2.0, 60.0));
  shown_ = true;
  const double left =
      elapsed * static_cast<double>(total - finished) / static_cast<double>(finished - *first_);
  const std::string line =
      fmt::format("{:5.1f}% done in {}, about {} left{}",
                  100 * static_cast<double>(finished) / static_cast<double>(total),
                  clock_text(elapsed), clock_text(left), remark);
  if (errors_go_to_terminal() && !last) return show_status(line, [] { return true; });
  const auto lock = clear_status();
  write_error(line + "\n");
}

}  // namespace orthounfold::cli
