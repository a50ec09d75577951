#include "cli/mesh_options.hpp"

#include <iostream>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/arguments.hpp"
#include "cli/many_algorithms.hpp"
#include "cli/output.hpp"
#include "cli/streams.hpp"
#include "orthounfold/core/progress.hpp"
#include "study/record/words.hpp"

namespace orthounfold::cli {

void MeshOptions::declare(Syntax& syntax) {
  syntax.option("--tolerance", given.tolerance, "LENGTH",
                "How far snapping may move a coordinate; 0 turns snapping off");
  syntax.option("--cube-size", given.cube_size, "LENGTH",
                "The side of the cubes in a list (default 1)");
  syntax.list("--columns", given.columns, Syntax::Many::only_commas, "A,B,C[,D,E,F]",
              "The columns of a list that hold a cube or a box, by name or by number from 1");
  syntax.option("--empty", given.empty, "[COLUMN=]VALUE",
                "Rows with this value are no cubes; for an array, the value that stands for empty "
                "in place of 0");
  syntax.option("--part", part, "largest|N",
                "Keep only one part; they are numbered by falling volume");
  syntax.flag("--fill-cavities", given.fill_cavities, "Fill what the solid encloses");
  syntax.option("--input-format", given.format, "NAME",
                "Such as off; it overrides the extension of the mesh");
  syntax.option("--binvox-order", given.binvox_order, "AXES",
                "The axes of the three sides in a binvox header (default xzy)");
}

void MeshOptions::declare(Syntax& syntax, std::string& mesh) {
  syntax
      .option("MESH", mesh, "FILE",
              ".off, .obj, .stl, .ply, .fold, .vox, .binvox, .npy, or cubes or boxes in .csv, .tsv "
              "or .txt; - is standard input")
      .required();
  declare(syntax);
}

std::string MeshOptions::words() const {
  std::string all;
  for (const auto& [name, value] : {std::pair("tolerance", &given.tolerance),
                                    {"cube-size", &given.cube_size},
                                    {"part", &part},
                                    {"empty", &given.empty},
                                    {"input-format", &given.format},
                                    {"binvox-order", &given.binvox_order}}) {
    if (*value) all += fmt::format(" {}={}", name, shell_word(**value, "="));
  }
  if (!given.columns.empty())
    all += " columns=" + shell_word(fmt::to_string(fmt::join(given.columns, ",")));
  if (given.fill_cavities) all += " fill-cavities";
  return all.substr(all.empty() ? 0 : 1);
}

ReadSettings MeshOptions::settings() const {
  ReadSettings all = given;
  if (given.cube_size) positive(*given.cube_size, "--cube-size");
  if (part) all.choose_part(*part);
  all.check();
  return all;
}

Solid MeshOptions::read(const std::string& mesh, bool sphere_only) const {
  ReadSettings all = settings();
  if (sphere_only)
    all.instead_of_sphere = "--algorithm " + advised_for_any_solid(" or --algorithm ");
  LoadedAnySolid loaded =
      is_standard_input(mesh) ? load_solid(std::cin, shown_name(mesh), all) : load_solid(mesh, all);
  tell(loaded.notes, shown_name(mesh));
  detail::begin_stage("preparing");
  return std::move(loaded.solid);
}

}  // namespace orthounfold::cli
