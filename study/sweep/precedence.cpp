#include "study/sweep/precedence.hpp"

#include <tuple>

#include <fmt/format.h>

#include "study/sweep/comparison.hpp"

namespace orthounfold::sweep {
namespace {

/// In a table without attempts, the limits must tell which row came later.
auto lateness_of(const Row& row) {
  return std::tuple(row.number("run_attempt"), row.number("run_timeout"),
                    row.number("run_max_pieces"), row.number("run_repeats"));
}

/// Our own algorithms always give the same net, so a row that has it beats one that stopped short.
auto rank_of(const Row& row) {
  return std::tuple(row.status() != Status::refused,
                    !row.at("pieces").empty() || !row.at("run_command").empty(), lateness_of(row),
                    row.failed());
}

/// A table that has lost one of these columns cannot tell runs apart.
std::string run_of(const Row& row) {
  if (row.has("size") && row.has("seed") && row.has("axis")) return row.key();
  std::string all;
  for (const auto& [column, cell] : row.fields()) all.append(cell).push_back('\0');
  return all;
}

bool was_cut_short(const Row& row) {
  return row.status() == Status::counted || row.status() == Status::refused ||
         row.status() == Status::timed_out;
}

}  // namespace

bool outranks(const Row& row, const Row& other) { return rank_of(row) > rank_of(other); }

bool goes_beyond(const Row& wanted, const Row& earlier) {
  const auto raises = [&](const char* limit) {
    return earlier.value(limit).exists() && earlier.number(limit) < wanted.number(limit);
  };
  if (earlier.status() == Status::refused) return true;
  if (lateness_of(wanted) <= lateness_of(earlier)) return false;
  if (earlier.status() == Status::timed_out && raises("run_timeout")) return true;
  if (earlier.status() == Status::counted && raises("run_max_pieces")) return true;
  return !wanted.at("run_repeats").empty() &&
         wanted.at("run_repeats") != earlier.at("run_repeats") &&
         (earlier.at("pieces").empty() ||
          wanted.number("run_max_pieces") >= earlier.number("run_max_pieces"));
}

void drop_replaced(Document& document) {
  // A refusal also gives way to a later row of its name, since the file may have been mended.
  const auto name_of = [](const Row& row) { return row.label() + row.cells(method_columns); };
  std::map<std::string, std::pair<double, bool>> last_of_name;
  std::map<std::string, const Row*> best_of_run;
  for (const Row& row : document.rows) {
    auto& last = last_of_name[name_of(row)];
    last = std::max(last, {row.number("run_attempt"), row.status() != Status::refused});
    const Row*& best = best_of_run[run_of(row)];
    if (best == nullptr || outranks(row, *best) ||
        (!outranks(*best, row) && row.fields() < best->fields()))
      best = &row;
  }
  Table kept;
  for (const Row& row : document.rows) {
    const Row& best = *best_of_run.at(run_of(row));
    const bool is_mended =
        row.status() == Status::refused &&
        last_of_name.at(name_of(row)) > std::pair(row.number("run_attempt"), false);
    if (&best == &row && !is_mended) kept.push_back(row);
    if (&best == &row || was_cut_short(row)) continue;
    if (const std::vector<std::string> found = differences(best, row); !found.empty())
      document.notes.push_back(found.front() + " as in a row of that run which does not count");
  }
  if (const std::size_t dropped = document.rows.size() - kept.size(); dropped > 0)
    document.notes.push_back(
        fmt::format("{} rows do not count, since their runs were measured again", dropped));
  document.rows = std::move(kept);
}

}  // namespace orthounfold::sweep
