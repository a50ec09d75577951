#pragma once

#include <string>

#include "cli/syntax.hpp"
#include "orthounfold/solid/solid.hpp"

namespace orthounfold::cli {

/// How to read a mesh.
struct MeshOptions {
  Text tolerance;
  Text cube_size;
  Text part;
  bool fill_cavities = false;
  Text format;
  Text binvox_order;

  void declare(Syntax& syntax);

  /// With the file as the command's first argument.
  void declare(Syntax& syntax, std::string& mesh);

  /// From a file or from standard input. Tells the user what was assumed or left out. A refusal
  /// ends with the options that would work.
  [[nodiscard]] Solid read(const std::string& mesh, bool sphere_only) const;

  /// Those that were given, such as "part=largest fill-cavities".
  [[nodiscard]] std::string words() const;

  /// Throws a usage error if an option is wrong for every file.
  void check() const;
};

}  // namespace orthounfold::cli
