#include "proptest/campaign/campaign.hpp"

#include "proptest/examples/support.hpp"

namespace orthounfold::examples {
namespace {

using namespace campaign;

Result run_families(const Options& options) {
  return run_random({{families().begin(), families().end()}, 1, 3, {}}, options);
}

TEST(Campaign, CountsTheSmallPolycubes) {
  for (const auto& row : read_index("expected/polycubes.csv")) {
    if (std::stoi(row.at("size")) > 6) break;  // Sizes 7 and 8 are tested as commands.
    const Tally tally = run_polycubes(std::stoi(row.at("size")), {}).tally;
    EXPECT_EQ(std::to_string(tally.shapes), row.at("shapes"));
    EXPECT_EQ(std::to_string(tally.spheres), row.at("spheres"));
    EXPECT_EQ(tally.nets, tally.spheres * algorithms().size());
    EXPECT_EQ(tally.failures, 0U);
  }
}

TEST(Campaign, GivesOneResultForAnyThreadsAndShards) {
  const Result whole = run_families({.threads = 1});
  EXPECT_EQ(whole.tally.nets, 3 * families().size() * algorithms().size());
  EXPECT_EQ(to_json(run_families({.threads = 2})), to_json(whole));
  const ScratchFolder folder;
  std::vector<Result> shards;
  for (const std::uint64_t index : {3, 1, 2}) {
    write_file(folder / "shard.json", to_json(run_families({.shard = {index, 3}})));
    shards.push_back(read_result(folder / "shard.json"));
  }
  EXPECT_EQ(to_json(merge(shards)), to_json(whole));
}

TEST(Campaign, KeepsHugeRefinementsExactAndSaysWhatItOnlyCounted) {
  const ScratchFolder folder;
  write_file(folder / "a.json",
             to_json(run_random({{family_named("exponential")}, 48, 48, 100}, {})));
  const Tally tally = read_result(folder / "a.json").tally;
  EXPECT_EQ(tally.worst.at("epsilon").refinement, "7605903601369376408980219232256");
  EXPECT_EQ(tally.counted_only, 1U);
}

TEST(Campaign, MergeRefusesMissingRepeatedAndForeignShards) {
  const auto shard = [](int size, std::uint64_t index) {
    return run_polycubes(size, {.shard = {index, 2}});
  };
  EXPECT_TRUE(fails(ErrorKind::usage, "2/2 is missing", [&] { merge({shard(3, 1)}); }));
  EXPECT_TRUE(
      fails(ErrorKind::usage, "1/2 is repeated", [&] { merge({shard(3, 1), shard(3, 1)}); }));
  EXPECT_TRUE(
      fails(ErrorKind::usage, "does not belong", [&] { merge({shard(3, 1), shard(4, 2)}); }));
  EXPECT_TRUE(fails(ErrorKind::usage, "count from 1", [&] { shard(3, 0); }));
}

TEST(StoredFormats, CampaignResultVersion1) {
  EXPECT_EQ(to_json(read_result(data("formats/campaign-1.json"))),
            read_file(data("formats/campaign-1.json")));
}

}  // namespace
}  // namespace orthounfold::examples
