#include "cli/watcher.hpp"

#include <algorithm>
#include <array>
#include <csignal>
#include <exception>
#include <string_view>
#include <system_error>
#include <thread>
#include <tuple>

#include <fmt/format.h>

#include "cli/output.hpp"
#include "orthounfold/core/progress.hpp"
#include "orthounfold/io/text/output_file.hpp"
#include "study/outside/process.hpp"

namespace orthounfold::cli {
namespace {

constinit detail::Gauge main_gauge;
constinit const char* last_interrupted = nullptr;

/// Allocates nothing, since memory may have run out.
void show_stage(int tenths, int& next_line) {
  const char* const stage = main_gauge.stage;
  if (stage == nullptr || tenths < 10) return;
  const std::uint64_t total = main_gauge.total;
  std::array<char, 100> line{};
  char* end = fmt::format_to(line.data(), "{:.60}", stage);
  if (total > 0)
    end = fmt::format_to(end, ": {}%", std::min<std::uint64_t>(100 * main_gauge.done / total, 100));
  end = fmt::format_to(end, " ({} s)", tenths / 10);
  if (errors_go_to_terminal()) {
    show_status({line.data(), end}, [] { return main_gauge.stage != nullptr; });
  } else if (tenths >= next_line && main_gauge.is_search) {
    next_line = tenths + std::clamp(tenths, 20, 600);
    tell(std::string_view(line.data(), end));
  }
}

[[noreturn]] void show_stages() {
  for (int tenths = 0, next_line = 0;;) {
    std::this_thread::sleep_for(std::chrono::milliseconds(200));
    show_stage(tenths += 2, next_line);
  }
}

/// Writes nothing, and takes no lock that is held while writing: a stream may be a full pipe.
[[noreturn]] void await_signal(sigset_t signals) {
  int signal = 0;
  while (::sigwait(&signals, &signal) != 0) {
  }
  abandon_programs();
  ScratchFolder::abandon_all();
  detail::OutputFile::abandon_all();
  ::pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
  std::ignore = std::raise(signal);
  std::_Exit(128 + signal);
}

}  // namespace

void start_watcher() {
  // Ignored, these two become errors of the write that caused them.
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::ignore = std::signal(signal, SIG_IGN);
  std::ignore = std::signal(SIGCHLD, SIG_DFL);
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    struct sigaction action{};
    if (::sigaction(signal, nullptr, &action) == 0 && action.sa_handler != SIG_IGN)
      sigaddset(&signals, signal);
  }
  ::pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  try {
    std::thread(await_signal, signals).detach();
  } catch (const std::system_error&) {
    ::pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
  }
  try {
    std::thread(show_stages).detach();
  } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch): the work can do without.
  }
}

LongWork::LongWork() { detail::gauge = &main_gauge; }

LongWork::~LongWork() {
  detail::gauge = nullptr;
  last_interrupted = std::uncaught_exceptions() > 0 ? main_gauge.stage.load() : nullptr;
  main_gauge.stage = nullptr;
  show_status("", [] { return true; });
}

const char* interrupted_stage() { return last_interrupted; }

}  // namespace orthounfold::cli
