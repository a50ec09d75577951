// A solid that is written in a random dialect is read as that solid, or refused: never as another.
// A dialect that the manual allows must not be refused either.

#include <algorithm>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "orthounfold/core/random.hpp"
#include "orthounfold/generators.hpp"
#include "orthounfold/io/mesh/formats.hpp"
#include "proptest/properties/search.hpp"

namespace orthounfold::proptest {
namespace {

using Words = std::vector<std::string>;

class Writer {
 public:
  explicit Writer(std::uint64_t seed)
      : random_(seed),
        solid_(Solid::from_boxes(family_named("percolation").boxes(random_.between(2, 14), seed),
                                 static_cast<int>(seed % 2))) {
    // One shell for each box, so that losing the last rows would leave a closed surface.
    for (const Box& box : solid_.to_boxes()) {
      const Mesh shell = Solid::from_boxes(std::array{box}).to_mesh();
      for (std::size_t i = 0; i < shell.face_count(); ++i) {
        std::vector<std::size_t>& face = faces_.emplace_back();
        for (const Index point : shell.face(i)) face.push_back(points_.size() + point);
      }
      for (const Point& point : shell.points) points_.push_back(words_of(point));
    }
  }

  [[nodiscard]] const Solid& solid() const { return solid_; }
  bool may_be_refused = false;

  std::string text_of(std::string_view extension) {
    if (extension == ".csv") return saved(list());
    if (const int times = random_.between(0, 7); times < 2) {
      std::vector<std::vector<std::size_t>> twice;
      for (const std::vector<std::size_t>& face : faces_) {
        twice.insert(twice.end(), 2, face);
        if (times == 1) std::ranges::reverse(twice.back());
      }
      faces_ = twice;
      may_be_refused = true;  // Shells that share a face are then hard to tell apart.
    }
    if (extension == ".off") return saved(off());
    if (extension == ".obj") return saved(obj());
    if (extension == ".ply") return saved(ply());
    return saved(extension == ".stl" ? stl() : fold());
  }

 private:
  bool sometimes() { return random_.one_in(3); }
  bool hazard() {
    const bool taken = random_.one_in(8);
    may_be_refused = may_be_refused || taken;
    return taken;
  }
  std::string any(const Words& choices) { return random_.pick(choices); }
  std::size_t miscounted(std::size_t count) { return hazard() ? count - 6 : count; }

  std::string number(Coordinate value) {
    const int decimals = solid_.grid().decimals;
    return sometimes() ? fmt::format("{}e-{}", value, decimals)
                       : decimal_text(value, power_of_ten(decimals));
  }
  Words words_of(const Point& point) {
    return {number(point[0]), number(point[1]), number(point[2])};
  }

  std::string saved(const std::string& text) {
    const std::string end = any({"\n", "\n", "\r\n", "\r"});
    std::string bytes;
    for (const char c : text) bytes += c == '\n' ? end : std::string{c};
    const std::string mark = any({"", "", "\xEF\xBB\xBF", "\xFF\xFE"});
    return mark + detail::encode_like(mark, bytes);
  }

  Words column_names(bool sizes) {
    Words names = sizes ? Words{"x", "y", "z", "dx", "dy", "dz"}
                        : Words{"xmin", "ymin", "zmin", "xmax", "ymax", "zmax"};
    if (sizes && hazard()) {
      const std::string mark = any({"Δ", "delta_", "extent_"});
      for (std::size_t axis = 0; axis < 3; ++axis) names[3 + axis] = mark + names[axis];
    }
    return names;
  }

