#include "orthounfold/io/mesh/list_columns.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

using Vocabulary = std::initializer_list<std::string_view>;

const Vocabulary units{"mm", "cm",   "dm",     "m",  "km", "um",   "µm",    "μm",    "nm",
                       "in", "inch", "inches", "ft", "px", "unit", "units", "voxel", "voxels"};
const Vocabulary low_marks{"",    "pos", "position", "coord", "0",    "1",
                           "min", "lo",  "low",      "from",  "start"};
const Vocabulary high_marks{"2", "max", "hi", "high", "to", "end"};
const Vocabulary size_marks{"d", "s", "l", "size", "len", "length"};
const Vocabulary normal_marks{"n", "normal"};
const Vocabulary sizes{"w",    "h",    "width", "height", "depth", "length",
                       "size", "side", "edge",  "scale",  "pitch"};
const Vocabulary filled_names{"occupied", "occupancy", "occ",    "filled", "full",
                              "solid",    "present",   "exists", "inside"};
const Vocabulary empty_names{"empty", "air", "void", "free", "vacant", "outside"};
const Vocabulary value_names{"value",  "val",   "v",  "voxel", "state",   "mask",
                             "active", "alive", "on", "fill",  "density", "data"};

bool is_in(Vocabulary words, std::string_view word) { return std::ranges::count(words, word) > 0; }

struct Name {
  std::string plain;  ///< In lower case, without its unit or any ASCII but letters and digits.
  std::string unit;
};

Name name_of(std::string_view cell) {
  const auto letters = [](std::string_view text) {
    std::string kept = lower_case(text);
    std::erase_if(kept, [](char c) {
      return static_cast<unsigned char>(c) < 0x80 && (c < 'a' || c > 'z') && !is_digit(c);
    });
    return kept;
  };
  const std::size_t last = cell.find_last_of("([_/ ");
  if (last != std::string_view::npos && last > 0 && is_in(units, letters(cell.substr(last))))
    return {letters(cell.substr(0, last)), letters(cell.substr(last))};
  return {letters(cell), ""};
}

/// Three columns whose names differ only by x, y and z, and the rest of those names.
struct Group {
  Columns::Triple columns;
  std::string mark;
};

/// A longer cell is a title, not a name. Each x in a name costs a copy of it.
constexpr std::size_t longest_name = 200;

std::vector<Group> groups_of(const Fields& cells) {
  Fields names;
  std::set<std::pair<std::string, std::size_t>> free;
  for (const std::string& cell : cells) {
    names.push_back(cell.size() > longest_name ? "" : name_of(cell).plain);
    free.emplace(names.back(), names.size() - 1);
  }
  const auto find = [&](std::string name, std::size_t at, char letter) {
    name[at] = letter;
    const auto found = free.lower_bound({name, 0});
    return found != free.end() && found->first == name ? found->second : names.size();
  };
  std::vector<Group> groups;
  for (std::size_t i = 0; i < names.size(); ++i) {
    for (std::size_t at = 0;
         free.contains({names[i], i}) && (at = names[i].find('x', at)) != std::string::npos; ++at) {
      const Columns::Triple columns{i, find(names[i], at, 'y'), find(names[i], at, 'z')};
      if (std::ranges::max(columns) == names.size()) continue;
      groups.push_back({columns, std::string(names[i]).erase(at, 1)});
      for (const std::size_t column : columns) free.erase({names[column], column});
    }
  }
  return groups;
}

/// Whether a name is that of an axis with a known mark.
bool is_marked_axis(const std::string& name) {
  if (name.size() > longest_name) return false;
  for (std::size_t at = 0; (at = name.find_first_of("xyz", at)) != std::string::npos; ++at) {
    const std::string mark = std::string(name).erase(at, 1);
    if (is_in(low_marks, mark) || is_in(high_marks, mark) || is_in(size_marks, mark)) return true;
  }
  return false;
}

}  // namespace

Meaning meaning_of(const std::string& name) {
  std::string word = name_of(name).plain;
  if (word.starts_with("is")) word.erase(0, 2);
  if (is_in(filled_names, word)) return Meaning::filled;
  if (is_in(empty_names, word)) return Meaning::empty;
  return is_in(value_names, word) ? Meaning::value : Meaning::unknown;
}

bool Columns::uses(std::size_t column) const {
  return std::ranges::count(low, column) +
             std::ranges::count(high.value_or(size.value_or(low)), column) >
         0;
}

