#pragma once

// Standard input and output in place of files. "-" names either.

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "cli/syntax.hpp"
#include "orthounfold/draw/draw.hpp"

namespace orthounfold::cli {

bool is_standard_input(const std::string& name);

/// A name under which an input can be opened.
std::string input_path(const std::string& input);

/// Likewise. If it is standard output, the results go to standard error from now on.
std::string output_path(const std::string& output);

/// What messages and titles call an input.
std::string shown_name(const std::string& input);

void refuse_two_standard_inputs(const std::string& mesh, const std::string& net);

Net read_net_from(const std::string& input);

/// Where an output goes, and in which format.
struct Destination {
  std::filesystem::path path;
  std::string format;  ///< Without a dot.

  /// With this format, and a title from the names of the mesh and of the algorithm or the net file.
  [[nodiscard]] DrawSettings settings(DrawSettings given, const std::string& mesh,
                                      const std::string& maker) const;
};

/// The option --output-format, for outputs whose names do not tell their format.
class OutputFormat {
 public:
  /// Without their dots. The first is the default for standard output.
  explicit OutputFormat(Texts formats) : formats_(std::move(formats)) {}

  void declare(Syntax& syntax);

  /// If one is standard output, the results go to standard error from now on. A name without a
  /// known format passes, for the command to refuse.
  [[nodiscard]] std::vector<Destination> destinations_of(const Texts& outputs) const;

 private:
  Texts formats_;
  Text chosen_;
};

}  // namespace orthounfold::cli
