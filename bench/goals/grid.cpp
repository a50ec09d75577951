// The search on the grid at its default effort and on one thread, as `unfold` runs it.

#include <memory>

#include <fmt/format.h>

#include "bench/goals/goal.hpp"
#include "orthounfold/generators.hpp"
#include "orthounfold/grid/search.hpp"
#include "orthounfold/io/io.hpp"

namespace orthounfold::goals {
namespace {

Usage unfold_on_grid(const Workshop& shop, const std::string& mesh, int seed = 1) {
  return shop.run({"unfold", mesh, "--algorithm", "grid", "--seed", std::to_string(seed), "-o",
                   "net.json", "--threads", "1"});
}

Readings against_verify(const Workshop& shop, const std::string& mesh) {
  const Usage found = unfold_on_grid(shop, mesh);
  const Usage checked = shop.run({"verify", mesh, "net.json", "--threads", "1"});
  return {{"seconds", found.seconds},
          {"unfold/verify", found.seconds / checked.seconds},
          {"bytes/cell", found.bytes / found.figure("pieces")}};
}

/// The seed picks both the maze and the search.
Readings on_a_maze(int size, int seed) {
  const Workshop shop;
  write_solid(generate_solid(family_named("maze-3d"), size, seed), shop.folder() / "maze.off");
  return {{"seconds", unfold_on_grid(shop, "maze.off", seed).seconds}};
}

Readings against_the_r_tree(const Solid& solid) {
  const auto seconds_with = [&](detail::Lookup lookup) {
    return seconds_of([&] { return detail::search_grid(solid, {}, lookup).steps; });
  };
  const double ours = seconds_with(detail::Lookup::fastest);
  return {{"buckets/r_tree", ours / seconds_with(detail::Lookup::r_tree)}};
}

}  // namespace

void add_grid_goals() {
  for (const std::vector<std::string>& row : expected_rows("grid.csv")) {
    add_goal(fmt::format("grid-cuts/{}/{}", row[0], row[1]), 1, {{"cuts/model", 1.15}}, [=] {
      return [=] {
        const Workshop shop;
        const Usage usage = unfold_on_grid(shop, shop.mesh(row[0], std::stoi(row[1])));
        return Readings{{"cuts/model", usage.figure("cuts") / std::stod(row.at(3))}};
      };
    });
  }
  using Sized = std::pair<std::string, int>;
  for (const Sized& solid : {Sized{"menger", 4}, {"lattice", 26}, {"binary-tree", 12}}) {
    add_goal(fmt::format("grid-large/{}/{}", solid.first, solid.second), 3,
             {{"unfold/verify", 10}, {"bytes/cell", 500}}, [=] {
               return [=, shop = std::make_shared<Workshop>()] {
                 return against_verify(*shop, shop->mesh(solid.first, solid.second));
               };
             });
  }
  for (int seed = 1; seed <= 5; ++seed) {
    add_goal(fmt::format("grid-maze/4096/{}", seed), 1, {{"seconds", 60}},
             [=] { return [=] { return on_a_maze(4096, seed); }; });
  }
  for (const Sized& solid : {Sized{"menger", 3}, {"blob", 1024}, {"uneven", 1024}}) {
    add_goal(fmt::format("grid-index/{}/{}", solid.first, solid.second), 3, {{"buckets/r_tree", 1}},
             [=] {
               return [made = generate_solid(family_named(solid.first), solid.second)] {
                 return against_the_r_tree(made);
               };
             });
  }
}

}  // namespace orthounfold::goals