  std::string list() {
    const std::string separator = any({",", ";", "\t", " ", ", "});
    const bool sizes = sometimes();
    Words names = column_names(sizes);
    const bool named = sizes || !sometimes();
    std::vector<std::size_t> order{0, 1, 2, 3, 4, 5};
    if (named && !sometimes()) order.push_back(6);
    if (named && sometimes()) random_.shuffle(order);
    names.emplace_back("name");
    const auto line = [&](const Words& cells) {
      std::string text;
      for (const std::size_t i : order) text += (text.empty() ? "" : separator) + cells[i];
      return text + "\n";
    };
    std::string text = any({"", "", "My model\n", "# made by hand, it's \"good\n", "\n\n"});
    if (named) text += any({"", "", "# "}) + line(names);
    const bool commas = separator.find(',') == std::string::npos && sometimes();
    for (const Box& box : solid_.to_boxes()) {
      Words cells = words_of(box.low);
      for (int axis = 0; axis < 3; ++axis)
        cells.push_back(number(box.high[axis] - (sizes ? box.low[axis] : 0)));
      for (std::string& cell : cells) std::ranges::replace(cell, '.', commas ? ',' : '.');
      cells.push_back(any({"top", "#00ff00", "#N/A", "\"a, b; c\"", "\"two\nlines\"", "Block#1",
                           "5\"", "7", "\"\"\"q\"\"\""}));
      if (random_.one_in(6) && hazard())
        cells[random_.below(6)] = any({"#NV", "#REF!", "###", "", "n/a", "1 2", "(1)"});
      text += line(cells) + any({"", "", "", "\n", "# a remark\n"});
    }
    return text;
  }

  std::string off() {
    const auto [prefix, extras] = random_.pick(std::vector<std::pair<std::string, std::string>>{
        {"", ""}, {"", ""}, {"N", " 0 0 1"}, {"C", " 1 0 0 1"}, {"C", " 255 0 0"}});
    const bool wrapped = sometimes();
    const std::string colour = wrapped ? "" : any({"", "", " 255 0 0", " 0.5 0.5 0.5 1", " 3"});
    std::string text = fmt::format("{}OFF\n{}{}{}{}\n", prefix, points_.size(), any({" ", "\n"}),
                                   miscounted(faces_.size()), any({" 0", " 0", "\n0", "\n12", ""}));
    const std::size_t body = text.size();
    for (const Words& point : points_) text += fmt::format("{}{}\n", fmt::join(point, " "), extras);
    for (const auto& face : faces_)
      text += fmt::format("{} {}{}\n", face.size(), fmt::join(face, " "), colour);
    for (std::size_t i = body; i < text.size() && wrapped; ++i) {
      if (text[i] == ' ' || text[i] == '\n') text[i] = sometimes() ? '\n' : ' ';
    }
    return hazard() ? text + text : text;
  }

  std::string obj() {
    const auto gap = [&] { return any({" ", " ", " ", " ", "\t", " \\\n", " \\ \n "}); };
    const auto remark = [&] {
      return any({"", "", "", "g one \\\n two\n", "mtllib C:\\models\\\n", "# see C:\\\n",
                  "vn 0 \\\n 0 1\n"});
    };
    std::string text;
    for (const Words& point : points_) {
      text += remark() + "v";
      for (const std::string& word : point) text += gap() + word;
      text += '\n';
    }
    for (const auto& face : faces_) {
      text += remark() + "f";
      for (const std::size_t point : face) {
        text += gap();
        text += std::to_string(static_cast<std::ptrdiff_t>(point) +
                               (sometimes() ? -std::ssize(points_) : 1));
        text += any({"", "//1", "/1/1"});
      }
      text += '\n';
    }
    return text;
  }

  std::string ply() {
    const bool strips = sometimes();
    std::string text = fmt::format(
        "ply\nformat ascii 1.0\ncomment a # b\nelement vertex {}\nproperty double x\nproperty "
        "double y\nproperty double z\n",
        points_.size());
    text +=
        fmt::format("element {} {}\n", strips ? "tristrips" : "face", miscounted(faces_.size()));
    text +=
        "property list uchar " + any({"int", "int64", "uint32"}) + " vertex_indices\nend_header\n";
    for (const Words& point : points_) text += fmt::format("{}\n", fmt::join(point, " "));
    for (const auto& f : faces_)
      text += strips ? fmt::format("5 {} {} {} {} -1\n", f[0], f[1], f[3], f[2])
                     : fmt::format("4 {}\n", fmt::join(f, " "));
    return text;
  }

