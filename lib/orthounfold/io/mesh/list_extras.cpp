#include "orthounfold/io/mesh/list_extras.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/io/text/decimal.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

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

}  // namespace

Extras::Extras(const Fields& names, const Columns& columns, const std::optional<std::string>& empty,
               std::string header)
    : header_(std::move(header)) {
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (!columns.uses(i))
      extras_.push_back({i, names[i].empty() ? std::to_string(i + 1) : names[i],
                         empty ? Meaning::unknown : meaning_of(names[i])});
  }
  if (!empty) return;
  const std::size_t equals = empty->find('=');
  auto chosen = extras_.size() == 1 ? extras_.begin() : extras_.end();
  if (equals != std::string::npos)
    chosen =
        std::ranges::find(extras_, find_column(names, empty->substr(0, equals)), &Extra::column);
  if (chosen == extras_.end())
    throw Error(ErrorKind::usage,
                "--empty: write COLUMN=VALUE, with a column of the file that holds no coordinate");
  chosen->meaning = Meaning::filled;
  empty_value_ = trim(std::string_view(*empty).substr(equals + 1));
}

std::optional<std::string> Extras::add(const Fields& row) {
  for (Extra& extra : extras_) {
    const std::string& cell = row[extra.column];
    const bool is_chosen = empty_value_ && extra.meaning != Meaning::unknown;
    if (is_chosen) extra.is_empty.push_back(is_same_value(cell, *empty_value_));
    if (!is_chosen || !extra.is_empty.back()) extra.values.add(cell);
    if (is_chosen || extra.meaning == Meaning::unknown) continue;
    const std::optional<Decimal> number = flag_or_number(cell);
    if (is_explicit(extra.meaning) && (!number || number->digits < 0 || number->exponent < 0))
      return fmt::format(
          "the column {} holds {}, which does not say whether the row is filled; write 1 or 0, or "
          "name the value of empty rows with --empty,",
          quote(extra.name), quote(cell));
    extra.is_empty.push_back((number == Decimal{}) != (extra.meaning == Meaning::empty));
    extra.only_flags = extra.only_flags && (number == Decimal{} || number == Decimal::of(1));
  }
  return std::nullopt;
}

// A column with a plain name outranks those with vague ones.
const Extras::Extra* Extras::decider() const {
  const bool plain = std::ranges::any_of(extras_, is_explicit, &Extra::meaning);
  const Extra* found = nullptr;
  for (const Extra& extra : extras_) {
    if (plain ? !is_explicit(extra.meaning)
              : extra.meaning != Meaning::value || !extra.only_flags || !extra.values.vary())
      continue;
    if (found != nullptr)
      throw Error(
          ErrorKind::syntax,
          fmt::format("both {} and {} seem to say which rows are filled; choose with --empty,",
                      quote(found->name), quote(extra.name)),
          header_);
    found = &extra;
  }
  return found;
}

std::vector<bool> Extras::empty_rows(bool dense, std::vector<std::string>& notes) const {
  constexpr std::size_t max_noted = 8;
  const Extra* const used = decider();
  const std::ptrdiff_t left_out = used == nullptr ? 0 : std::ranges::count(used->is_empty, true);
  std::size_t unused = 0;
  for (const Extra& extra : extras_) {
    if (&extra == used || !extra.values.vary() || ++unused > max_noted) continue;
    notes.push_back(
        fmt::format("{}: the column {} varies, and was not used", header_, quote(extra.name)));
    if (dense && left_out == 0)
      notes.back() += "; the rows fill a whole box, so " + extra.values.advice(extra.name);
  }
  if (unused > max_noted) notes.push_back(fmt::format("so do {} more columns", unused - max_noted));
  if (left_out > 0 || empty_value_)
    notes.push_back(fmt::format(
        "rows whose value is {} in the column {} are empty, and were left out: {} of {}",
        empty_value_                      ? quote(*empty_value_)
        : used->meaning == Meaning::empty ? "not 0"
                                          : "0",
        quote(used->name), left_out, used->is_empty.size()));
  if (empty_value_ && used->values.vary())
    notes.back() += "; the other rows have several values there, and were all taken as solid";
  return left_out > 0 ? used->is_empty : std::vector<bool>();
}

}  // namespace orthounfold::detail
