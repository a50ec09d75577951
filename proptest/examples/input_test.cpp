#include <algorithm>
#include <bit>

#include <fmt/format.h>

#include "proptest/examples/support.hpp"
#include "proptest/fuzz/parsers.hpp"
#include "proptest/oracles/readers.hpp"

namespace orthounfold::examples {
namespace {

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
    const std::string format = extension;
    const std::string text = saved(solid, extension);
    std::string upper = text;
    if (format != ".fold")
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
    EXPECT_TRUE(parse(".ply", bytes).solid ==
                boxes({{{-2, 0, 0}, {1, 1, 3}}, {{-1, 1, 1}, {0, 2, 2}}}));
    EXPECT_TRUE(fails(ErrorKind::syntax, "ends early",
                      [&] { parse(".ply", bytes.substr(0, bytes.size() - 3)); }));
  }
}

TEST(Input, TheHeaderOfABinaryPlyMayBeIndentedAndLong) {
  const std::string ply = read_file(data("inputs/openscad-via-assimp.ply"));
  ASSERT_TRUE(contains(ply, "\nformat binary"));
  std::string elements;
  for (int i = 0; i < 100'000; ++i) elements += fmt::format("element e{} 1\n", i);
  const LoadedAnySolid loaded = parse(".ply", replaced(replaced(ply, "\nformat ", "\n\tformat  "),
                                                       "end_header", elements + "  end_header "));
  EXPECT_TRUE(loaded.solid == parse(".ply", ply).solid);
  EXPECT_TRUE(has_note(loaded, "'e0' (and 99999 more)"));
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
    EXPECT_TRUE(parse(extension, text).solid == solid);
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
  for (const std::string before : {"", "# made by hand\n\n", "\xEF\xBB\xBF  "})
    EXPECT_TRUE(parse(".off", before + bytes).solid == step()) << before;
}

// Without the number of edges, the last coordinate would be the size of a first face that swallows
// the true one. So every word is accounted for either way.
TEST(Input, OffWithOneWordOnEachLine) {
  const Polyhedron box = boxes({{{0, 0, 0}, {5, 5, 5}}});
  EXPECT_TRUE(parse(".off", replaced(saved(box, ".off"), " ", "\n")).solid == box);
}

TEST(Input, Dialects) {
  const std::string off = saved(step(), ".off");
  const std::string obj = saved(step(), ".obj");
  const std::string stl = saved(step(), ".stl");
  const std::vector<std::pair<std::string, std::string>> cases{
      {".off", replaced(off, "OFF\n", "OFF ")},
      {".off", replaced(off, "OFF\n", "OFF")},
      {".off", replaced(off, "OFF\n", "# no keyword\n")},
      {".off", replaced(replaced(off, "\n", " 0.5 0.5 0.5 1\n"), "OFF 0.5 0.5 0.5 1", "COFF")},
      {".obj", "mtllib C:\\models\\\n" +
                   replaced(replaced(obj, "f ", "usemtl a\nf\t\\\n"), "v ", "vn 0 0 1\nv  ") +
                   "l 1 2\nv 1e17 0.123 0\n"},
      {".stl", replaced(stl, "solid orthounfold", "solid a facet with a vertex")},
      {".stl", replaced(stl, "\n", " ")},
      {".stl", stl + stl},
      {".stl", replaced(stl + stl, "solid ", "solid")},
      {".csv", "# a step\n(0, 0, 0, 3, 1, 3),\n\n1, 1, 1 // on top\n"},
      {".csv",
       "sep=;\nParts 2026\nname;Z min (mm);Z max;x_min;x_max;\"y min\";y "
       "max;\n;;;;\nbase;0;3;0;3;0;1,0;\n\"a;b\";1;2;1;2;0,5;2\n"},
      {".csv", "\t0\t0\t0\t3\t1\t3\n1\t\t1\t\t1\n"},
      {".csv", "x,y,z,dx,dy,dz\n0,0,0,3,1,3\n1,1,1,1,1,1\n"},
  };
  for (const auto& [format, text] : cases) EXPECT_TRUE(parse(format, text).solid == step()) << text;
}

TEST(Input, SaysWhatIsWrongAndWhere) {
  struct Refusal {
    std::string format;
    std::string text;
    std::string words;
    ErrorKind kind = ErrorKind::syntax;
  };
  const std::string off = saved(step(), ".off");
  const std::string stl = saved(step(), ".stl");
  const std::vector<Refusal> cases{
      {".off", "OFF\n8 1000000000 0\n0 0 0\n0 0 0\n", "1000000000 faces claimed at line 2"},
      {".off", "<html>", "not an OFF file"},
      {".off", off + "3 0 1 2\n", "more than the"},
      {".off", replaced(off, "3 1 3\n", "3 1,5 3\n"), "with a point"},
      {".off", replaced(off, "3 1 3\n", "3 1e19 3\n"), "10^18", ErrorKind::limit},
      {".obj", "v 0 0 0\nf 1 1 -2\n", "-2 is out of range (-1 to -1) at line 2"},
      {".obj", "v 0 0\n", "fewer than 3 coordinates at line 1"},
      {".stl", stl.substr(0, stl.size() / 2), "ends early"},
      {".stl", std::string(80, '\0') + "\xFF\xFF\xFF\x7F", "claims 2147483647 triangles"},
      {".ply", "ply\nformat ascii 1.0\nelement face 1000000000\nend_header\n", "line 3"},
      {".fold", R"({"vertices_coords": [[0, 0, "a"]], "faces_vertices": []})",
       "vertices_coords[0]"},
      {".fold", R"({"vertices_coords": [[0, 0]], "faces_vertices": []})", "three-dimensional",
       ErrorKind::empty},
      {".csv", "O 0 0\n1 0 0\n", "'O' is not a number at line 1"},
      {".csv", "0 0 0\n1 0\n", "2 fields"},
      {".csv", "0,,0\n", "line 1"},
      {".csv", "0,0,0\n0,(1),0\n", "'(1)'"},
      {".csv", "0,0,0\n#N/A,1,0\n", "line 2"},
      {".csv", "0;0;0;0,5;1.200;1\n", "'1.200' may mark thousands"},
      {".csv", "x\ty\tz\tid\n0\t\t1\t5\n", "'' is not a number at line 2"},
      {".csv", "0;0;1,000\n", "decimals or thousands"},
      {".csv", "0 1 0 1 0 1\n", "y0 < y1"},
      {".csv", "x y z width height depth\n0 0 0 2 2 2\n", "dx, dy and dz"},
  };
  for (const Refusal& test : cases)
    EXPECT_TRUE(fails(test.kind, test.words, [&] { parse(test.format, test.text); })) << test.text;
}

TEST(Input, ANumberMattersOnlyAsTheCoordinateOfAUsedVertex) {
  const std::string obj = saved(step(), ".obj");
  const std::string off = saved(step(), ".off");
  const std::size_t count = step().to_mesh().points.size();
  const std::string ply = replaced(saved(step(), ".ply"), fmt::format("vertex {}", count),
                                   fmt::format("vertex {}", count + 1));
  for (const std::string odd : {"nan", "-nan(ind)", "Infinity", "-1.#IND00", "3.4e38"}) {
    SCOPED_TRACE(odd);
    const std::string three = fmt::format("{0} {0} {0}\n", odd);
    const auto with_last_vertex = [&](std::string text) {
      std::size_t at = text.size() - 1;
      for (std::size_t i = 0; i < step().to_mesh().face_count(); ++i) at = text.rfind('\n', at - 1);
      return text.insert(at + 1, three);
    };
    const std::vector<std::pair<std::string, std::string>> cases{
        {".obj", fmt::format("{}v {}", obj, three)},
        {".obj", replaced(obj, "3 1 3\n", "3 1 3 " + three)},
        {".off", replaced(off, "3 1 3\n", "3 1 3 " + three)},
        {".off", with_last_vertex(replaced(off, fmt::format("OFF\n{}", count),
                                           fmt::format("OFF\n{}", count + 1)))},
        {".ply", with_last_vertex(ply)}};
    for (const auto& [format, text] : cases)
      EXPECT_TRUE(parse(format, text).solid == step()) << text;
    for (const std::string format : {".obj", ".off", ".ply", ".stl"}) {
      EXPECT_TRUE(fails(odd == "3.4e38" ? ErrorKind::limit : ErrorKind::syntax, odd, [&] {
        parse(format, replaced(saved(step(), format), "3 1 3\n", "3 1 " + odd + "\n"));
      })) << format;
    }
  }
  const std::string fold = saved(step(), ".fold");
  EXPECT_TRUE(
      parse(".fold", replaced(fold, "],\n\"edges_vertices", ", [null, 1e30, 0]], \"edges_vertices"))
          .solid == step());
  EXPECT_TRUE(fails(ErrorKind::syntax, "'null' is not a number at vertices_coords",
                    [&] { parse(".fold", replaced(fold, "[3, 1, 3]", "[3, null, 3]")); }));
}

TEST(Input, ANamedFormatOverridesTheExtension) {
  const ScratchFolder folder;
  write_file(folder / "a.obj", saved(step(), ".off"));
  EXPECT_TRUE(read_any_solid(folder / "a.obj", {}, {.format = "OFF"}).solid == step());
  EXPECT_TRUE(fails(ErrorKind::usage, "'step' is no mesh format",
                    [&] { read_any_solid(folder / "a.obj", {}, {.format = "step"}); }));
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

TEST(Input, EachReportedFileGetsItsAnswer) {
  const std::map<std::string, std::string> words{
      {"greek-delta.csv", "'Δx'"},
      {"r-write-table.txt", "wider than the header"},
      {"german-error-cell.csv", "'#NV' is not a number at line 3"},
      {"short-count.ply", "past their count"},
      {"two-offs.off", "past that count"},
      {"colour-columns.xyz", "six columns without names were read as boxes"},
      {"voxel-centres-pitch-half.xyz", "0.5 apart"},
      {"turned.obj", "turned against the axes, by about 45 degrees"},
      {"inner-wall.obj", "a wall inside the solid was left out"},
      {"occupancy-header.csv", "rows whose value is 0"},
      {"voxel-points.ply", "the points were read as unit cubes"},
      {"pandas-default-header.csv", "the first row, 0,1,2, may be a header"},
      {"dense-grid.txt", "the rows look like a grid of 0 and 1"},
      {"colour-zero.vox", "a voxel has colour 0"},
      {"teardown.vox", "compressed TDCZ chunks"},
      {"material-air.csv",
       "fill a whole box, so if a value means empty space, use --empty material=AIR"},
      {"block-air.csv", "--empty block=minecraft:air"},
      {"id-zero.csv", "--empty id=0"},
      {"value-minus.csv", "--empty label=-1"},
      {"rows-in-batch.npy", "(1, 5, 3) may list cubes"},
      {"small-rows-in-batch.npy", "(1, 3, 3) may list cubes"},
      {"free-label.npy", "the whole box; if a value means empty space, use --empty 17"},
      {"flat-mask-4x3.npy", "flat mask"},
      {"open3d-grid.ply", "voxel_size 5"},
      {"unequal-pitch.npy", "spacing differs between the axes"},
      {"scanned-cloud.ply", "on no grid"},
      {"count-first.txt", "line 1: taken as the number of rows"},
      {"rows-with-label.npy", "fourth column was not used"},
      {"noise-fin.obj", "try --tolerance"},
      {"index-and-position.csv", "'x' and 'pos_x' are no low and high corner"},
      {"column-b.csv", "'b' varies, and was not used"},
      {"pitch-one-63rd.npy", "use --cube-size 0.015873"},
      {"plus-with-inner-walls.off", "walls inside the solid were left out"},
      {"sheet.off", "(1, 2, 0) to (2, 2, 1)"}};
  const auto rows = read_index("reported/index.csv");
  ASSERT_EQ(rows.size(), 66U);
  for (const auto& row : rows) {
    SCOPED_TRACE(row.at("file"));
    const auto read = [&] { return read_any_solid(data("reported/" + row.at("file"))); };
    if (row.at("answer") == "read" || row.at("file") == "occupancy-header.csv") {
      EXPECT_EQ(std::to_string(read().solid.vertex_count()), row.at("vertices"));
      EXPECT_EQ(area_of(read().solid), row.at("area"));
      EXPECT_TRUE(!words.contains(row.at("file")) || has_note(read(), words.at(row.at("file"))));
      continue;
    }
    try {
      EXPECT_TRUE(has_note(read(), words.at(row.at("file"))));
      EXPECT_EQ(row.at("answer"), "note-or-refuse");
    } catch (const Error& error) {
      EXPECT_TRUE(contains(error.what(), words.at(row.at("file")))) << error.what();
    }
  }
}

TEST(Input, FoldKeepsLongDecimals) {
  const Solid solid = read_any_solid(data("reported/long-decimal.fold"), {"0"}).solid;
  EXPECT_TRUE(verify(solid, read_net(data("reported/long-decimal-net.json"))).valid());
  EXPECT_TRUE(fails(ErrorKind::syntax, "not an integer",
                    [] { read_net(data("reported/fraction-net.json")); }));
}

TEST(Input, CubesOfAnotherSize) {
  const LoadedAnySolid loaded =
      read_any_solid(data("reported/voxel-centres-pitch-half.xyz"), {.cube_size = "0.5"});
  EXPECT_EQ(area_of(loaded.solid), "3.5");
  EXPECT_TRUE(loaded.notes.empty());
  EXPECT_TRUE(
      fails(ErrorKind::disconnected, "--cube-size 2", [] { parse(".txt", "0 0 0\n2 0 0\n"); }));
}

TEST(Input, ListsGuessAtNothing) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"cx,cy,cz,dx,dy,dz\n0,0,0,1,1,1\n", "'cx'"},
      {"# x y z delta_x delta_y delta_z\n1 1 1 3 3 3\n", "'delta_x'"},
      {"x (centre),y (centre),z (centre)\n0,0,0\n", "not known"},
      {"left,front,bottom,w,d,h\n1,1,1,3,3,3\n", "not known"},
      {"x (mm),y (mm),z (cm)\n0,0,0\n", "different units"},
      {"x,y,z\nmm,mm,mm\n0,0,0\n", "'mm' is not a number at line 2"},
      {"x,y,z,name\n0,0,0\n", "narrower than the header"},
      {"1 O 1\n0 0 0\n", "'O' is not a number at line 1"},
      {"0,0,0\n1;0;0\n2,0,0\n", "line 2"},
      {"x,y,z,name\n0,0,0,\"open\n1,0,0,b\n", "never closed at line 2"}};
  for (const auto& test : cases)
    EXPECT_TRUE(fails(ErrorKind::syntax, test.second, [&] { parse(".csv", test.first); }))
        << test.first;
  EXPECT_TRUE(has_note(parse(".csv", "0,0,0\n# 1,0,0\n"), "line 2: taken as a comment"));
  EXPECT_TRUE(
      has_note(parse(".csv", "name,x,y,z\na,1,0,0\nb,2,0,0\n"), "'name' varies, and was not used"));
  EXPECT_TRUE(parse(".csv", "x,y,z,mass\n0,0,0,1\n1,0,0,1\n").notes.empty());
  EXPECT_TRUE(has_note(parse(".csv", "x,y,z,name\n0,0,0,\"a\n1,0,0,b\"\n"), "looks like a row"));
}