Fields with_units_joined(const Fields& words) {
  Fields names;
  for (const std::string& word : words) {
    if (!names.empty() && word.find_first_of("([") == 0) {
      names.back() += ' ' + word;
    } else {
      names.push_back(word);
    }
  }
  return names;
}

bool names_axes(const Fields& names) { return !groups_of(names).empty(); }

Columns columns_named_by(const Fields& names, const std::string& place) {
  const auto fail = [&](const std::string& cause) {
    throw Error(ErrorKind::syntax,
                cause +
                    "; choose the columns with --columns, or name them x y z, or x0 y0 z0 x1 y1 "
                    "z1, or x y z and the sizes dx, dy and dz,",
                place);
  };
  std::vector<Group> groups = groups_of(names);
  std::erase_if(groups, [](const Group& group) { return is_in(normal_marks, group.mark); });
  for (const auto& [columns, mark] : groups) {
    if (is_in(low_marks, mark) || is_in(high_marks, mark) || is_in(size_marks, mark)) continue;
    fail(fmt::format("the columns '{}', '{}' and '{}' are not known", valid_utf8(names[columns[0]]),
                     valid_utf8(names[columns[1]]), valid_utf8(names[columns[2]])));
  }
  std::ranges::stable_partition(groups,
                                [](const Group& group) { return is_in(low_marks, group.mark); });
  if (groups.size() > 2) fail("more than two columns are named for x");
  if (groups.empty() || !is_in(low_marks, groups[0].mark))
    fail("no columns are named for the least corner");

  if (groups.size() == 2 && is_in(low_marks, groups[1].mark)) {
    std::ranges::sort(groups, {}, &Group::mark);
    if (groups[1].mark != "1")
      fail(fmt::format("the columns '{}' and '{}' are no low and high corner",
                       valid_utf8(names[groups[0].columns[0]]),
                       valid_utf8(names[groups[1].columns[0]])));
  }

  Columns columns{.low = groups[0].columns};
  if (groups.size() == 2)
    (is_in(size_marks, groups[1].mark) ? columns.size : columns.high) = groups[1].columns;
  std::set<std::string> units_used;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const auto [name, unit] = name_of(names[i]);
    if (columns.uses(i)) {
      if (!unit.empty()) units_used.insert(unit);
    } else if (is_marked_axis(name)) {
      fail("the header names different columns for x, y and z");
    } else if (groups.size() == 1 && is_in(sizes, name)) {
      fail(fmt::format("the column '{}' does not say its axis", name));
    }
  }
  if (units_used.size() > 1)
    throw Error(ErrorKind::syntax,
                fmt::format("the columns have different units ({})", fmt::join(units_used, ", ")),
                place);
  return columns;
}

std::optional<std::size_t> find_column(const Fields& names, std::string_view word) {
  const auto named = std::ranges::find(names, lower_case(trim(word)), lower_case);
  const std::int64_t place =
      named != names.end() ? named - names.begin() : parse_integer(word).value_or(0) - 1;
  return place >= 0 && place < std::ssize(names) ? std::optional<std::size_t>(place) : std::nullopt;
}

Columns columns_chosen(const Fields& names, const Fields& chosen) {
  std::vector<std::size_t> places;
  Fields last;
  for (const std::string& word : chosen) {
    const std::optional<std::size_t> place = find_column(names, word);
    if (!place || std::ranges::count(places, *place) > 0)
      throw Error(ErrorKind::usage,
                  fmt::format("--columns: {} is named twice, or is none of the file's {} columns",
                              quote(word), names.size()));
    if (places.size() >= 3) last.push_back(names[*place]);
    places.push_back(*place);
  }
  Columns columns{.low = {places[0], places[1], places[2]}};
  if (last.empty()) return columns;
  const std::vector<Group> groups = groups_of(last);
  const bool are_sizes =
      groups.empty()
          ? std::ranges::any_of(
                last, [](const std::string& name) { return is_in(sizes, name_of(name).plain); })
          : is_in(size_marks, groups[0].mark);
  (are_sizes ? columns.size : columns.high) = {places[3], places[4], places[5]};
  return columns;
}

Fields numbered_columns(std::size_t count) {
  Fields names;
  while (names.size() < count) names.push_back(std::to_string(names.size() + 1));
  return names;
}

}  // namespace orthounfold::detail
