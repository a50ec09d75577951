// A program written against what release a0d4f21 added to the public headers. It is never edited:
// if it stops building or fails, mend the library. Each struct is taken apart, since a new field
// breaks that, and each enumeration is switched over, since a new value does.

#include <iostream>
#include <string>
#include <type_traits>

// A released header keeps all that it included, so each is used before the next is read.
// clang-format off
#include <orthounfold/spiral/spiral.hpp>
static_assert(sizeof(orthounfold::Spiral) + sizeof(orthounfold::Route) + sizeof(orthounfold::Net) > 0);
#include <orthounfold/weave/weave.hpp>
static_assert(sizeof(orthounfold::Unfolding) + sizeof(orthounfold::SearchOptions) > 0);
// clang-format on

#include <orthounfold/draw/draw.hpp>
#include <orthounfold/harness.hpp>
#include <orthounfold/orthounfold.hpp>
#include <orthounfold/solid/solid.hpp>
#include <orthounfold/unfolder.hpp>

// Last, since it brings CGAL's names.
#include <CGAL/Simple_cartesian.h>
#include <orthounfold/cgal.hpp>

using namespace orthounfold;

namespace {

int failures = 0;

void expect(bool holds, int line) {
  if (!holds) std::cerr << "client_a0d4f21.cpp:" << line << " fails\n";
  failures += holds ? 0 : 1;
}

#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), __LINE__)

bool has_counts(Outcome::Status status) {
  switch (status) {
    case Outcome::Status::net:
    case Outcome::Status::too_large:
      return true;
    case Outcome::Status::declined:
    case Outcome::Status::failed:
    case Outcome::Status::crashed:
    case Outcome::Status::timed_out:
    case Outcome::Status::no_net:
    case Outcome::Status::unreadable:
      break;
  }
  return false;
}

bool takes_handles(Unfolder::Accepts accepts) {
  switch (accepts) {
    case Unfolder::Accepts::any_solid:
      return true;
    case Unfolder::Accepts::spheres:
      break;
  }
  return false;
}

void use_solid(const Solid& sponge) {
  const Solid touching = Solid::from_boxes(
      std::vector<Box>{{{0, 0, 0}, {2, 2, 1}}, {{0, 0, 1}, {1, 1, 2}}, {{1, 1, 1}, {2, 2, 2}}}, 0);
  const auto [from, to] = touching.contact_edges().front();
  EXPECT(from < to && touching.has_contacts() && touching.contact_corners().empty() &&
         !touching.is_sphere());
  EXPECT(sponge.genus() == 5 && sponge.vertex_count() == 40 && sponge.grid().decimals == 0 &&
         !sponge.corners().empty() && !sponge.faces().empty());
  EXPECT(Solid::from_mesh(sponge.to_mesh()) == Solid::from_boxes(sponge.to_boxes()));
  EXPECT(from_surface_mesh(to_surface_mesh<CGAL::Simple_cartesian<double>::Point_3>(sponge), 0) ==
         sponge);

  write_solid(sponge, "sponge.off");
  const auto [tolerance, cube_size, part, fill_cavities] = SolidOptions{"0", {}, 1, true};
  const auto [loaded, notes] =
      read_any_solid("sponge.off", {tolerance, cube_size, part, fill_cavities});
  EXPECT(loaded == sponge && notes.empty());
}

void use_weave(const Solid& sponge) {
  const auto [seed, effort] = SearchOptions{};
  const auto [slicing, slopes, twists] = blank_weave(slice(sponge, Axis::z));
  EXPECT(seed == 1 && effort == 10 && slopes.size() == slicing.strips.size() &&
         twists.size() == slicing.bands.size());
  const WovenNet woven = unfold_weave(search_weave(slicing, {seed, effort}), default_max_pieces);
  const auto& [weave, counts, net, first_piece] = woven;
  const auto [verdict, cut_length, refinement] = inspect(sponge, net, Figures::measure);
  EXPECT(verdict.monotone && counts.refinement % refinement == 0 &&
         count_weave(weave).treads == counts.treads && first_piece.back() == piece_count(net));
  EXPECT(verify(sponge, unfold_weave(hoops(slicing)).net).valid() &&
         !find_hinges(sponge, net).empty() && !ratio_text(cut_length, 1).empty());

  const auto [width, height, unit, spiral] = Sheet{};
  draw_net(woven, "woven.svg", {}, {width, height, unit, spiral});
  draw_net(sponge, net, "anyones.svg");
  draw_solid(woven, "woven.png");
  draw_solid(sponge, net, "anyones.png", {});
  draw_band(weave, "strands.svg", 1);
  for (const char* picture :
       {"woven.svg", "anyones.svg", "woven.png", "anyones.png", "strands.svg"})
    EXPECT(std::filesystem::file_size(picture) > 500);
}

void use_unfolders(const Solid& sponge) {
  std::string names;
  for (const Unfolder& unfolder : unfolders().first(6)) names += unfolder.name + " ";
  EXPECT(names == "epsilon delta delta-caps linear hoops weave ");
  static_assert(std::is_same_v<decltype(unfolders()), std::span<const Unfolder>>);

  bool counted = false;
  const UnfoldOptions options{std::nullopt, 1, {2, 3}, true, [&] { counted = true; }};
  const auto& [wanted_axis, max_pieces, search, keep_workings, on_counted] = options;
  const auto& [name, summary, accepts, monotone, bound, run] = unfolder_named("weave");
  const auto [status, reason, net, counts, axis, workings] = run(sponge, options);
  EXPECT(takes_handles(accepts) && monotone && !bound && has_counts(status) && counted);
  EXPECT(status == Outcome::Status::too_large && !reason.empty() && piece_count(net) == 0 &&
         counts->bands > 0 && axis && workings);

  const Unfolder delta = unfolder_of(Algorithm::delta);
  EXPECT(!delta.takes(sponge) && delta.run(sponge, {}).status == Outcome::Status::declined);
  const Polyhedron star = generate(family_named("star"), 2);
  EXPECT(delta.run(star, {}).net == unfold(star).net && Polyhedron(star.solid()) == star);
  EXPECT(unfolder_named("delta").bound(count(star)) == 54);
}

void use_harness(const Solid& sponge) {
  const Unfolder mine{"mine",
                      "the weave again",
                      Unfolder::Accepts::any_solid,
                      true,
                      {},
                      [](const Solid& solid, const UnfoldOptions& /*options*/) {
                        return Outcome::of(unfold_weave(hoops(slice(solid))).net);
                      }};
  EXPECT(!check(mine, sponge, {}));
  const auto [solids, nets, failed, worst, counterexamples] = check_polycubes(mine, 3, 1);
  EXPECT(solids == 15 && nets == 15 && failed == 0 && worst > 0 && counterexamples.empty());

  const Unfolder idle{.name = "idle", .run = [](const Solid&, const UnfoldOptions&) {
                        return Outcome::none(Outcome::Status::failed, "it did nothing");
                      }};
  const CheckReport report = check_families(idle, families().first(1), 2, 1);
  const auto& [solid, cause] = report.counterexamples.at(0);
  EXPECT(report.failures == 2 && solid.vertex_count() == 8 && cause == "it did nothing");

  std::size_t cubes = 0;
  for_each_polycube(3, [&](std::span<const Box> boxes) { cubes += boxes.size(); });
  EXPECT(cubes == 45);
}

}  // namespace

int main() try {
  EXPECT(families().size() < all_families().size() &&
         all_families()[families().size()].name == "tight-star");
  const Solid sponge = generate_solid(family_named("menger"), 1, 1, 0);
  use_solid(sponge);
  use_weave(sponge);
  use_unfolders(sponge);
  use_harness(sponge);
  return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
