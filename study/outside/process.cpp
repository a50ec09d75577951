#include "study/outside/process.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <mutex>
#include <system_error>
#include <thread>
#include <tuple>
#include <utility>

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "orthounfold/core/leftovers.hpp"
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "orthounfold/io/text/text.hpp"

namespace orthounfold {
namespace {

auto& groups() { return detail::Leftovers<pid_t, Finished>::all(); }

[[noreturn]] void throw_errno(const std::string& what, int error = errno) {
  if (error == ENOMEM) throw std::bad_alloc();
  throw Error(ErrorKind::io, what + ": " + std::generic_category().message(error));
}

struct Launch {
  std::vector<char*> arguments;
  std::filesystem::path folder;
  std::filesystem::path output;
  std::filesystem::path errors;
  pid_t parent = ::getpid();
};

/// In the child, where only what is safe in a signal handler may be called. Returns on failure.
void become(const Launch& launch) {
  ::setpgid(0, 0);
#ifdef __linux__
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (::getppid() != launch.parent) return;
#endif
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::ignore = std::signal(signal, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  ::pthread_sigmask(SIG_SETMASK, &none, nullptr);
  const auto redirect = [](int stream, const char* path, int flags) {
    return ::dup2(::open(path, flags | O_CLOEXEC, 0600), stream) >= 0;
  };
  if (redirect(STDIN_FILENO, "/dev/null", O_RDONLY) &&
      redirect(STDOUT_FILENO, launch.output.c_str(), O_WRONLY | O_CREAT) &&
      redirect(STDERR_FILENO, launch.errors.c_str(), O_WRONLY | O_CREAT) &&
      ::chdir(launch.folder.c_str()) == 0)
    ::execvp(launch.arguments[0], launch.arguments.data());
}

/// The pipe closes when the program starts, or else brings the reason why it did not.
pid_t start(const Launch& launch) {
  const std::string failure = std::string("cannot run ") + launch.arguments[0];
  const std::scoped_lock lock(groups().mutex);
  std::array<int, 2> pipe{};
  if (::pipe2(pipe.data(), O_CLOEXEC) != 0) throw_errno(failure);
  const pid_t child = ::fork();
  int error = child < 0 ? errno : 0;
  if (child == 0) {
    become(launch);
    error = errno;
    std::ignore = ::write(pipe[1], &error, sizeof error);
    ::_exit(127);
  }
  ::close(pipe[1]);
  while (::read(pipe[0], &error, sizeof error) < 0 && errno == EINTR) {
  }
  ::close(pipe[0]);
  if (error != 0 && child > 0) ::waitpid(child, nullptr, 0);
  if (error != 0)
    throw_errno(failure + (error == ENOENT ? ", which must be installed" : ""), error);
  groups().items.insert(child);
  return child;
}

/// Leaves the child unreaped, so that the number of its group stays taken.
bool ends_in_time(pid_t child, std::optional<std::chrono::duration<double>> timeout) {
  const auto start = std::chrono::steady_clock::now();
  while (true) {
    siginfo_t info{};
    const int result = ::waitid(P_PID, static_cast<id_t>(child), &info,
                                WEXITED | WNOWAIT | (timeout ? WNOHANG : 0));
    if (result == 0 ? info.si_pid != 0 : errno != EINTR) return true;
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    if (timeout && elapsed > *timeout) return false;
    std::this_thread::sleep_for(
        std::chrono::duration<double>(std::clamp(elapsed.count() / 50, 1e-4, 0.02)));
  }
}

std::string tail_of(const std::filesystem::path& path) {
  constexpr std::uintmax_t most = std::uintmax_t{1} << 24;
  std::ifstream in = detail::open_input(path);
  const std::uintmax_t size = std::filesystem::file_size(path);
  std::string tail(std::min(size, most), '\0');
  in.seekg(static_cast<std::streamoff>(size - tail.size())).read(tail.data(), std::ssize(tail));
  return tail;
}

}  // namespace

Finished run_program(std::vector<std::string> arguments, const std::filesystem::path& folder,
                     std::optional<std::chrono::duration<double>> timeout) {
  const ScratchFolder streams;
  Launch launch{{}, folder, streams / "out", streams / "err"};
  for (std::string& argument : arguments) launch.arguments.push_back(argument.data());
  launch.arguments.push_back(nullptr);
  const pid_t child = start(launch);
  const bool in_time = ends_in_time(child, timeout);
  {
    const std::scoped_lock lock(groups().mutex);
    ::kill(-child, SIGKILL);
    ::kill(child, SIGKILL);  // It may have left its group.
    groups().items.erase(child);
  }
  int status = 0;
  while (::waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  return {signal == 0 ? WEXITSTATUS(status) : 128 + signal, signal, !in_time,
          tail_of(launch.output), tail_of(launch.errors)};
}

void abandon_programs() {
  groups().abandon([](pid_t group) { ::kill(-group, SIGKILL); });
}

}  // namespace orthounfold
