#include "study/sweep/journal.hpp"

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <utility>

#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include "orthounfold/io/text/text.hpp"

namespace orthounfold::sweep {
namespace {

Document parse_own(const std::string& bytes, const std::filesystem::path& path) {
  try {
    Document document = parse_table(bytes);
    for (const char* column : {"size", "seed", "algorithm", "axis"}) {
      if (!document.dialect.has(column))
        throw Error(ErrorKind::syntax, fmt::format("it lacks the column '{}'", column));
    }
    return document;
  } catch (const Error& error) {
    throw Error(
        ErrorKind::usage,
        fmt::format(
            "{} exists and cannot be resumed, so it is left as it is; choose another name ({})",
            path.string(), error.what()));
  }
}

}  // namespace

Journal::Journal(const std::filesystem::path& path,
                 const std::function<bool(const std::string&, const Dialect&)>& is_cut_row)
    : path_(path), file_(std::fopen(path.c_str(), "ae"), close_file) {
  if (!file_) fail(errno);
  if (::flock(descriptor(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw Error(ErrorKind::io, "another sweep is writing " + path.string());
  const std::string bytes = std::filesystem::is_regular_file(path) ? detail::read_file(path) : "";
  size_ = bytes.size();
  if (bytes.empty()) {
    append(dialect_.header_line());
    return;
  }
  Document document = parse_own(bytes, path);
  dialect_ = std::move(document.dialect);
  notes_ = std::move(document.notes);
  if (!dialect_.records_options()) notes_.emplace_back(unrecorded_options);
  for (const Row& row : document.rows) enter(row);

  head_ = bytes.substr(0, 4);
  const auto encoded = [&](std::string_view text) { return detail::encode_like(head_, text); };
  for (const char* end : {"\r", "\n", "\r\n"}) {
    if (bytes.find(encoded(end)) != std::string::npos) line_end_ = end;
  }
  const std::string tail = encoded(document.tail);
  if (!tail.empty() && bytes.ends_with(tail) && is_cut_row(document.tail, dialect_)) {
    size_ -= tail.size();
    if (!roll_back()) fail(errno);
    return;
  }
  line_is_open_ = !bytes.ends_with(encoded("\n")) && !bytes.ends_with(encoded("\r"));
  if (!tail.empty())
    notes_.push_back("the last line is no row, and was passed over: " +
                     detail::quote(document.tail));
}

const Row* Journal::find(const Row& run) const {
  const auto found = rows_.find(dialect_.stored(run).key());
  return found == rows_.end() ? nullptr : &found->second;
}

std::optional<double> Journal::last_attempt(const Row& run) const {
  const auto found = attempts_.find(dialect_.stored(run).label());
  return found == attempts_.end() ? std::nullopt : std::optional(found->second);
}

void Journal::add(const Row& row) {
  const Row stored = dialect_.stored(row);
  append(dialect_.line(stored));
  enter(stored);
}

void Journal::enter(const Row& stored) {
  rows_[stored.key()] = stored;
  double& last = attempts_[stored.label()];
  last = std::max(last, stored.number("run_attempt"));
}

bool Journal::roll_back() const {
  return ::ftruncate(descriptor(), static_cast<off_t>(size_)) == 0;
}

void Journal::fail(int error) const {
  throw Error(ErrorKind::io, fmt::format("cannot write {}: {}", path_.string(),
                                         std::generic_category().message(error)));
}

void Journal::append(const std::string& line) {
  const std::string bytes =
      detail::encode_like(head_, (line_is_open_ ? line_end_ : "") + line + line_end_);
  for (std::string_view rest = bytes; !rest.empty();) {
    const ssize_t written = ::write(descriptor(), rest.data(), rest.size());
    if (written < 0) {
      const int error = errno;
      static_cast<void>(roll_back());
      fail(error);
    }
    rest.remove_prefix(static_cast<std::size_t>(written));
  }
  size_ += bytes.size();
  line_is_open_ = false;
}

}  // namespace orthounfold::sweep
