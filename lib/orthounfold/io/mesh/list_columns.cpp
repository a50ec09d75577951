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
const Vocabulary irrelevant{"",      "id",      "index", "no",     "nr",   "name", "note",
                            "notes", "comment", "r",     "g",      "b",    "red",  "green",
                            "blue",  "rgb",     "rgba",  "rrggbb", "price"};
const Vocabulary filled_names{"occupied", "occupancy", "occ",    "filled", "full",
                              "solid",    "present",   "exists", "inside"};
const Vocabulary empty_names{"empty", "air", "void", "free", "vacant", "outside"};
const Vocabulary value_names{"value",  "val",   "v",  "voxel", "state",   "mask",
                             "active", "alive", "on", "fill",  "density", "data"};
const Vocabulary material_names{"material", "label", "part", "color", "colour", "a", "alpha"};

bool is_in(Vocabulary words, std::string_view word) { return std::ranges::count(words, word) > 0; }

Extra::Meaning meaning_of(std::string_view name) {
  using enum Extra::Meaning;
  const std::string_view word = name.substr(name.starts_with("is") ? 2 : 0);
  if (is_in(filled_names, word)) return filled;
  if (is_in(empty_names, word)) return empty;
  if (is_in(value_names, word)) return value;
  return is_in(material_names, name) ? material : unknown;
}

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

std::vector<Group> groups_of(const Cells& cells) {
  Cells names;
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

bool Columns::uses(std::size_t column) const {
  return std::ranges::count(low, column) +
             std::ranges::count(high.value_or(size.value_or(low)), column) >
         0;
}

Cells with_units_joined(const Cells& words) {
  Cells names;
  for (const std::string& word : words) {
    if (!names.empty() && word.find_first_of("([") == 0) {
      names.back() += ' ' + word;
    } else {
      names.push_back(word);
    }
  }
  return names;
}

bool names_axes(const Cells& names) { return !groups_of(names).empty(); }

Columns columns_named_by(const Cells& names, const std::string& place) {
  const auto fail = [&](const std::string& cause) {
    throw Error(
        ErrorKind::syntax,
        cause +
            "; name the columns x y z, or x0 y0 z0 x1 y1 z1, or x y z and the sizes dx, dy and dz,",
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
    } else if (!is_in(irrelevant, name)) {
      columns.extras.push_back({i, quote(names[i]), meaning_of(name)});
    }
  }
  if (units_used.size() > 1)
    throw Error(ErrorKind::syntax,
                fmt::format("the columns have different units ({})", fmt::join(units_used, ", ")),
                place);
  return columns;
}

}  // namespace orthounfold::detail
