#pragma once

#include <string>

#include "cli/syntax.hpp"
#include "orthounfold/io/io.hpp"

namespace orthounfold::cli {

/// How to read a mesh.
struct MeshOptions {
  ReadSettings given;
  Text part;

  void declare(Syntax& syntax);

  /// With the file as the command's first argument.
  void declare(Syntax& syntax, std::string& mesh);

  /// From a file or from standard input. Tells the user what was assumed or left out. A refusal
  /// ends with the options that would work.
  [[nodiscard]] Solid read(const std::string& mesh, bool sphere_only) const;

  /// Those that were given, such as "part=largest fill-cavities".
  [[nodiscard]] std::string words() const;

  /// With the part. Throws a usage error if an option is wrong for every file.
  [[nodiscard]] ReadSettings settings() const;
};

}  // namespace orthounfold::cli