  std::string stl() {
    const std::string end = any({"end", "end ", "END", "end_"});
    std::string text = "solid " + any({"", "a vertex", std::string("part\0\0", 6)}) + "\n";
    for (const auto& face : faces_) {
      for (const std::size_t third : {2, 3}) {
        text += any({"facet normal 0 0 0", "facet normal -1.#IND00 nan 0", "FACET NORMAL 0 0 1"}) +
                "\n";
        text += any({"outer loop\n", "outerloop\n"});
        for (const std::size_t corner : {std::size_t{0}, third - 1, third})
          text += fmt::format("vertex {}\n", fmt::join(points_[face[corner]], " "));
        text += fmt::format("{0}loop\n{0}facet\n", end);
      }
    }
    return hazard() ? text.substr(0, text.rfind("facet n"))
                    : text + end + any({"solid\n", "solidpart\n", "solid_a b\n"});
  }

  std::string fold() {
    Words points;
    for (const Words& p : points_)
      points.push_back(p[2] == "0" && sometimes() ? fmt::format("[{}, {}]", p[0], p[1])
                                                  : fmt::format("[{}]", fmt::join(p, ", ")));
    const bool by_edges = sometimes();
    Words edges;
    Words faces;
    for (std::vector<std::size_t> face : faces_) {
      for (std::size_t i = 0; i < 4 && by_edges; ++i) {
        const std::size_t flip = random_.below(2);
        edges.push_back(fmt::format("[{}, {}]", face[(i + flip) % 4], face[(i + 1 - flip) % 4]));
      }
      if (by_edges) face = {edges.size() - 4, edges.size() - 3, edges.size() - 2, edges.size() - 1};
      faces.push_back(fmt::format("[{}]", fmt::join(face, ", ")));
    }
    std::string frame =
        fmt::format(R"({{"faces_{}": [{}], "edges_vertices": [{}], "vertices_coords": [{}]}})",
                    by_edges ? "edges" : "vertices", fmt::join(faces, ",\n"),
                    fmt::join(edges, ", "), fmt::join(points, ",\n"));
    if (!sometimes()) return frame;
    return R"({"vertices_coords": [[0, 0, 0], [1, 0, 0], [0, 1, 0]], "faces_vertices": [[0, 1, 2]], "file_frames": [)" +
           frame + "]}";
  }

  Random random_;
  Solid solid_;
  std::vector<Words> points_;
  std::vector<std::vector<std::size_t>> faces_;
};

class Dialects : public testing::TestWithParam<const char*> {};

TEST_P(Dialects, GiveTheSameSolidOrARefusal) {
  const std::string extension = std::string(".") + GetParam();
  int read = 0;
  int refused = 0;
  ASSERT_TRUE(rc::check([&] {
    Writer writer(*seeds());
    const std::string bytes = writer.text_of(extension);
    RC_LOG() << detail::decode_text(bytes);
    std::optional<detail::LoadedRegion> loaded;
    try {
      loaded = detail::parse_region(bytes, detail::mesh_format_of("a" + extension), {});
    } catch (const Error& error) {
      RC_LOG() << error.what();
      RC_ASSERT(writer.may_be_refused);
      ++refused;
      return;
    }
    const bool same =
        loaded->region.is_solid() && std::move(loaded->region).solid() == writer.solid();
    RC_ASSERT(same);
    ++read;
  }));
  EXPECT_GT(read, refused);
}

INSTANTIATE_TEST_SUITE_P(Input, Dialects,
                         testing::Values("csv", "off", "obj", "ply", "stl", "fold"),
                         [](const auto& parameter) { return std::string(parameter.param); });

}  // namespace
}  // namespace orthounfold::proptest
