// A program written against what release cb44134 added to the public headers, and against what
// their comments promise. It is never edited: if it stops building or fails, mend the library.

#include <fstream>
#include <iostream>
#include <iterator>
#include <string>
#include <type_traits>

// A released header keeps all that it included, so each is used before the next is read.
// clang-format off
#include <orthounfold/unfolder.hpp>
static_assert(sizeof(orthounfold::Weave) + sizeof(orthounfold::Unfolding) + sizeof(orthounfold::Plan) > 0);
// clang-format on

#include <orthounfold/draw/draw.hpp>
#include <orthounfold/harness.hpp>
#include <orthounfold/orthounfold.hpp>

using namespace orthounfold;

namespace {

int failures = 0;

void expect(bool holds, int line) {
  if (!holds) std::cerr << "client_cb44134.cpp:" << line << " fails\n";
  failures += holds ? 0 : 1;
}

#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), __LINE__)

std::string text_of(const char* file) {
  std::ifstream in(file);
  return {std::istreambuf_iterator<char>(in), {}};
}

void use_front_door(const Solid& sponge) {
  std::string names;
  for (const Unfolder& unfolder : unfolders().first(8)) names += unfolder.name + " ";
  EXPECT(names == "epsilon delta delta-caps linear hoops weave grid fingers ");

  EXPECT(unfold(sponge, "delta").status == Outcome::Status::declined);
  const Outcome by_name = unfold(sponge, "grid");
  EXPECT(by_name.status == Outcome::Status::net && !by_name.gave_up());
  EXPECT(inspect(sponge, by_name.net).refinement == 1);
  EXPECT(unfold(sponge, unfolder_named("grid"), {}).net == by_name.net);
  EXPECT(unfold(sponge, std::string("hoops"), {.axis = Axis::z}).axis == Axis::z);
  EXPECT(unfold(sponge, "weave", {.max_pieces = 0}).counts->refinement > 0);

  const Solid bars = generate_solid(family_named("bars"), 6);
  EXPECT(unfold(bars, "fingers").counts->refinement <= 10);
  EXPECT(generate_solid(family_named("flower"), 4).is_sphere());
  try {
    unfold(sponge, "no such algorithm");
    EXPECT(false);
  } catch (const Error& error) {
    EXPECT(error.kind() == ErrorKind::usage);
  }
}

void use_giving_up(const Solid& sponge) {
  const Unfolder quitter{.name = "quitter", .run = [](const Solid&, const UnfoldOptions&) {
                           return Outcome::giving_up("enough");
                         }};
  const Outcome outcome = unfold(sponge, quitter);
  EXPECT(outcome.gave_up() && outcome.status == Outcome::Status::failed &&
         outcome.reason == "enough");
  EXPECT(!check(quitter, sponge));
  const auto [solids, nets, failed, worst, counterexamples] = check_polycubes(quitter, 3);
  EXPECT(solids == 15 && nets == 0 && failed == 0 && worst == 0 && counterexamples.empty());
  EXPECT(check_families(quitter, all_families().first(2), 3, 1).solids == 6);
}

void use_files(const Solid& sponge) {
  write_solid(sponge, "sponge.off");
  std::filesystem::rename("sponge.off", "sponge");
  const auto [format, binvox_order] = FileOptions{"off", std::nullopt};
  EXPECT(read_any_solid("sponge", {}, {format, binvox_order}).solid == sponge);
  EXPECT(read_any_solid("sponge", {.part = 1}, {.format = "off"}).notes.empty());

  const Net net = unfold(sponge, "grid").net;
  draw_net(sponge, net, "grid.svg", {}, {});
  for (const char* group : {"\"cuts\"", "\"mountains\"", "\"valleys\""})
    EXPECT(text_of("grid.svg").find(group) != std::string::npos);
  draw_net(sponge, net, "grid.html");
  EXPECT(text_of("grid.html").find("<canvas") != std::string::npos);
}

}  // namespace

int main() try {
  const Solid sponge = generate_solid(family_named("menger"), 1);
  use_front_door(sponge);
  use_giving_up(sponge);
  use_files(sponge);
  return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
