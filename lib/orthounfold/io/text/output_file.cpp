#include "orthounfold/io/text/output_file.hpp"

#include <cerrno>
#include <system_error>
#include <tuple>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "orthounfold/core/leftovers.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

constexpr std::string_view temporary_prefix = ".orthounfold-";

auto& temporaries() { return Leftovers<std::string, OutputFile>::all(); }

/// Where a chain of links ends, whether anything is there or not. A link into the process's own
/// descriptors, such as /dev/stdout, gives that descriptor instead.
std::pair<std::filesystem::path, int> destination_of(std::filesystem::path path) {
  constexpr int most_links = 40;
  std::error_code ignored;
  for (int link = 0; link < most_links && std::filesystem::is_symlink(path, ignored); ++link) {
    if (std::filesystem::equivalent(path.parent_path(), "/dev/fd", ignored))
      return {{}, static_cast<int>(parse_integer(path.filename().string()).value_or(-1))};
    path = path.parent_path() / std::filesystem::read_symlink(path, ignored);
  }
  return {path, -1};
}

/// Where files cannot be nameless, a killed run leaves its temporary. Live ones are locked.
void remove_abandoned(const std::filesystem::path& folder) {
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    const std::string name = entry.path().filename();
    if (!name.starts_with(temporary_prefix) || !name.ends_with(".tmp")) continue;
    const int file = ::open(entry.path().c_str(), O_RDONLY | O_NONBLOCK | O_NOFOLLOW | O_CLOEXEC);
    if (file < 0) continue;
    if (::flock(file, LOCK_EX | LOCK_NB) == 0) ::unlink(entry.path().c_str());
    ::close(file);
  }
}

}  // namespace

OutputFile::OutputFile(const std::filesystem::path& path) : OutputFile(path, extension_of(path)) {}

OutputFile::OutputFile(std::filesystem::path path, std::string extension)
    : path_(std::move(path)), extension_(std::move(extension)) {
  const auto [target, stream] = destination_of(path_);
  struct stat existing{};
  const bool exists = ::stat(path_.c_str(), &existing) == 0;
  if (!exists && errno != ENOENT) fail(errno);
  if (stream >= 0 || (exists && !S_ISREG(existing.st_mode))) {
    descriptor_ = stream >= 0 ? ::fcntl(stream, F_DUPFD_CLOEXEC, 0)
                              : ::open(path_.c_str(), O_WRONLY | O_CLOEXEC);
    if (descriptor_ < 0) fail(errno);
    return;
  }
  if (exists && ::access(path_.c_str(), W_OK) != 0) fail(errno);
  target_ = std::filesystem::absolute(target);
  open_replacement();
  if (!exists) return;
  // Only root may give a file away; anyone may keep its group.
  if (::fchown(descriptor_, existing.st_uid, existing.st_gid) != 0)
    std::ignore = ::fchown(descriptor_, static_cast<uid_t>(-1), existing.st_gid);
  ::fchmod(descriptor_, existing.st_mode & 0777U);
}

void OutputFile::open_replacement() {
#ifdef O_TMPFILE
  if (::access("/proc/self/fd", X_OK) == 0)
    descriptor_ = ::open(target_.parent_path().c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, 0666);
#endif
  if (descriptor_ < 0) remove_abandoned(target_.parent_path());
  if (descriptor_ < 0) {
    name_temporary([&](const char* name) {
      descriptor_ = ::open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
      return descriptor_ >= 0;
    });
  }
  ::flock(descriptor_, LOCK_EX);
}

void OutputFile::name_temporary(const std::function<bool(const char*)>& create) {
  const std::scoped_lock lock(temporaries().mutex);
  for (unsigned attempt = 0; temporary_.empty(); ++attempt) {
    std::string name =
        target_.parent_path() / fmt::format("{}{}-{}.tmp", temporary_prefix, ::getpid(), attempt);
    if (create(name.c_str())) {
      temporary_ = std::move(name);
    } else if (errno != EEXIST) {
      fail(errno);
    }
  }
  temporaries().items.insert(temporary_);
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (temporary_.empty()) return;
  const std::scoped_lock lock(temporaries().mutex);
  ::unlink(temporary_.c_str());
  temporaries().items.erase(temporary_);
}

void OutputFile::write(std::string_view bytes) {
  buffer_.append(bytes.data(), bytes.data() + bytes.size());
  if (buffer_.size() >= flush_size) flush();
}

void OutputFile::flush() {
  for (std::size_t done = 0; done < buffer_.size();) {
    const ssize_t written = ::write(descriptor_, buffer_.data() + done, buffer_.size() - done);
    if (written < 0 && errno != EINTR) fail(errno);
    if (written > 0) done += static_cast<std::size_t>(written);
  }
  buffer_.clear();
}

void OutputFile::close() {
  flush();
  if (is_file() && ::fsync(descriptor_) != 0 && errno != EINVAL) fail(errno);
}

void OutputFile::commit() {
  close();
  if (!is_file()) return;
  const std::string nameless = fmt::format("/proc/self/fd/{}", descriptor_);
  if (temporary_.empty()) {
    name_temporary([&](const char* name) {
      return ::linkat(AT_FDCWD, nameless.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
    });
  }
  const std::scoped_lock lock(temporaries().mutex);
  if (::rename(temporary_.c_str(), target_.c_str()) != 0) fail(errno);
  temporaries().items.erase(std::exchange(temporary_, ""));
}

void OutputFile::abandon_all() {
  temporaries().abandon([](const std::string& name) { ::unlink(name.c_str()); });
}

void OutputFile::fail(int error) const {
  throw Error(ErrorKind::io, fmt::format("cannot write {}: {}", path_.string(),
                                         std::generic_category().message(error)));
}

void commit_all(std::list<OutputFile>& files) {
  for (OutputFile& file : files) file.close();
  for (OutputFile& file : files) file.commit();
}

void write_file(const std::filesystem::path& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

}  // namespace orthounfold::detail
