#pragma once

// From the text of arguments to values. Each function throws a usage error that names the option.

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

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

/// A positive number, which may have decimals.
double positive(std::string_view text, std::string_view option);

/// "WxH".
std::array<double, 2> dimensions(std::string_view text, std::string_view option);

/// All cores for nothing or "0".
std::size_t thread_count(const std::optional<std::string>& threads);

/// Throws if writing `output` would replace `input`.
void refuse_to_replace(const std::string& input, const std::string& output);

}  // namespace orthounfold::cli
