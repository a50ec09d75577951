// Whole commands, from file to file.

#include <memory>

#include <fmt/format.h>

#include "bench/goals/goal.hpp"
#include "orthounfold/generators.hpp"
#include "orthounfold/io/io.hpp"
#include "proptest/oracles/readers.hpp"

namespace orthounfold::goals {
namespace {

constexpr double mebibyte = 1 << 20;

struct CommandCase {
  std::string family;
  std::string algorithm;
  int size;
};

using Measure = std::function<Readings(const Workshop&, const CommandCase&)>;

void add_cases(const std::string& goal, const std::vector<CommandCase>& cases, int iterations,
               const Readings& limits, const Measure& measure) {
  for (const CommandCase& chosen : cases) {
    add_goal(fmt::format("{}/{}/{}/{}", goal, chosen.family, chosen.algorithm, chosen.size),
             iterations, limits, [=] {
               return [=, shop = std::make_shared<Workshop>()] { return measure(*shop, chosen); };
             });
  }
}

Usage unfold(const Workshop& shop, const CommandCase& chosen, int size, const std::string& output,
             const std::string& threads = "1") {
  return shop.run({"unfold", shop.mesh(chosen.family, size), "--algorithm", chosen.algorithm, "-o",
                   output, "--threads", threads});
}

Usage count(const Workshop& shop, const CommandCase& chosen, int size) {
  return shop.run({"count", shop.mesh(chosen.family, size), "--algorithm", chosen.algorithm});
}

Readings memory_of(const Usage& usage) {
  return {{"seconds", usage.seconds},
          {"pieces", usage.figure("pieces")},
          {"bytes/piece", usage.bytes / usage.figure("pieces")}};
}

Readings counting(const Workshop& shop, const CommandCase& chosen) {
  const Usage ours = count(shop, chosen, chosen.size);
  const double cgal = seconds_of([&] {
    return proptest::read_with_cgal(shop.folder() / shop.mesh(chosen.family, chosen.size)).value();
  });
  return {{"seconds", ours.seconds}, {"count/cgal_read", ours.seconds / cgal}};
}

Readings reading(const Workshop& shop, const CommandCase& chosen) {
  if (!std::filesystem::exists(shop.folder() / "net.json"))
    unfold(shop, chosen, chosen.size, "net.json");
  const double ours = seconds_of([&] { return read_net(shop.folder() / "net.json"); });
  const double words = seconds_of([&] {
    return run_program({"env", "LC_ALL=C", "wc", "-w", "net.json"}, shop.folder().path()).status;
  });
  return {{"seconds", ours}, {"read/wc", ours / words}};
}

Readings wide_memory(const Workshop& shop, const CommandCase& chosen) {
  std::vector<Box> boxes = family_named(chosen.family).boxes(chosen.size, 1);
  for (Box& box : boxes) box.high[2] = max_coordinate;
  write_solid(Solid::from_boxes(boxes), shop.folder() / "wide.off");
  return memory_of(shop.run(
      {"unfold", "wide.off", "--algorithm", chosen.algorithm, "-o", "net.json", "--threads", "1"}));
}

/// The gain from all cores, which depends on the machine and so has no goal.
Readings sharing(const Workshop& shop, const CommandCase& chosen) {
  const auto verify = [&](const std::string& threads) {
    return shop.run(
        {"verify", shop.mesh(chosen.family, chosen.size), "net.json", "--threads", threads});
  };
  const Usage alone = unfold(shop, chosen, chosen.size, "net.json");
  const Usage shared = unfold(shop, chosen, chosen.size, "net.json", "0");
  return {{"unfold_gain", alone.seconds / shared.seconds},
          {"bytes/piece", shared.bytes / shared.figure("pieces")},
          {"verify_gain", verify("1").seconds / verify("0").seconds}};
}

}  // namespace

void add_command_goals() {
  const CommandCase lanes{"quadratic", "delta", 7};
  const CommandCase bands{"chain", "delta", 60'000};
  add_cases("count-from-off", {{"chain", "delta", 200'000}}, 5, {{"count/cgal_read", 1.5}},
            counting);
  add_cases("read-net", {lanes, bands}, 5, {{"read/wc", 1.5}}, reading);
  add_cases("unfold-memory",
            {{"exponential", "epsilon", 14},
             lanes,
             {"binary-tree", "delta", 10},
             bands,
             {"star", "linear", 40'000},
             {"comb", "delta", 6'000}},
            1, {{"bytes/piece", 200}}, [](const Workshop& shop, const CommandCase& chosen) {
              return memory_of(unfold(shop, chosen, chosen.size, "net.json"));
            });
  add_cases("unfold-memory-wide", {lanes, bands}, 1, {{"bytes/piece", 350}}, wide_memory);
  add_cases("fold-memory", {lanes, bands}, 1, {{"bytes/piece", 300}},
            [](const Workshop& shop, const CommandCase& chosen) {
              return memory_of(unfold(shop, chosen, chosen.size, "net.fold"));
            });
  add_cases("all-cores", {lanes, bands}, 5, {}, sharing);

  // In these families both the solid and the net grow in proportion to the size.
  const auto against_a_tenth = [](const Usage& whole, const Usage& tenth) {
    return Readings{{"seconds", whole.seconds},
                    {"MiB", whole.bytes / mebibyte},
                    {"time/tenth", whole.seconds / tenth.seconds},
                    {"memory/tenth", whole.bytes / tenth.bytes}};
  };
  add_cases(
      "unfold-scaling",
      {{"chain", "delta", 100'000}, {"star", "delta", 40'000}, {"exponential", "delta", 30'000}}, 3,
      {{"time/tenth", 13}, {"memory/tenth", 11}},
      [=](const Workshop& shop, const CommandCase& chosen) {
        return against_a_tenth(unfold(shop, chosen, chosen.size, "net.json"),
                               unfold(shop, chosen, chosen.size / 10, "net.json"));
      });
  add_cases("count-scaling",
            {{"chain", "delta", 1'000'000},
             {"star", "delta", 999'999},
             {"exponential", "epsilon", 500'000}},
            3, {{"time/tenth", 13}, {"memory/tenth", 11}, {"MiB", 1024}},
            [=](const Workshop& shop, const CommandCase& chosen) {
              return against_a_tenth(count(shop, chosen, chosen.size),
                                     count(shop, chosen, chosen.size / 10));
            });
}

}  // namespace orthounfold::goals
