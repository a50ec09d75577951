#include "cli/streams.hpp"

#include <algorithm>
#include <iostream>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/output.hpp"
#include "orthounfold/io/io.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::cli {
namespace {

bool is_standard_output(const std::string& name) {
  return name == "-" || name == "/dev/stdout" || name == "/dev/fd/1";
}

}  // namespace

bool is_standard_input(const std::string& name) {
  return name == "-" || name == "/dev/stdin" || name == "/dev/fd/0";
}

std::string input_path(const std::string& input) { return input == "-" ? "/dev/stdin" : input; }

std::string output_path(const std::string& output) {
  if (!is_standard_output(output)) return output;
  print_to_standard_error();
  return "/dev/stdout";
}

std::string shown_name(const std::string& input) {
  return is_standard_input(input) ? "standard input" : input;
}

void refuse_two_standard_inputs(const std::string& mesh, const std::string& net) {
  if (is_standard_input(mesh) && is_standard_input(net))
    throw Error(ErrorKind::usage, "the mesh and the net cannot both come from standard input");
}

Net read_net_from(const std::string& input) {
  return is_standard_input(input) ? read_net(std::cin, shown_name(input)) : read_net(input);
}

DrawSettings Destination::settings(DrawSettings given, const std::string& mesh,
                                   const std::string& maker) const {
  given.format = format;
  given.solid_name = std::filesystem::path(shown_name(mesh)).filename();
  given.maker = std::filesystem::path(shown_name(maker)).filename();
  return given;
}

void OutputFormat::declare(Syntax& syntax) {
  syntax.option(
      "--output-format", chosen_, "NAME",
      fmt::format(
          "For an output whose name tells none: {}. For standard output, -o -, the default is {}",
          fmt::join(formats_, ", "), formats_.front()));
}

std::vector<Destination> OutputFormat::destinations_of(const Texts& outputs) const {
  const auto is_known = [&](const std::string& format) {
    return std::ranges::count(formats_, format) > 0;
  };
  const auto without_dot = [](const std::string& text) {
    return text.substr(text.starts_with('.') ? 1 : 0);
  };
  const std::string named = without_dot(detail::lower_case(chosen_.value_or(formats_.front())));
  if (chosen_ && !is_known(named))
    throw Error(ErrorKind::usage, fmt::format("--output-format: {} is not one of {}",
                                              detail::quote(*chosen_), fmt::join(formats_, ", ")));
  if (std::ranges::count_if(outputs, is_standard_output) > 1)
    throw Error(ErrorKind::usage, "only one output can go to standard output");
  std::vector<Destination> destinations;
  for (const std::string& output : outputs) {
    Destination own{output_path(output), without_dot(detail::extension_of(output))};
    if (is_standard_output(output) || (chosen_ && !is_known(own.format))) own.format = named;
    destinations.push_back(own);
  }
  if (chosen_ && std::ranges::count(destinations, named, &Destination::format) == 0)
    throw Error(ErrorKind::usage,
                "--output-format: no output needs it, since an extension takes precedence; use -o "
                "- for standard output");
  return destinations;
}

}  // namespace orthounfold::cli
