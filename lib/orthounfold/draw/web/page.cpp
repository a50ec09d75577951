#include "orthounfold/draw/web/page.hpp"

#include <array>
#include <utility>
#include <vector>

#include <fmt/ranges.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/draw/viewpoint.hpp"
#include "orthounfold/draw/web/assets.hpp"
#include "orthounfold/draw/web/folding.hpp"
#include "orthounfold/io/text/json.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

template <class Items>
std::string json_list(const Items& items) {
  return fmt::format("[{}]", fmt::join(items, ","));
}

/// Lengths in the solid's unit, from the first piece's corner. So a solid far from the origin loses
/// nothing when they are rounded.
class Gauger {
 public:
  explicit Gauger(const Net& net) : first_(piece_of(net, 0)), scale_(scale_of(net)) {}

  [[nodiscard]] double length(Int128 value) const {
    return static_cast<double>(value) / static_cast<double>(scale_);
  }
  [[nodiscard]] double x(Int128 value) const { return length(value - first_.x); }
  [[nodiscard]] double y(Int128 value) const { return length(value - first_.y); }
  [[nodiscard]] std::array<double, 3> point(const std::array<Int128, 3>& at) const {
    return {length(at[0] - first_.origin[0]), length(at[1] - first_.origin[1]),
            length(at[2] - first_.origin[2])};
  }

 private:
  Piece<Int128> first_;
  Int128 scale_;
};

std::string pieces_json(const Subject& subject, const Folding& folding, const Gauger& gauger) {
  std::vector<std::string> rows;
  rows.reserve(folding.panel_of.size());
  for (std::size_t i = 0; i < folding.panel_of.size(); ++i) {
    const Piece<Int128> piece = piece_of(subject.net, i);
    const std::optional<Index> band = subject.band_of(i);
    rows.push_back(fmt::format("[{},{},{},{},{},{},{}]", folding.panel_of[i], gauger.x(piece.x),
                               gauger.y(piece.y), gauger.length(piece.width),
                               gauger.length(piece.height), subject.color_of(i).packed(),
                               band ? std::int64_t{*band} : -1));
  }
  return json_list(rows);
}

std::string panels_json(const Net& net, const Folding& folding, const Gauger& gauger) {
  const auto vector_of = [](Direction way) {
    return json_list(std::array{component(way, 0), component(way, 1), component(way, 2)});
  };
  std::vector<std::string> rows;
  rows.reserve(folding.panels.size());
  for (const Panel& panel : folding.panels) {
    if (panel.parent != no_index) {
      rows.push_back(fmt::format("[{},{},{:d},{},{}]", panel.parent, panel.depth, panel.vertical,
                                 panel.vertical ? gauger.x(panel.line) : gauger.y(panel.line),
                                 panel.turn));
      continue;
    }
    const Piece<Int128> piece = piece_of(net, panel.piece);
    rows.push_back(fmt::format(R"({{"flat":[{},{}],"space":{},"a":{},"b":{}}})", gauger.x(piece.x),
                               gauger.y(piece.y), json_list(gauger.point(piece.origin)),
                               vector_of(piece.a), vector_of(piece.b)));
  }
  return json_list(rows);
}

void add_lines(const Net& net, std::span<const Hinge> hinges, const Folding& folding,
               const Gauger& gauger, JsonObject& data) {
  using Crease = CreasePattern::Crease;
  std::vector<std::string> cuts;
  std::vector<std::string> folds;
  const CreasePattern pattern(net, hinges);
  pattern.for_each_edge([&](const CreasePattern::Edge& edge) {
    if (edge.crease == Crease::flat) return;
    const auto from = pattern.at(edge.piece, edge.from).flat;
    const auto to = pattern.at(edge.piece, edge.to).flat;
    (edge.crease == Crease::cut ? cuts : folds)
        .push_back(fmt::format("[{},{},{},{},{}]", folding.panel_of[edge.piece], gauger.x(from[0]),
                               gauger.y(from[1]), gauger.x(to[0]), gauger.y(to[1])));
  });
  data.add("cuts", json_list(cuts)).add("folds", json_list(folds));
}

std::string curve_json(const Subject& subject, const Folding& folding, const Gauger& gauger) {
  std::vector<std::string> rows;
  for (const CurveLine& line : subject.curve) {
    const Piece<Int128> piece = piece_of(subject.net, line.piece);
    const auto point = [&](const std::array<Int128, 2>& end) {
      return fmt::format("{},{}", gauger.x(piece.x) + gauger.length(end[0]) / 2,
                         gauger.y(piece.y) + gauger.length(end[1]) / 2);
    };
    rows.push_back(fmt::format("[{},{},{},{}]", folding.panel_of[line.piece], point(line.ends[0]),
                               point(line.ends[1]), curve_pen(line.turned).color.packed()));
  }
  return json_list(rows);
}

