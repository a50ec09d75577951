#include "cli/arguments.hpp"

#include <algorithm>
#include <filesystem>
#include <utility>

#include <fmt/format.h>

#include "cli/streams.hpp"
#include "orthounfold/core/parallel.hpp"
#include "orthounfold/io/text/decimal.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::cli {

std::uint64_t number(std::string_view text, std::string_view option, std::uint64_t most) {
  const std::optional<detail::Decimal> value = detail::Decimal::parse(detail::trim(text));
  if (!value || value->digits < 0 || value->exponent < 0 || value->order() > 20 ||
      value->scaled(0) > most) {
    throw Error(ErrorKind::usage, fmt::format("{}: {} is not a whole number from 0 to {}", option,
                                              detail::quote(text), most));
  }
  return static_cast<std::uint64_t>(value->scaled(0));
}

Range range(std::string_view text, std::string_view option) {
  for (const std::string_view mark : {"..", "-", ":"}) {
    const std::size_t at = text.find(mark, 1);
    if (at == std::string_view::npos) continue;
    const Range found{number(text.substr(0, at), option),
                      number(text.substr(at + mark.size()), option)};
    if (found.last < found.first)
      throw Error(ErrorKind::usage,
                  fmt::format("{}: the range {} is empty", option, detail::quote(text)));
    return found;
  }
  return {number(text, option), number(text, option)};
}

std::vector<std::uint64_t> numbers(const std::vector<std::string>& ranges,
                                   std::string_view option) {
  constexpr std::uint64_t most = 10'000'000;
  std::vector<std::uint64_t> all;
  for (const std::string& text : ranges) {
    const auto [first, last] = range(text, option);
    if (last - first >= most - all.size())
      throw Error(ErrorKind::limit, fmt::format("{}: past the limit of {} values", option, most));
    for (std::uint64_t i = 0; i <= last - first; ++i) all.push_back(first + i);
  }
  return all;
}

int size_of(std::uint64_t size) {
  if (!std::in_range<int>(size))
    throw Error(ErrorKind::limit, fmt::format("the size {} is past every limit", size));
  return static_cast<int>(size);
}

double positive(std::string_view text, std::string_view option) {
  const std::optional<detail::Decimal> value = detail::Decimal::parse(detail::trim(text));
  if (!value || value->digits <= 0 || std::abs(value->order()) > 30)
    throw Error(ErrorKind::usage,
                fmt::format("{}: {} is not a positive number", option, detail::quote(text)));
  return value->to_double();
}

std::array<double, 2> dimensions(std::string_view text, std::string_view option) {
  const std::size_t mark = text.find_first_of("xX,");
  if (mark == std::string_view::npos)
    throw Error(ErrorKind::usage, fmt::format("{}: {} is not a width and a height, as in 7x4",
                                              option, detail::quote(text)));
  return {positive(text.substr(0, mark), option), positive(text.substr(mark + 1), option)};
}

std::size_t thread_count(const std::optional<std::string>& threads) {
  const std::uint64_t count = number(threads.value_or("0"), "--threads", 4096);
  return count == 0 ? detail::available_cores() : count;
}

void refuse_to_replace(const std::string& input, const std::string& output) {
  std::error_code missing;
  if (std::filesystem::equivalent(input_path(input), output, missing)) {
    throw Error(ErrorKind::usage,
                output + " is also the input; choose another name for the output");
  }
}

}  // namespace orthounfold::cli
