#pragma once

#include <filesystem>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "bench/plot/process.hpp"
#include "orthounfold/generators.hpp"
#include "orthounfold/io/io.hpp"
#include "orthounfold/io/output_file.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold::examples {

using detail::read_file;
using detail::write_file;

inline std::filesystem::path data(const std::string& name) {
  return std::filesystem::path(ORTHOUNFOLD_DATA) / name;
}

inline Polyhedron make(std::string_view family, int size, std::uint64_t seed = 1) {
  return generate(family_named(family), size, seed);
}

inline Polyhedron boxes(const std::vector<Box>& list, int decimals = 0) {
  return Polyhedron::from_boxes(list, decimals);
}

/// A small box on a large one: the solid of most files in data/inputs.
inline Polyhedron step() { return boxes({{{0, 0, 0}, {3, 1, 3}}, {{1, 1, 1}, {2, 2, 2}}}); }

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// The rows of a CSV file in data/. Only its last column may hold commas.
inline std::vector<std::map<std::string, std::string>> read_index(const std::string& name) {
  std::istringstream lines(detail::decode_text(read_file(data(name))));
  std::string header;
  std::getline(lines, header);
  std::vector<std::map<std::string, std::string>> rows;
  for (std::string line; std::getline(lines, line);) {
    std::istringstream names(header);
    std::istringstream fields(line);
    rows.emplace_back();
    for (std::string column; std::getline(names, column, ',');)
      std::getline(fields, rows.back()[column], ',');
  }
  return rows;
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
