#pragma once

#include <algorithm>
#include <bit>
#include <filesystem>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "orthounfold/generators.hpp"
#include "orthounfold/io/io.hpp"
#include "orthounfold/io/text/csv.hpp"
#include "orthounfold/io/text/output_file.hpp"
#include "orthounfold/io/text/text.hpp"
#include "study/outside/process.hpp"

namespace orthounfold::examples {

using detail::read_file;
using detail::write_file;

inline std::filesystem::path data(const std::string& name) {
  return std::filesystem::path(ORTHOUNFOLD_DATA) / name;
}

inline Polyhedron make(std::string_view family, int size, std::uint64_t seed = 1) {
  return generate(family_named(family), size, seed);
}

inline Solid make_solid(std::string_view family, int size, std::uint64_t seed = 1) {
  return generate_solid(family_named(family), size, seed);
}

inline Polyhedron boxes(const std::vector<Box>& list, int decimals = 0) {
  return Polyhedron::from_boxes(list, decimals);
}

/// A small box on a large one: the solid of most files in data/inputs.
inline Polyhedron step() { return boxes({{{0, 0, 0}, {3, 1, 3}}, {{1, 1, 1}, {2, 2, 2}}}); }

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// The rows of a CSV file in data/.
inline std::vector<std::map<std::string, std::string>> read_index(const std::string& name) {
  const std::string text = detail::decode_text(read_file(data(name)));
  detail::CsvReader reader(text, ',');
  detail::Record header;
  reader.next(header);
  std::vector<std::map<std::string, std::string>> rows;
  for (detail::Record record; reader.next(record);) {
    rows.emplace_back();
    for (std::size_t i = 0; i < header.cells.size(); ++i)
      rows.back()[header.cells[i]] = record.cells.at(i);
  }
  return rows;
}

inline std::string area_of(const Solid& solid) {
  Int128 area = 0;
  for (const Face& face : solid.faces()) {
    const Point low = solid.grid().point(face.low);
    const Point high = solid.grid().point(face.high);
    const int u = (axis_of(face.normal) + 1) % 3;
    area += Int128{high[u] - low[u]} * (high[(u + 1) % 3] - low[(u + 1) % 3]);
  }
  return decimal_text(area, power_of_ten(2 * solid.grid().decimals));
}

inline std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos;
       at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

/// The bytes as a file with this extension.
inline LoadedAnySolid parse(const std::string& extension, const std::string& bytes,
                            const SolidOptions& options = {}, const FileOptions& file = {}) {
  const ScratchFolder folder;
  std::ofstream(folder / ("solid" + extension), std::ios::binary) << bytes;
  return read_any_solid(folder / ("solid" + extension), options, file);
}

inline std::string saved(const Solid& solid, const std::string& extension) {
  const ScratchFolder folder;
  write_solid(solid, folder / ("solid" + extension));
  return read_file(folder / ("solid" + extension));
}

template <class Value>
void put(std::string& bytes, Value value, bool big_endian = false) {
  auto raw = std::bit_cast<std::array<char, sizeof(Value)>>(value);
  if (big_endian != (std::endian::native == std::endian::big)) std::ranges::reverse(raw);
  bytes.append(raw.begin(), raw.end());
}

inline bool has_note(const LoadedAnySolid& loaded, std::string_view words) {
  return std::ranges::any_of(loaded.notes,
                             [&](const std::string& note) { return contains(note, words); });
}

/// Whether `action` throws an Error of this kind whose message has these words.
template <class Action>
testing::AssertionResult fails(ErrorKind kind, std::string_view words, Action action) {
  try {
    action();
  } catch (const Error& error) {
    if (error.kind() == kind && contains(error.what(), words)) return testing::AssertionSuccess();
    return testing::AssertionFailure()
           << "kind " << static_cast<int>(error.kind()) << ": " << error.what();
  }
  return testing::AssertionFailure() << "nothing was thrown";
}

}  // namespace orthounfold::examples
