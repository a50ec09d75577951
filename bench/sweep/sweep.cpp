#include "bench/sweep/sweep.hpp"

#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include "orthounfold/io/text.hpp"

namespace orthounfold::sweep {
namespace {

/// A table that only ever grows by whole rows, and by one sweep at a time.
class Journal {
 public:
  explicit Journal(const std::filesystem::path& path)
      : path_(path), file_(std::fopen(path.c_str(), "ae"), close_file) {
    if (!file_) fail();
    if (::flock(descriptor(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
      throw Error(ErrorKind::io, "another sweep is writing " + path.string());
    }
    const std::string text = std::filesystem::is_regular_file(path) ? detail::read_file(path) : "";
    size_ = text.size();
    if (text.empty()) {
      append(header_line());
      return;
    }
    const std::string_view first_line = std::string_view(text).substr(0, text.find('\n'));
    if (detail::is_wide_text(text) ||
        detail::trim(detail::decode_text(std::string(first_line))) != header_line()) {
      throw Error(ErrorKind::usage, path.string() +
                                        " exists and does not begin with a sweep's header, so it "
                                        "is left as it is; choose another name");
    }
    const Table rows = read_table(path);
    for (const Row& row : rows) statuses_[row.key()] = row.at("status");

    // A crash can leave part of a row. An editor can leave a whole one without its line end.
    const std::size_t tail = text.rfind('\n') + 1;
    if (tail == size_) return;
    if (tail == 0 || !parse_table(header_line() + "\n" + text.substr(tail)).empty()) {
      append("");
    } else {
      size_ = tail;
      if (!roll_back()) fail();
    }
  }

  /// Empty for a run that the table lacks.
  [[nodiscard]] std::string status_of(const Row& run) const {
    const auto found = statuses_.find(run.key());
    return found == statuses_.end() ? "" : found->second;
  }

  void add(const Row& row) {
    append(row.line());
    statuses_[row.key()] = row.at("status");
  }

 private:
  static void close_file(std::FILE* file) { static_cast<void>(std::fclose(file)); }
  [[nodiscard]] int descriptor() const { return ::fileno(file_.get()); }
  [[nodiscard]] bool roll_back() const {
    return ::ftruncate(descriptor(), static_cast<off_t>(size_)) == 0;
  }

  [[noreturn]] void fail(int error = errno) const {
    throw Error(ErrorKind::io, fmt::format("cannot write {}: {}", path_.string(),
                                           std::generic_category().message(error)));
  }

  void append(std::string line) {
    line += '\n';
    for (std::string_view rest = line; !rest.empty();) {
      const ssize_t written = ::write(descriptor(), rest.data(), rest.size());
      if (written < 0) {
        const int error = errno;
        static_cast<void>(roll_back());
        fail(error);
      }
      rest.remove_prefix(static_cast<std::size_t>(written));
    }
    size_ += line.size();
  }

  std::filesystem::path path_;
  std::unique_ptr<std::FILE, void (*)(std::FILE*)> file_;
  std::size_t size_ = 0;
  std::map<std::string, std::string> statuses_;
};

void run_solid(const Request& request, const Family& family, int size, std::uint64_t seed,
               Journal& journal, Outcome& outcome) {
  const auto named = [&](Row row, const Algorithm& algorithm) {
    row["family"] = family.name;
    row["size"] = std::to_string(size);
    row["seed"] = family.seeded ? std::to_string(seed) : "";
    row["algorithm"] = algorithm.name;
    row["axis"] = request.settings.axis ? std::string{name_of(*request.settings.axis)} : "best";
    return row;
  };
  std::optional<Polyhedron> solid;
  for (const Algorithm& algorithm : request.algorithms) {
    const Row run = named({}, algorithm);
    if (journal.status_of(run).empty()) {
      if (!solid) solid = generate(family, size, seed);
      journal.add(named(measure(*solid, algorithm, request.settings), algorithm));
      ++outcome.added;
    } else {
      ++outcome.kept;
    }
    if (journal.status_of(run) == "invalid") outcome.invalid.push_back(run.key());
  }
}

}  // namespace

Outcome run(const Request& request, const std::filesystem::path& path) {
  const auto seeds_of = [&](const Family& family) {
    return std::span(request.seeds).first(family.seeded ? request.seeds.size() : 1);
  };
  std::uint64_t total = 0;
  for (const Family& family : request.families) {
    for (const int size : request.sizes) check_size(family, size);
    total += request.sizes.size() * seeds_of(family).size();
  }

  Journal journal(path);
  Outcome outcome;
  std::uint64_t done = 0;
  for (const int size : request.sizes) {
    for (const Family& family : request.families) {
      for (const std::uint64_t seed : seeds_of(family)) {
        run_solid(request, family, size, seed, journal, outcome);
        if (request.progress) request.progress(++done, total);
      }
    }
  }
  return outcome;
}

}  // namespace orthounfold::sweep
