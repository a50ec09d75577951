#include <atomic>
#include <set>
#include <thread>

#include "generators/polycubes.hpp"
#include "proptest/examples/cli.hpp"
#include "study/campaign/checkpoint.hpp"

namespace orthounfold::examples {
namespace {

using namespace campaign;

Options routers(Options options = {}) {
  for (const Algorithm& router : algorithms())
    options.unfolders.emplace_back(unfolder_named(router.name));
  return options;
}

Result run_families(Options options) {
  options = routers(options);
  options.unfolders.emplace_back(unfolder_named("weave"));
  options.unfolding.search.effort = 1;
  return run_random({{families().begin(), families().end()}, 1, 3, {}}, options);
}

TEST(Campaign, CountsTheSmallPolycubes) {
  for (const auto& row : read_index("expected/polycubes.csv")) {
    if (std::stoi(row.at("size")) > 6) break;  // Sizes 7 and 8 are tested as commands.
    const Findings found = run_polycubes(std::stoi(row.at("size")), routers()).found;
    EXPECT_EQ(std::to_string(found.shapes), row.at("shapes"));
    EXPECT_EQ(std::to_string(found.spheres), row.at("spheres"));
    EXPECT_EQ(found.tally.nets, found.spheres * algorithms().size());
    EXPECT_EQ(found.tally.failures, 0U);
  }
}

TEST(Campaign, GivesOneResultForAnyThreadsAndShards) {
  const Result whole = run_families({.threads = 1});
  EXPECT_EQ(whole.found.tally.nets, 3 * families().size() * (algorithms().size() + 1));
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
             to_json(run_random({{family_named("exponential")}, 48, 48, 100}, routers())));
  const Findings found = read_result(folder / "a.json").found;
  EXPECT_EQ(found.worst.at("epsilon").refinement, "7605903601369376408980219232256");
  EXPECT_EQ(found.tally[study::Status::counted], 1U);
}

TEST(Campaign, MergeRefusesMissingRepeatedAndForeignShards) {
  const auto shard = [](int size, std::uint64_t index) {
    return run_polycubes(size, routers({.shard = {index, 2}}));
  };
  EXPECT_TRUE(fails(ErrorKind::usage, "2/2 is missing", [&] { merge({shard(3, 1)}); }));
  EXPECT_TRUE(
      fails(ErrorKind::usage, "1/2 is repeated", [&] { merge({shard(3, 1), shard(3, 1)}); }));
  EXPECT_TRUE(
      fails(ErrorKind::usage, "does not belong", [&] { merge({shard(3, 1), shard(4, 2)}); }));
  EXPECT_TRUE(fails(ErrorKind::usage, "count from 1", [&] { shard(3, 0); }));
}

TEST(Campaign, ResumesFromItsCheckpoint) {
  const ScratchFolder folder;
  std::atomic<int> runs = 0;
  int runs_allowed = 300;
  Unfolder slow = unfolder_named("linear");
  slow.run = [&](const Solid& solid, const UnfoldOptions& options) {
    if (++runs == 200) std::this_thread::sleep_for(std::chrono::milliseconds(600));
    if (runs > runs_allowed) throw std::bad_alloc();
    return unfolder_named("linear").run(solid, options);
  };
  const Options options{.unfolders = {slow}, .threads = 1, .checkpoint = folder / "progress"};
  EXPECT_THROW(run_polycubes(5, options), std::bad_alloc);
  runs_allowed = 1000;
  const Result resumed = run_polycubes(5, options);
  EXPECT_LE(runs, 301 + 510 - 200);
  EXPECT_EQ(to_json(resumed), to_json(run_polycubes(5, {.unfolders = {unfolder_named("linear")}})));
  EXPECT_TRUE(fails(ErrorKind::usage, "another campaign", [&] { run_polycubes(4, options); }));
}

TEST(Campaign, TakesAnySpellingOfAResult) {
  const std::string text = read_file(data("formats/campaign-1.json"));
  std::string other = replaced(replaced(text, "\"refinement\": 6", "\"refinement\"\t:\r\n0.60e1"),
                               "\"shapes\": 86", "\"sh\\u0061pes\":86.0");
  other = replaced(other, "{\"format\"",
                   "\xEF\xBB\xBF {\"more\": [{\"refinement\": 1e999}], \"format\"");
  EXPECT_EQ(to_json(parse_result(other)), text);
  const std::string huge =
      replaced(text, "\"refinement\": 6", "\"refinement\": " + std::string(5000, '7'));
  EXPECT_EQ(to_json(parse_result(huge)), huge);
  EXPECT_TRUE(fails(ErrorKind::syntax, "'-1'", [&] { parse_result(replaced(text, "344", "-1")); }));
  EXPECT_TRUE(fails(ErrorKind::syntax, "lacks \"nets\"",
                    [&] { parse_result(replaced(text, "nets", "nuts")); }));
}

TEST(StoredFormats, CampaignResultWithAllOptionalKeys) {
  const std::string text = read_file(data("formats/campaign-1-extended.json"));
  const Result result = parse_result(text);
  EXPECT_EQ(to_json(result), text);
  EXPECT_GT(result.found.tally[study::Status::declined], 0U);
  EXPECT_FALSE(result.found.refinements.at("weave").empty());
  EXPECT_FALSE(result.found.failed.at(0).saved.replay.empty());
}

TEST(StoredFormats, CampaignResultWithGiveUpsAndHashes) {
  const std::string text = read_file(data("formats/campaign-1-measured.json"));
  const Result result = parse_result(text);
  EXPECT_EQ(to_json(result), text);
  EXPECT_TRUE(result.measured && result.records.at(0).files.starts_with("crc64:"));
  EXPECT_EQ(result.found.unsolved.size(), result.found.tally[study::Status::gave_up]);
}

TEST(StoredFormats, CampaignResultWithRecordsAndKindsOfFailure) {
  const std::string text = read_file(data("formats/campaign-1-records.json"));
  const Result result = parse_result(text);
  EXPECT_EQ(to_json(result), text);
  EXPECT_EQ(result.records.at(1).command, "false {mesh} {net}");
  EXPECT_EQ(result.found.tally[study::Status::crashed], result.found.tally.failures);
  EXPECT_GT(result.found.repeated, 0U);
  EXPECT_FALSE(result.found.failed.at(0).saved.cause.empty());
}

TEST(Campaign, GoesOnPastALimitIfToldTo) {
  const Unfolder limited{.name = "limited", .run = [](const Solid& solid, const UnfoldOptions&) {
                           if (solid.vertex_count() == 8) throw Error(ErrorKind::limit, "too much");
                           return unfold(solid, "linear");
                         }};
  EXPECT_TRUE(
      fails(ErrorKind::limit, "too much", [&] { run_polycubes(3, {.unfolders = {limited}}); }));
  const Findings found = run_polycubes(3, {.unfolders = {limited}, .pass_limits = true}).found;
  EXPECT_EQ(found.tally[study::Status::refused], 3U);
  EXPECT_EQ(found.tally.nets, 12U);
  EXPECT_EQ(found.unsolved.at(0).reason, "too much");
}

TEST(StoredFormats, CampaignCheckpointVersion1) {
  const Checkpoint checkpoint = read_checkpoint(data("formats/checkpoint-1.json"));
  EXPECT_GT(checkpoint.done(), 0U);
  const ScratchFolder folder;
  write_checkpoint(checkpoint, folder / "again.json");
  EXPECT_EQ(read_file(folder / "again.json"), read_file(data("formats/checkpoint-1.json")));
}

TEST(StoredFormats, ACheckpointOfAnEarlierEnumerationResumes) {
  // What it has done are these tasks, in the order of that release.
  const Checkpoint checkpoint = read_checkpoint(data("formats/checkpoint-1.json"));
  const Polycubes polycubes(9);
  std::uint64_t shapes = 0;
  for (std::uint64_t i = 0; i < checkpoint.done_below; ++i)
    polycubes.visit_branch(i * 1'000'003 % polycubes.branches(),
                           [&](std::span<const Cell>) { ++shapes; });
  EXPECT_EQ(shapes, checkpoint.result.found.shapes);
}

TEST(StoredFormats, CampaignResultOnFreeShapes) {
  const std::string text = read_file(data("formats/campaign-1-free.json"));
  const Result result = parse_result(text);
  EXPECT_EQ(to_json(result), text);
  EXPECT_EQ(result.found.fixed_shapes, 60'494'549U);
  // Five cubes join the six round a void, as a spanning tree of the octahedron: 11 up to symmetry.
  EXPECT_EQ(result.found.cavities, 11U);
}

TEST(StoredFormats, CampaignResultVersion1) {
  EXPECT_EQ(to_json(read_result(data("formats/campaign-1.json"))),
            read_file(data("formats/campaign-1.json")));
}

class CampaignCommand : public Cli {
 protected:
  /// Also expects that it ends with exit code 0.
  void expect_counts(const std::string& words, const json& counts) {
    const json result = results("orthounfold campaign " + words);
    for (const auto& [key, count] : counts.items()) EXPECT_EQ(result.at(key), count) << key;
    EXPECT_EQ(result.at("failures"), 0);
    EXPECT_EQ(result.at("counted_only"), 0);
  }
};
using SlowCampaign = CampaignCommand;

TEST_F(CampaignCommand, RunsEachSolidOfAFamilyWithoutSeedsOnce) {
  std::set<std::vector<Point>> different;
  for (int symmetry = 0; symmetry < symmetry_count; ++symmetry) {
    const Solid star = generate_solid(family_named("star"), 3, 1, symmetry);
    std::vector<Point> points;
    for (const Corner& corner : star.corners()) points.push_back(star.grid().point(corner.at));
    std::ranges::sort(points);
    const Point first = points.front();
    for (Point& point : points) std::ranges::transform(point, first, point.begin(), std::minus());
    different.insert(points);
  }
  const std::string campaign =
      "random --families star,comb --size 3 --seeds 5..204 --algorithms delta";
  const std::size_t shapes = 200 + different.size();
  const json counts{{"shapes", shapes}, {"nets", shapes}, {"repeated", 400 - shapes}};
  expect_counts(campaign, counts);
  for (const char* shard : {" --shard 1/2 -o 1.json", " --shard 2/2 -o 2.json"})
    results("orthounfold campaign " + campaign + shard);
  expect_counts("merge 1.json 2.json", counts);
  EXPECT_LE(results("orthounfold campaign random --families chain --seeds 1..100000 --max-pieces 0")
                .at("shapes"),
            symmetry_count * family_named("chain").test_size);
}

TEST_F(SlowCampaign, AllPolycubesOfSize8) {
  expect_counts("polycubes --size 8",
                {{"shapes", 162913}, {"spheres", 123442}, {"nets", 4 * 123442}});
}

TEST_F(SlowCampaign, AllPolycubesOfSize7Woven) {
  expect_counts("polycubes --size 7 --algorithms hoops,weave,fingers --effort 1",
                {{"shapes", 23502}, {"spheres", 19374}, {"nets", 69208}});
}

TEST_F(SlowCampaign, FreePolycubesWithCavities) {
  expect_counts("polycubes --size 13 --free --algorithms grid --shard 5/1000",
                {{"shapes", 30956}, {"cavities", 6}, {"nets", 30950}});
}

TEST_F(SlowCampaign, AllFreePolycubesOfSize9) {
  expect_counts("polycubes --size 9 --free --algorithms grid",
                {{"shapes", 25413}, {"fixed_shapes", 1152870}, {"nets", 25413}});
}

}  // namespace
}  // namespace orthounfold::examples
