#pragma once

// From the text of arguments to values. Each function throws a usage error that names the option.

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/commands.hpp"
#include "orthounfold/generators.hpp"
#include "orthounfold/route/route.hpp"

namespace orthounfold::cli {

/// A whole number, which may be written as 5e7.
std::uint64_t number(std::string_view text, std::string_view option,
                     std::uint64_t most = std::numeric_limits<std::uint64_t>::max());

struct Range {
  std::uint64_t first;
  std::uint64_t last;
};

/// "A..B", "A-B", "A:B" or "A".
Range range(std::string_view text, std::string_view option);

/// All members of a list of ranges.
std::vector<std::uint64_t> numbers(const std::vector<std::string>& ranges, std::string_view option);

/// A size past a family's limit is a limit error, however large; this keeps it so.
int size_of(std::uint64_t size);

/// Nothing for "best".
std::optional<Axis> axis_of(const Arguments& arguments);

std::uint64_t max_pieces_of(const Arguments& arguments, std::uint64_t otherwise);

/// All, if none is named. "all", "random" and "adversarial" name several families.
std::vector<Family> families_of(const Arguments& arguments);
std::vector<Algorithm> algorithms_of(const Arguments& arguments);

/// Reads the mesh, and tells the user what snapping changed.
Polyhedron solid_of(const Arguments& arguments);

/// Throws if writing `output` would replace `input`.
void refuse_to_replace(const std::string& input, const std::string& output);

}  // namespace orthounfold::cli
