#include "orthounfold/io/mesh/list_occupancy.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/io/text/decimal.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

using Meaning = Extra::Meaning;

/// With 1 and 0 for the words that programs and spreadsheets have for yes and no.
std::optional<Decimal> flag_or_number(std::string_view cell) {
  std::string word = lower_case(cell);
  for (const auto& [yes, no] : {std::pair("true", "false"),
                                {"yes", "no"},
                                {"t", "f"},
                                {"y", "n"},
                                {"wahr", "falsch"},
                                {"vrai", "faux"}}) {
    if (word == yes || word == no) return Decimal::of(word == yes ? 1 : 0);
  }
  std::ranges::replace(word, ',', '.');
  return Decimal::parse(word);
}

bool is_explicit(Meaning meaning) {
  return meaning == Meaning::filled || meaning == Meaning::empty;
}

/// The first few names, and how many more there are.
std::string some_of(const Cells& names) {
  const std::size_t shown = std::min<std::size_t>(names.size(), 8);
  return fmt::format(
      "{}{}", fmt::join(std::span(names).first(shown), ", "),
      shown == names.size() ? "" : fmt::format(" and {} more", names.size() - shown));
}

}  // namespace

bool Occupancy::Watched::decides() const {
  return is_explicit(meaning) || (meaning == Meaning::value && only_flags && is_mixed());
}

Occupancy::Occupancy(const std::vector<Extra>& extras, std::string header)
    : header_(std::move(header)) {
  for (const Extra& extra : extras) columns_.push_back({extra});
}

bool Occupancy::add(const Cells& row) {
  for (Watched& watched : columns_) {
    const std::optional<Decimal> number = flag_or_number(row[watched.column]);
    if (is_explicit(watched.meaning) && (!number || number->digits < 0 || number->exponent < 0)) {
      fault_ = fmt::format(
          "the column {} holds {}, which does not say whether the row is filled; write 1 or 0,",
          watched.name, quote(row[watched.column]));
      return false;
    }
    const bool zero = number == Decimal{};
    watched.zero.push_back(zero);
    watched.zeros += zero ? 1 : 0;
    watched.only_flags = watched.only_flags && (zero || number == Decimal::of(1));
  }
  return true;
}

// Hardly anyone lists all cubes of a box to get that box, so there a 0 probably means no cube.
void Occupancy::judge_unused(const Watched& column, bool dense,
                             std::vector<std::string>& notes) const {
  if (!column.is_mixed()) return;
  const std::string advice = "if 0 means empty space, name the column 'occupied'";
  if (dense && column.only_flags && column.meaning == Meaning::unknown) {
    throw Error(
        ErrorKind::syntax,
        fmt::format("the rows fill a whole box, and the column {} holds only 0 and 1; {}, and "
                    "otherwise name it 'note',",
                    column.name, advice),
        header_);
  }
  if (!dense && column.meaning != Meaning::value) return;
  notes.push_back(
      fmt::format("{}: the column {} is 0 in {} of {} rows, which were taken as solid too; {}",
                  header_, column.name, column.zeros, column.zero.size(), advice));
}

std::vector<bool> Occupancy::empty_rows(bool dense, std::vector<std::string>& notes) const {
  // A column with a plain name outranks those with vague ones.
  const bool plain = std::ranges::any_of(columns_, is_explicit, &Watched::meaning);
  const auto chosen = [&](const Watched& column) {
    return plain ? is_explicit(column.meaning) : column.decides();
  };
  const auto decider = std::ranges::find_if(columns_, chosen);
  Cells unused;
  for (const Watched& column : columns_) {
    if (chosen(column) && &column != &*decider)
      throw Error(ErrorKind::syntax,
                  fmt::format("both {} and {} seem to say which rows are filled; keep one of them,",
                              decider->name, column.name),
                  header_);
    if (chosen(column)) continue;
    if (column.meaning != Meaning::material) unused.push_back(column.name);
    if (decider == columns_.end()) judge_unused(column, dense, notes);
  }
  if (!unused.empty())
    notes.push_back(fmt::format("{}: the columns {} were not used", header_, some_of(unused)));
  if (decider == columns_.end()) return {};
  std::vector<bool> empty = decider->zero;
  const bool inverse = decider->meaning == Meaning::empty;
  if (inverse) empty.flip();
  if (const auto count = std::ranges::count(empty, true); count > 0)
    notes.push_back(fmt::format(
        "rows whose value is {} in the column {} are empty, and were left out: {} of {}",
        inverse ? "not 0" : "0", decider->name, count, empty.size()));
  return empty;
}

}  // namespace orthounfold::detail
