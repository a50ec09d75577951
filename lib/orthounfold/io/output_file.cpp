#include "orthounfold/io/output_file.hpp"

#include <array>
#include <atomic>
#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "orthounfold/core/error.hpp"

namespace orthounfold::detail {
namespace {

/// The names that a signal handler should delete.
std::array<std::atomic<const char*>, 64>& temporaries() {
  static constinit std::array<std::atomic<const char*>, 64> names{};
  return names;
}

void replace_temporary(const char* old_name, const char* new_name) {
  for (std::atomic<const char*>& slot : temporaries()) {
    const char* expected = old_name;
    if (slot.compare_exchange_strong(expected, new_name)) return;
  }
}

}  // namespace

OutputFile::OutputFile(std::filesystem::path path) : path_(std::move(path)), target_(path_) {
  struct stat existing{};
  const bool exists = ::stat(path_.c_str(), &existing) == 0;
  if (exists && !S_ISREG(existing.st_mode)) {
    descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CLOEXEC);
    if (descriptor_ < 0) fail(errno);
    return;
  }
  if (exists) {
    if (::access(path_.c_str(), W_OK) != 0) fail(errno);
    target_ = std::filesystem::canonical(path_);
  }
  for (unsigned attempt = 0; descriptor_ < 0; ++attempt) {
    temporary_ = target_.parent_path() / fmt::format(".orthounfold-{}-{}.tmp", ::getpid(), attempt);
    descriptor_ = ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor_ < 0 && errno != EEXIST) fail(errno);
  }
  if (exists) ::fchmod(descriptor_, existing.st_mode & 0777U);
  replace_temporary(nullptr, temporary_.c_str());
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (temporary_.empty()) return;
  ::unlink(temporary_.c_str());
  replace_temporary(temporary_.c_str(), nullptr);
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
  if (descriptor_ < 0) return;
  flush();
  if (!temporary_.empty() && ::fsync(descriptor_) != 0 && errno != EINVAL) fail(errno);
  if (::close(std::exchange(descriptor_, -1)) != 0) fail(errno);
}

void OutputFile::commit() {
  close();
  if (temporary_.empty()) return;
  if (::rename(temporary_.c_str(), target_.c_str()) != 0) fail(errno);
  replace_temporary(temporary_.c_str(), nullptr);
  temporary_.clear();
}

void OutputFile::remove_temporaries() noexcept {
  for (const std::atomic<const char*>& slot : temporaries()) {
    if (const char* name = slot.load()) ::unlink(name);
  }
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
