// Inputs that stand for far more work than their size shows. Each must be read or refused quickly.

#include <fmt/format.h>

#include "bench/goals/goal.hpp"
#include "orthounfold/io/text/output_file.hpp"

namespace orthounfold::goals {
namespace {

std::string repeated(int times, const std::function<std::string(int)>& item) {
  std::string text;
  for (int i = 0; i < times; ++i) text += item(i);
  return text;
}

std::string four_bytes(int number) {
  return repeated(4, [&](int i) { return std::string{static_cast<char>(number >> 8 * i)}; });
}

std::string full_model() {
  constexpr int voxels = 1 << 24;
  const auto chunk = [](const char* name, int size) {
    return name + four_bytes(size) + four_bytes(0);
  };
  const std::string side = four_bytes(256);
  const std::string chunks = chunk("SIZE", 12) + side + side + side +
                             chunk("XYZI", 4 + 4 * voxels) + four_bytes(voxels) +
                             repeated(voxels, [](int i) { return four_bytes(voxels + i); });
  return "VOX " + four_bytes(150) + "MAIN" + four_bytes(0) +
         four_bytes(static_cast<int>(chunks.size())) + chunks;
}

/// Every frame has faces of its own, and is open, so each would have to be tried.
std::string inheriting_frames() {
  const auto vertex = [](int i) { return fmt::format("[{}, {}, 0], ", i, i % 2); };
  const auto frame = [](int i) {
    return fmt::format(
        R"({{"frame_parent": {}, "frame_inherit": true, "faces_vertices": [[0, 1, 2]]}}, )", i);
  };
  return fmt::format(R"({{"vertices_coords": [{}[0, 0, 1]], "file_frames": [{}{{}}]}})",
                     repeated(32'000, vertex), repeated(12'000, frame));
}

std::string short_binvox() {
  return "#binvox 1\ndim 1000000 1000000 1\ndata\n" +
         repeated(2'000'000, [](int) { return "\1\xFF"; });
}

std::string many_elements() {
  return "ply\nformat ascii 1.0\nelement vertex 1\nproperty int x\nproperty int y\nproperty int "
         "z\n" +
         repeated(100'000, [](int i) { return fmt::format("element e{} 1\n", i); }) +
         "end_header\n0 0 0\n";
}

std::string wide_title() {
  return repeated(16'000, [](int i) { return fmt::format("x{},", i); }) + "\n0,0,0\n";
}

struct CostlyFile {
  std::string name;
  int status;
  std::string (*bytes)() = nullptr;  ///< Null for a file of proptest/data/costly.
};

void add_limit_goal(const std::string& name, const std::function<Usage(const Workshop&)>& run) {
  add_goal("limits/" + name, 3, {{"seconds", 5}, {"MB", 1000}}, [=] {
    return [=] {
      const Usage usage = run(Workshop());
      return Readings{{"seconds", usage.seconds}, {"MB", usage.bytes / 1e6}};
    };
  });
}

}  // namespace

void add_limit_goals() {
  const std::vector<CostlyFile> files{
      {"crossing-slabs.txt", 3},         {"cycle-fan.vox", 2},
      {"instances-2M.vox", 0},           {"instances-65M.vox", 3},
      {"full.vox", 0, full_model},       {"frames.fold", 3, inheriting_frames},
      {"short.binvox", 2, short_binvox}, {"elements.ply", 0, many_elements},
      {"wide-title.csv", 0, wide_title}};
  for (const CostlyFile& file : files) {
    add_limit_goal(file.name, [=](const Workshop& shop) {
      std::filesystem::path path =
          std::filesystem::path(ORTHOUNFOLD_EXPECTED) / "../costly" / file.name;
      if (file.bytes != nullptr) detail::write_file(path = shop.folder() / file.name, file.bytes());
      return shop.run({"count", path}, file.status);
    });
  }
  add_limit_goal("huge.png", [](const Workshop& shop) {
    return shop.run({"draw", shop.mesh("menger", 1), "--algorithm", "grid", "--page", "5000x5000",
                     "--unit", "200", "-o", "huge.png"});
  });
}

}  // namespace orthounfold::goals