TEST(Input, DataPastACountIsAnErrorInBinaryFilesToo) {
  const std::string stl = read_file(data("inputs/binary-blank-header.stl"));
  EXPECT_TRUE(parse(".stl", stl + std::string(7, '\0')).solid == step());
  EXPECT_TRUE(fails(ErrorKind::syntax, "past that count", [&] { parse(".stl", stl + "x"); }));
  const std::string ply = read_file(data("inputs/openscad-via-assimp.ply"));
  EXPECT_TRUE(
      fails(ErrorKind::syntax, "past their count", [&] { parse(".ply", ply + "\3abcdefghijkl"); }));
}

/// In thousandths, which is exact for these files.
Solid as_cgal_reads(const std::filesystem::path& path) {
  const proptest::PolygonSoup soup = proptest::read_with_cgal(path).value();
  Mesh mesh{.decimals = 3};
  for (const auto& [x, y, z] : soup.points)
    mesh.points.push_back({std::llround(1000 * x), std::llround(1000 * y), std::llround(1000 * z)});
  for (const auto& polygon : soup.polygons)
    mesh.add_face(std::vector<Index>(polygon.begin(), polygon.end()));
  return Solid::from_mesh(mesh);
}

TEST(Input, CgalReadsWhatWeReadAndWrite) {
  for (const std::string name :
       {"cup.off", "ring.off", "t-junctions.off", "concave-faces.obj", "relative-indices.obj",
        "overlapping-shells.obj", "inches.stl", "binary-blank-header.stl", "openscad.stl",
        "openscad-via-assimp.ply"})
    EXPECT_TRUE(as_cgal_reads(data("inputs/" + name)) ==
                read_any_solid(data("inputs/" + name)).solid)
        << name;
  const ScratchFolder folder;
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    const Solid solid = Solid::from_boxes(family_named("percolation").boxes(60, seed), 2);
    for (const char* name : {"a.off", "a.obj", "a.stl", "a.ply"}) {
      write_solid(solid, folder / name);
      EXPECT_TRUE(as_cgal_reads(folder / name) == solid) << name << seed;
      EXPECT_TRUE(read_any_solid(folder / name).solid == solid) << name << seed;
    }
  }
}

}  // namespace
}  // namespace orthounfold::examples