std::string overlaps_json(std::span<const Overlap> overlaps, const Folding& folding,
                          const Gauger& gauger) {
  std::vector<std::string> rows;
  rows.reserve(overlaps.size());
  for (const auto& [piece, area] : overlaps) {
    rows.push_back(fmt::format("[{},{},{},{},{},{}]", folding.panel_of[piece],
                               gauger.x(area.low[0]), gauger.y(area.low[1]),
                               gauger.length(area.high[0] - area.low[0]),
                               gauger.length(area.high[1] - area.low[1]), overlap_color.packed()));
  }
  return json_list(rows);
}

/// Also sets the subject's failure.
std::string figures_json(Subject& subject) {
  JsonObject figures;
  figures.add_text("pieces", std::to_string(piece_count(subject.net)));
  if (subject.solid == nullptr) return figures.text();
  const Review inspection = review(*subject.solid, subject.net);
  const Verdict& verdict = inspection.verdict;
  subject.failure = verdict.failure;
  figures.add_text("vertices", std::to_string(subject.solid->vertex_count()));
  figures.add_text("genus", std::to_string(subject.solid->genus()));
  if (!verdict.valid()) return figures.add_text("verdict", "invalid").text();
  figures.add_text("refinement", to_text(inspection.refinement));
  figures.add_text("cuts", std::to_string(verdict.figures.cuts));
  figures.add_text("cuts on", name_of(inspection.cuts_on))
      .add_text("touches", name_of(inspection.touches));
  return figures.add_text("verdict", verdict.monotone ? "valid and monotone" : "valid").text();
}

/// The format is that of `Model` in fold.js.
std::string data_json(Subject& subject, const PageTitle& title) {
  JsonObject data;
  data.add_text("solid", title.solid).add_text("maker", title.maker);
  data.add("figures", figures_json(subject));
  data.add_text("warning", subject.warning());
  data.add("failing", json_list(subject.failure ? subject.failure->pieces : std::vector<Index>()));
  const SolidView view = view_of_failure(subject);
  data.add("hidden", json_list(hidden_failures(subject, view)));
  data.add("eye", fmt::format(R"({{"turns":{},"below":{}}})", view.quarter_turns, view.from_below));
  const std::span<const Overlap> overlaps = subject.overlaps();
  data.add_text("colours", subject.colors_in_words() +
                               (overlaps.empty() ? "" : " What overlaps in the net is purple."));
  const std::optional<std::vector<Hinge>> hinges = subject.hinges();
  const Folding folding(subject.net, hinges.value_or(std::vector<Hinge>()));
  const Gauger gauger(subject.net);
  data.add("pieces", pieces_json(subject, folding, gauger));
  data.add("panels", panels_json(subject.net, folding, gauger));
  data.add("long", fmt::format("{}", folding.is_long));
  data.add("overlaps", overlaps_json(overlaps, folding, gauger));
  data.add("curve", curve_json(subject, folding, gauger));
  if (hinges) add_lines(subject.net, *hinges, folding, gauger, data);
  return data.text();
}

}  // namespace

void check_web_pages_work() {
  if (!web_assets::three.empty()) return;
  throw Error(ErrorKind::usage,
              "this build cannot write web pages, since three.js was not found; install Debian's "
              "libjs-three, or set ORTHOUNFOLD_THREE_JS, and build again");
}

void write_web_page(Subject subject, const PageTitle& title, OutputFile& file) {
  check_web_pages_work();
  const std::size_t pieces = piece_count(subject.net);
  if (pieces == 0) throw Error(ErrorKind::usage, "the net has no piece to draw");
  if (pieces > max_web_pieces)
    throw Error(ErrorKind::limit, fmt::format("{} pieces are past the limit of {} for a web page",
                                              pieces, max_web_pieces));
  const std::string data = data_json(subject, title);
  begin_stage("writing the page");
  const std::string_view html = web_assets::html;
  const std::size_t end_of_body = html.rfind("</body>");
  file.write(html.substr(0, end_of_body));
  file.write(R"(<script type="application/json" id="data">)");
  // No text can end this element, or begin another, without that sign.
  for (const char& c : data) file.write(c == '<' ? "\\u003c" : std::string_view(&c, 1));
  for (const std::string_view script : {web_assets::three, web_assets::script}) {
    file.write("</script>\n<script>\n");
    file.write(script);
  }
  file.write("</script>\n");
  file.write(html.substr(end_of_body));
}

}  // namespace orthounfold::detail
