#include <algorithm>
#include <bit>
#include <functional>

#include <fmt/format.h>

#include "generators/random.hpp"
#include "orthounfold/io/raw_mesh.hpp"
#include "proptest/examples/support.hpp"
#include "proptest/fuzz/parsers.hpp"

namespace orthounfold::examples {
namespace {

using detail::MeshFormat;

LoadedSolid parse(MeshFormat format, const std::string& bytes, const ReadOptions& options = {}) {
  return detail::parse_solid(bytes, format, options);
}

std::string saved(const Polyhedron& solid, const std::string& extension) {
  const ScratchFolder folder;
  write_solid(solid, folder / ("solid" + extension));
  return read_file(folder / ("solid" + extension));
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos;
       at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

std::string area_of(const Polyhedron& solid) {
  Int128 area = 0;
  for (const Face& face : solid.faces()) {
    const Point low = solid.grid().point(face.low);
    const Point high = solid.grid().point(face.high);
    const int u = (axis_of(face.normal) + 1) % 3;
    area += Int128{high[u] - low[u]} * (high[(u + 1) % 3] - low[(u + 1) % 3]);
  }
  return decimal_text(area, power_of_ten(2 * solid.grid().decimals));
}

/// The solid as OFF, with each coordinate written by `print`.
std::string off_with(const Polyhedron& solid, const std::function<std::string(double)>& print) {
  const Mesh mesh = solid.to_mesh();
  std::string text = fmt::format("OFF\n{} {} 0\n", mesh.points.size(), mesh.face_count());
  for (const Point& point : mesh.points) {
    for (const Coordinate value : point)
      text += print(static_cast<double>(value) / static_cast<double>(power_of_ten(mesh.decimals))) +
              " ";
    text += '\n';
  }
  const std::string plain = saved(solid, ".off");
  std::size_t faces = 0;
  for (std::size_t line = 0; line < mesh.points.size() + 2; ++line)
    faces = plain.find('\n', faces) + 1;
  return text + plain.substr(faces);
}

template <class Value>
void put(std::string& bytes, Value value, bool big_endian) {
  auto raw = std::bit_cast<std::array<char, sizeof(Value)>>(value);
  if (big_endian != (std::endian::native == std::endian::big)) std::ranges::reverse(raw);
  bytes.append(raw.begin(), raw.end());
}

TEST(Input, EachReferenceFileGetsItsAnswer) {
  const std::map<std::string, std::pair<ErrorKind, std::string>> refusals{
      {"open.off", {ErrorKind::open_surface, "at (0, 0, 0)"}},
      {"edge-contact.off", {ErrorKind::non_manifold_edge, "(1, 1, 0) to (1, 1, 1)"}},
      {"corner-contact.off", {ErrorKind::non_manifold_vertex, "(1, 1, 1)"}},
      {"ring.off", {ErrorKind::genus, "genus 1"}},
      {"two-solids.off", {ErrorKind::disconnected, "2 separate surfaces"}},
      {"cavity.off", {ErrorKind::cavity, "inner cavity"}},
      {"rotated.off", {ErrorKind::not_orthogonal, "face 1"}},
      {"not-a-number.obj", {ErrorKind::syntax, "'nan' is not a number at line 8"}},
      {"bad-index.obj", {ErrorKind::syntax, "99 is out of range"}},
      {"truncated.stl", {ErrorKind::syntax, "ends early"}},
      {"empty.stl", {ErrorKind::empty, "is empty"}}};
  const auto rows = read_index("inputs/index.csv");
  ASSERT_EQ(rows.size(), 28U);
  for (const auto& row : rows) {
    SCOPED_TRACE(row.at("file"));
    const auto read = [&] { return read_solid(data("inputs/" + row.at("file"))).solid; };
    if (row.at("exit") == "0") {
      EXPECT_EQ(std::to_string(read().vertex_count()), row.at("vertices"));
      EXPECT_EQ(area_of(read()), row.at("area"));
    } else {
      EXPECT_TRUE(
          fails(refusals.at(row.at("file")).first, refusals.at(row.at("file")).second, read));
    }
  }
}

TEST(Input, EveryFormatSurvivesEveryWayOfSavingText) {
  const Polyhedron solid = Polyhedron::from_boxes(family_named("blob").boxes(20, 4), 1);
  const auto widened = [](const std::string& text, std::string bytes, std::size_t width,
                          std::size_t place) {
    for (const char c : text) bytes += std::string(width, '\0').replace(place, 1, 1, c);
    return bytes;
  };
  for (const char* extension : {".off", ".obj", ".stl", ".ply", ".fold", ".csv", ".tsv", ".txt"}) {
    const MeshFormat format = detail::mesh_format_of(std::string("a") + extension);
    const std::string text = saved(solid, extension);
    std::string upper = text;
    if (format != MeshFormat::fold)
      std::ranges::transform(text, upper.begin(), [](unsigned char c) { return std::toupper(c); });
    const std::vector<std::string> ways{text,
                                        upper,
                                        "\xEF\xBB\xBF" + text,
                                        replaced(text, "\n", "\r\n"),
                                        replaced(text, "\n", "\r"),
                                        replaced(text, "\n", "  \n\n"),
                                        text.substr(0, text.size() - 1),
                                        text + "\x1A",
                                        widened(text, "\xFF\xFE", 2, 0),
                                        widened(text, "\xFE\xFF", 2, 1),
                                        widened(text, "", 2, 0),
                                        widened(text, std::string("\xFF\xFE\0\0", 4), 4, 0)};
    for (std::size_t i = 0; i < ways.size(); ++i) {
      SCOPED_TRACE(fmt::format("{}, way {}", extension, i));
      EXPECT_TRUE(parse(format, ways[i]).solid == solid);
    }
  }
}

TEST(Input, BinaryPlyInEitherByteOrderWithAnyTypes) {
  const Mesh mesh = step().to_mesh();
  for (const bool big : {false, true}) {
    std::string bytes = fmt::format(
        "ply\r\nformat binary_{}_endian 1.0\r\ncomment end_header\r\nelement vertex {}\r\nproperty "
        "uchar red\r\nproperty double z\r\n"
        "property float y\r\nproperty short x\r\nelement face {}\r\nproperty list uchar ushort "
        "vertex_index\r\n"
        "property list uchar float texcoord\r\nend_header\r\n",
        big ? "big" : "little", mesh.points.size(), mesh.face_count());
    for (const Point& point : mesh.points) {
      bytes += '\n';
      put(bytes, static_cast<double>(point[2]), big);
      put(bytes, static_cast<float>(point[1]), big);
      put(bytes, static_cast<std::int16_t>(point[0] - 2), big);
    }
    for (std::size_t i = 0; i < mesh.face_count(); ++i) {
      bytes += static_cast<char>(mesh.face(i).size());
      for (const Index point : mesh.face(i)) put(bytes, static_cast<std::uint16_t>(point), big);
      bytes += '\1';
      put(bytes, 0.5F, big);
    }
    EXPECT_TRUE(parse(MeshFormat::ply, bytes).solid ==
                boxes({{{-2, 0, 0}, {1, 1, 3}}, {{-1, 1, 1}, {0, 2, 2}}}));
    EXPECT_TRUE(fails(ErrorKind::syntax, "ends early",
                      [&] { parse(MeshFormat::ply, bytes.substr(0, bytes.size() - 3)); }));
  }
}

TEST(Input, RealExportsOfOneModelAgree) {
  const Polyhedron solid = read_solid(data("inputs/openscad.off")).solid;
  EXPECT_EQ(solid.vertex_count(), 40U);
  for (const std::string name :
       {"openscad.stl", "openscad-binary.stl", "openscad-via-assimp.ply"}) {
    EXPECT_TRUE(read_solid(data("inputs/" + name)).solid == solid) << name;
  }
}

TEST(Input, FilesOfSeveralMegabytes) {
  const Polyhedron solid = make("star", 14'000);
  for (const std::string extension : {".off", ".stl"}) {
    const std::string text = saved(solid, extension);
    ASSERT_GT(text.size(), 1U << 22);
    EXPECT_TRUE(parse(detail::mesh_format_of("a" + extension), text).solid == solid);
  }
}

TEST(Input, BinaryOff) {
  const Mesh mesh = step().to_mesh();
  std::string bytes = "OFF BINARY\n";
  for (const std::size_t count : {mesh.points.size(), mesh.face_count(), std::size_t{0}})
    put(bytes, static_cast<Index>(count), true);
  for (const Point& point : mesh.points) {
    for (const Coordinate value : point) put(bytes, static_cast<float>(value), true);
  }
  for (std::size_t i = 0; i < mesh.face_count(); ++i) {
    put(bytes, static_cast<Index>(mesh.face(i).size()), true);
    for (const Index point : mesh.face(i)) put(bytes, point, true);
    put(bytes, Index{0}, true);
  }
  EXPECT_TRUE(parse(MeshFormat::off, bytes).solid == step());
}

TEST(Input, Dialects) {
  const std::string off = saved(step(), ".off");
  const std::string obj = saved(step(), ".obj");
  const std::string stl = saved(step(), ".stl");
  const std::vector<std::pair<MeshFormat, std::string>> cases{
      {MeshFormat::off, replaced(off, "OFF\n", "OFF ")},
      {MeshFormat::off, replaced(off, "OFF\n", "OFF")},
      {MeshFormat::off, replaced(off, "OFF\n", "# no keyword\n")},
      {MeshFormat::off,
       replaced(replaced(off, "\n", " 0.5 0.5 0.5 1\n"), "OFF 0.5 0.5 0.5 1", "COFF")},
      {MeshFormat::obj,
       "mtllib C:\\models\\\n" +
           replaced(replaced(obj, "f ", "usemtl a\nf\t\\\n"), "v ", "vn 0 0 1\nv  ") +
           "l 1 2\nv 1e17 0.123 0\n"},
      {MeshFormat::stl, replaced(stl, "solid orthounfold", "solid a facet with a vertex")},
      {MeshFormat::stl, replaced(stl, "\n", " ")},
      {MeshFormat::stl, stl + stl},
      {MeshFormat::box_list, "# a step\n(0, 0, 0, 3, 1, 3),\n\n1 1 1 // on top\n"},
      {MeshFormat::box_list,
       "sep=;\nParts 2026\nname;Z min (mm);Z max;x_min;x_max;\"y min\";y "
       "max;\n;;;;\nbase;0;3;0;3;0;1,0;\n\"a;b\";1;2;1;2;0,5;2\n"},
      {MeshFormat::box_list, ",0,0,0,3,1,3\n1\t\t1\t\t1\n"},
      {MeshFormat::box_list, "x,y,z,dx,dy,dz\n0,0,0,3,1,3\n1,1,1,1,1,1\n"},
  };
  for (const auto& [format, text] : cases) EXPECT_TRUE(parse(format, text).solid == step()) << text;
}

TEST(Input, SaysWhatIsWrongAndWhere) {
  struct Refusal {
    MeshFormat format;
    std::string text;
    std::string words;
    ErrorKind kind = ErrorKind::syntax;
  };
  const std::string off = saved(step(), ".off");
  const std::string stl = saved(step(), ".stl");
  const std::vector<Refusal> cases{
      {MeshFormat::off, "OFF\n8 1000000000 0\n0 0 0\n0 0 0\n",
       "1000000000 faces claimed at line 2"},
      {MeshFormat::off, "<html>", "not an OFF file"},
      {MeshFormat::off, off + "3 0 1 2\n", "more than the"},
      {MeshFormat::off, replaced(off, "3 1 3\n", "3 1,5 3\n"), "with a point"},
      {MeshFormat::off, replaced(off, "3 1 3\n", "3 1e19 3\n"), "10^18", ErrorKind::limit},
      {MeshFormat::obj, "v 0 0 0\nf 1 1 -2\n", "-2 is out of range (-1 to -1) at line 2"},
      {MeshFormat::obj, "v 0 0\n", "fewer than 3 coordinates at line 1"},
      {MeshFormat::stl, stl.substr(0, stl.size() / 2), "ends early"},
      {MeshFormat::stl, std::string(80, '\0') + "\xFF\xFF\xFF\x7F", "claims 2147483647 triangles"},
      {MeshFormat::ply, "ply\nformat ascii 1.0\nelement face 1000000000\nend_header\n", "line 3"},
      {MeshFormat::fold, R"({"vertices_coords": [[0, 0, "a"]], "faces_vertices": []})",
       "vertices_coords[0]"},
      {MeshFormat::fold, R"({"vertices_coords": [[0, 0]], "faces_vertices": []})",
       "three-dimensional", ErrorKind::empty},
      {MeshFormat::box_list, "O 0 0\n1 0 0\n", "'O' is not a number at line 1"},
      {MeshFormat::box_list, "0 0 0\n1 0\n", "2 fields"},
      {MeshFormat::box_list, "0,,0\n", "line 1"},
      {MeshFormat::box_list, "0,0,0\n0,(1),0\n", "'(1)'"},
      {MeshFormat::box_list, "0,0,0\n#N/A,1,0\n", "line 2"},
      {MeshFormat::box_list, "0;0;0;0,5;1.200;1\n", "'1.200' may mark thousands"},
      {MeshFormat::box_list, "x\ty\tz\tid\n0\t\t1\t5\n", "'' is not a number at line 2"},
      {MeshFormat::box_list, "0;0;1,000\n", "decimals or thousands"},
      {MeshFormat::box_list, "0 1 0 1 0 1\n", "y0 < y1"},
      {MeshFormat::box_list, "x y z width height depth\n0 0 0 2 2 2\n", "dx, dy and dz"},
  };
  for (const Refusal& test : cases)
    EXPECT_TRUE(fails(test.kind, test.words, [&] { parse(test.format, test.text); })) << test.text;
}

TEST(Input, RefusesAHugeFileUnread) {
  const ScratchFolder folder;
  write_file(folder / "huge.stl", "");
  std::filesystem::resize_file(folder / "huge.stl", max_mesh_file_bytes + 1);
  EXPECT_TRUE(fails(ErrorKind::limit, "2 GiB", [&] { read_solid(folder / "huge.stl"); }));
}

TEST(Input, WhatTheFuzzerFoundIsHarmless) {
  EXPECT_EQ(fuzz::feed_parsers(saved(step(), ".fold")), 1U);
  for (const auto& file : std::filesystem::directory_iterator(data("../fuzz/found"))) {
    EXPECT_NO_THROW(fuzz::feed_parsers(read_file(file.path()))) << file;
  }
}

TEST(Snapping, LeavesExactInputAlone) {
  const std::vector<Polyhedron> solids{
      boxes({{{0, 0, 0}, {max_coordinate, 1, max_coordinate - 1}},
             {{1, 1, 0}, {max_coordinate - 1, 2, 1}}}),
      boxes({{{0, 0, 0}, {1'000'000, 12'345, 254}}, {{10'001, 0, 0}, {10'002, 20'000, 100'001}}},
            3),
      boxes({{{0, 0, 0}, {1'000'000'000, 1'000'000'000, 1}}}, 6),
      boxes({{{0, 0, 0}, {10'000'000, 10'000'000, 10'000'000}},
             {{0, 0, 0}, {5'000'000, 5'000'000, 10'000'001}}},
            7),
      boxes({{{40'000'005, 0, 0}, {40'000'015, 10, 10}}}, 1),
      boxes({{{0, 0, 0}, {333'333'333'333'333'333, max_coordinate / 10, max_coordinate / 10}}},
            18)};
  for (const Polyhedron& solid : solids) {
    for (const char* extension : {".off", ".stl", ".ply", ".csv"}) {
      const LoadedSolid loaded =
          parse(detail::mesh_format_of(std::string("a") + extension), saved(solid, extension));
      EXPECT_TRUE(loaded.solid == solid)
          << extension << " with " << solid.grid().decimals << " decimals";
      EXPECT_TRUE(loaded.notes.empty()) << loaded.notes.front();
    }
  }
  EXPECT_TRUE(parse(MeshFormat::off, saved(solids[0], ".off"), {"5"}).solid == solids[0]);
}

TEST(Snapping, RecoversTheDecimalsThatWereMeant) {
  std::vector<Box> list = family_named("blob").boxes(40, 2);
  for (Box& box : list) {
    for (Point* end : {&box.low, &box.high})
      *end = {254 * (*end)[0] - 747, 127 * (*end)[1] + 100'001, 3 * (*end)[2]};
  }
  const Polyhedron solid = boxes(list, 1);
  Random random(1);
  const auto noise = [&] { return random.between(-1000, 1000) / 1000.0; };
  const std::vector<std::function<std::string(double)>> printers{
      [](double value) { return fmt::format("{}", double{static_cast<float>(value)}); },
      [](double value) { return fmt::format("{:.9g}", static_cast<float>(value)); },
      [](double value) { return fmt::format("{:.6f}", static_cast<float>(value)); },
      [](double value) { return fmt::format("{}", value / 3 * 3 + 0.1 + 0.2 - 0.3); },
      [&](double value) { return fmt::format("{}", value + 1e-13 * noise()); },
      [&](double value) { return fmt::format("{:.7f}", value + 1e-5 * noise()); }};
  for (std::size_t i = 0; i < printers.size(); ++i) {
    const LoadedSolid loaded = parse(MeshFormat::off, off_with(solid, printers[i]));
    EXPECT_TRUE(loaded.solid == solid) << i;
    EXPECT_EQ(loaded.notes.size(), 1U) << i;
  }
  const std::string coarse =
      off_with(solid, [&](double value) { return fmt::format("{}", value + 0.01 * noise()); });
  EXPECT_TRUE(
      fails(ErrorKind::not_orthogonal, "axis-parallel", [&] { parse(MeshFormat::off, coarse); }));
  EXPECT_TRUE(parse(MeshFormat::off, coarse, {"0.02"}).solid == solid);
}

TEST(Snapping, SaysWhenItDropsAFeature) {
  const Polyhedron ledge =
      boxes({{{0, 0, 0}, {1000, 1000, 1000}}, {{0, 0, 0}, {500, 1000, 1001}}}, 3);
  const LoadedSolid loaded = parse(MeshFormat::off, saved(ledge, ".off"), {"0.01"});
  EXPECT_EQ(loaded.solid.vertex_count(), 8U);
  ASSERT_EQ(loaded.notes.size(), 2U);
  EXPECT_TRUE(contains(loaded.notes[1], "dropped")) << loaded.notes[1];
}

TEST(Snapping, SaysWhenItClosesAGapBetweenBoxes) {
  const LoadedSolid loaded = parse(MeshFormat::box_list, "0 0 0 1 1 1\n1.000001 0 0 2 1 1\n");
  EXPECT_EQ(loaded.solid.vertex_count(), 8U);
  ASSERT_EQ(loaded.notes.size(), 2U);
  EXPECT_TRUE(contains(loaded.notes[1], "x = 1 and 1.000001")) << loaded.notes[1];
}

TEST(Snapping, CanBeTurnedOff) {
  EXPECT_TRUE(fails(ErrorKind::not_orthogonal, "face",
                    [] { read_solid(data("inputs/rounding-noise.obj"), {"0"}); }));
  EXPECT_TRUE(fails(ErrorKind::usage, "'-1'", [] { read_solid(data("inputs/cup.off"), {"-1"}); }));
}

}  // namespace
}  // namespace orthounfold::examples
