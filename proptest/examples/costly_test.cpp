// Small files that stand for a great deal of work. Each is read, or refused for its true cause. The
// benchmarks have their times.

#include <fmt/format.h>

#include "proptest/examples/support.hpp"

namespace orthounfold::examples {
namespace {

/// Its first frame has many vertices, the first of them those of a unit cube, and no faces. Each
/// later frame inherits from the one before.
std::string fold_with_heirs(int frames, const std::string& early, const std::string& last) {
  std::string text = R"({"vertices_coords": [)";
  for (int i = 0; i < 8; ++i) text += fmt::format("[{}, {}, {}], ", i / 4, i / 2 % 2, i % 2);
  for (int i = 8; i < 32'000; ++i) text += fmt::format("[{}, 0, 0], ", i);
  text += R"([9, 9, 9]], "file_frames": [)";
  for (int i = 0; i < frames; ++i) {
    text += fmt::format(R"({{"frame_parent": {}, "frame_inherit": true{}}}{})", i,
                        i + 1 < frames ? early : last, i + 1 < frames ? ", " : "]}");
  }
  return text;
}

TEST(Costly, FoldFramesThatInherit) {
  const std::string cube =
      R"(, "faces_vertices": [[0,1,3,2], [4,6,7,5], [0,4,5,1], [2,3,7,6], [0,2,6,4], [1,5,7,3]])";
  const std::string open = R"(, "faces_vertices": [[0,1,3,2]])";
  EXPECT_TRUE(has_note(parse(".fold", fold_with_heirs(12'000, cube, cube)), "11999 other frames"));
  EXPECT_EQ(area_of(parse(".fold", fold_with_heirs(12'000, "", cube)).solid), "6");
  EXPECT_TRUE(has_note(parse(".fold", fold_with_heirs(9, open, cube)), "read frame 9"));
  EXPECT_TRUE(fails(ErrorKind::limit, "the first one: the surface is open",
                    [&] { parse(".fold", fold_with_heirs(12'000, open, cube)); }));
}

TEST(Costly, FoldFramesThatInheritInACircle) {
  EXPECT_TRUE(fails(ErrorKind::empty, "no frame", [] {
    parse(".fold", R"({"frame_parent": 1, "frame_inherit": true,
                       "file_frames": [{"frame_parent": 0, "frame_inherit": true}]})");
  }));
}

TEST(Costly, AHeaderOfManyNames) {
  std::string names;
  std::string cells;
  for (int i = 0; i < 16'000; ++i) {
    names += fmt::format("x{},", i + 3);
    cells += "7,";
  }
  EXPECT_TRUE(has_note(parse(".csv", names + "\n0,0,0\n"), "line 1: taken as a title"));
  const LoadedAnySolid loaded =
      parse(".csv", names + "x,y,z\n" + cells + "0,0,0\n" + replaced(cells, "7", "8") + "0,0,0\n");
  EXPECT_EQ(area_of(loaded.solid), "6");
  EXPECT_TRUE(has_note(loaded, "so do 15992 more columns"));
}

TEST(SlowCostly, SlabsThatCrossEachOther) {
  EXPECT_TRUE(fails(ErrorKind::limit, "10000000 new corners",
                    [] { read_any_solid(data("costly/crossing-slabs.txt")); }));
}

}  // namespace
}  // namespace orthounfold::examples
