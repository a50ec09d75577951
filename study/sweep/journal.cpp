#include "study/sweep/journal.hpp"

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <utility>

#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include "orthounfold/io/text/text.hpp"
#include "study/sweep/precedence.hpp"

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

Journal::Journal(std::filesystem::path path, IsCutRow is_cut_row, study::Note note)
    : path_(std::move(path)), is_cut_row_(std::move(is_cut_row)), note_(std::move(note)) {
  open();
}

void Journal::open() {
  file_.reset();  // With its lock.
  file_.reset(std::fopen(path_.c_str(), "ae"));
  if (!file_) fail(errno);
  if (::flock(descriptor(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw Error(ErrorKind::io, "another sweep is writing " + path_.string());
  stamp_ = study::file_stamp(path_);
  const std::string bytes = stamp_.size > 0 ? detail::read_file(path_) : "";
  head_ = bytes.substr(0, 4);
  line_end_ = "\n";
  line_is_open_ = false;
  rows_.clear();
  if (bytes.empty()) return append(dialect_.header_line());
  const Document document = parse_own(bytes, path_);
  dialect_ = document.dialect;
  for (const std::string& note : document.notes) note_(note);
  if (!dialect_.records_options()) note_(std::string(unrecorded_options));
  for (const Row& row : document.rows) enter(row);

  const auto encoded = [&](std::string_view text) { return detail::encode_like(head_, text); };
  for (const char* end : {"\r", "\n", "\r\n"}) {
    if (bytes.find(encoded(end)) != std::string::npos) line_end_ = end;
  }
  const std::string tail = encoded(document.tail);
  if (!tail.empty() && bytes.ends_with(tail) && is_cut_row_(document.tail, dialect_)) {
    stamp_.size -= std::ssize(tail);
    if (!roll_back()) fail(errno);
    return;
  }
  line_is_open_ = !bytes.ends_with(encoded("\n")) && !bytes.ends_with(encoded("\r"));
  if (!tail.empty())
    note_("the last line is no row, and was passed over: " + detail::quote(document.tail));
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
  catch_up();
  append(dialect_.line(dialect_.stored(row)));
  enter(dialect_.stored(row));
  added_.push_back(row);
}

void Journal::catch_up() {
  if (study::file_stamp(path_) == stamp_) return;
  open();
  std::size_t lost = 0;
  for (const Row& row : added_) {
    const Row stored = dialect_.stored(row);
    if (const Row* const kept = find(row); kept != nullptr && !outranks(stored, *kept)) continue;
    append(dialect_.line(stored));
    enter(stored);
    ++lost;
  }
  note_(fmt::format("it was changed during the sweep; {} new rows were gone, and are added again",
                    lost));
}

void Journal::enter(const Row& stored) {
  rows_[stored.key()] = stored;
  double& last = attempts_[stored.label()];
  last = std::max(last, stored.number("run_attempt"));
}

bool Journal::roll_back() {
  const bool done = ::ftruncate(descriptor(), stamp_.size) == 0;
  restamp();
  return done;
}

// If the name has passed to another file meanwhile, `catch_up` must still see that.
void Journal::restamp() {
  if (const study::FileStamp now = study::file_stamp(path_); now.inode == stamp_.inode)
    stamp_ = now;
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
  restamp();
  line_is_open_ = false;
}

}  // namespace orthounfold::sweep
