#include "cli/arguments.hpp"

#include <algorithm>
#include <filesystem>
#include <utility>

#include <fmt/format.h>

#include "cli/output.hpp"
#include "orthounfold/io/decimal.hpp"
#include "orthounfold/io/io.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold::cli {
namespace {

template <class Item>
void add_once(std::vector<Item>& items, const Item& item) {
  if (std::ranges::count(items, item.name, &Item::name) == 0) items.push_back(item);
}

}  // namespace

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

std::optional<Axis> axis_of(const Arguments& arguments) {
  if (arguments.axis == "best") return std::nullopt;
  return static_cast<Axis>(arguments.axis.front() - 'x');
}

std::uint64_t max_pieces_of(const Arguments& arguments, std::uint64_t otherwise) {
  return arguments.max_pieces ? number(*arguments.max_pieces, "--max-pieces") : otherwise;
}

std::vector<Family> families_of(const Arguments& arguments) {
  if (arguments.families.empty()) return {families().begin(), families().end()};
  std::vector<Family> chosen;
  for (const std::string& name : arguments.families) {
    if (name != "all" && name != "random" && name != "adversarial")
      add_once(chosen, family_named(name));
    for (const Family& family : families()) {
      if (name == "all" || name == (family.kind == Family::Kind::random ? "random" : "adversarial"))
        add_once(chosen, family);
    }
  }
  return chosen;
}

std::vector<Algorithm> algorithms_of(const Arguments& arguments) {
  if (arguments.algorithms.empty() || std::ranges::count(arguments.algorithms, "all") > 0) {
    return {algorithms().begin(), algorithms().end()};
  }
  std::vector<Algorithm> chosen;
  for (const std::string& name : arguments.algorithms) add_once(chosen, algorithm_named(name));
  return chosen;
}

Polyhedron solid_of(const Arguments& arguments) {
  try {
    LoadedSolid loaded = read_solid(arguments.mesh, {arguments.tolerance});
    for (const std::string& note : loaded.notes) tell(arguments.mesh + ": " + note);
    return std::move(loaded.solid);
  } catch (const Error& error) {
    throw error.followed_by(error.kind() == ErrorKind::not_orthogonal
                                ? "; if that is only noise, raise --tolerance"
                                : "");
  }
}

void refuse_to_replace(const std::string& input, const std::string& output) {
  std::error_code missing;
  if (std::filesystem::equivalent(input, output, missing)) {
    throw Error(ErrorKind::usage,
                output + " is also the input; choose another name for the output");
  }
}

}  // namespace orthounfold::cli
