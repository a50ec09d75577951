#include "orthounfold/draw/subject.hpp"

#include <algorithm>

#include "orthounfold/weave/methods.hpp"

namespace orthounfold::detail {

std::optional<Index> Subject::band_of(std::size_t piece) const {
  if (first_piece.empty() || axis_of(piece_of(net, piece).b) != static_cast<int>(axis))
    return std::nullopt;
  return static_cast<Index>(std::ranges::upper_bound(first_piece, piece) - first_piece.begin() - 1);
}

std::span<const CurveLine> Subject::curve_in(Index piece) const {
  const auto lines = std::ranges::equal_range(curve, piece, {}, &CurveLine::piece);
  return {lines.begin(), lines.end()};
}

// Without bands, a piece has the colour of the way that it faces. A curve needs a calmer ground.
Color Subject::color_of(std::size_t piece) const {
  if (fails(piece)) return failing_color;
  if (const std::optional<Index> band = band_of(piece)) return band_color(*band);
  if (failure || !first_piece.empty()) return face_color;
  const Direction normal = cross(piece_of(net, piece).a, piece_of(net, piece).b);
  if (curve.empty()) return band_color(static_cast<Index>(normal));
  return axis_of(normal) == static_cast<int>(axis) ? face_color : under_curve_color;
}

std::string Subject::colors_in_words() const {
  if (failure) return failure->pieces.empty() ? "" : "The failing pieces have red rings.";
  if (!first_piece.empty())
    return fmt::format("The colours tell the bands apart, and the faces across {} are grey.",
                       name_of(axis));
  if (curve.empty()) return "A piece's colour tells which way it faces.";
  return fmt::format(
      "The bands are yellow, and the faces across {} are grey. The red line is the curve round "
      "which the net is built. It is blue where its strands are turned.",
      name_of(axis));
}

bool Subject::fails(std::size_t piece) const {
  return failure && std::ranges::count(failure->pieces, piece) > 0;
}

std::string Subject::warning() const {
  return failure ? fmt::format("invalid, {}: {}", name_of(failure->condition), failure->message)
                 : "";
}

std::optional<std::vector<Hinge>> Subject::hinges() const {
  check_pattern_size(piece_count(net));
  const bool covers = solid != nullptr && (!failure || failure->condition > Condition::cover);
  try {
    return covers ? find_hinges(*solid, net) : find_hinges(net);
  } catch (const Error& error) {
    if (is_sound() || error.kind() != ErrorKind::usage) throw;
  }
  if (!is_made_of_rectangles(net)) return std::nullopt;
  return hinges_despite_overlap(covers ? solid : nullptr, net);
}

std::span<const Overlap> Subject::overlaps() const {
  if (is_sound()) return {};
  if (!known_overlaps)
    known_overlaps = is_made_of_rectangles(net) ? overlaps_in(net) : std::vector<Overlap>();
  return *known_overlaps;
}

std::optional<CreasePattern> Subject::pattern() const {
  const std::optional<std::vector<Hinge>> found = hinges();
  return found ? std::optional(CreasePattern(net, *found)) : std::nullopt;
}

Subject subject_of(const Unfolding& unfolding) {
  return {unfolding.net, unfolding.first_piece, unfolding.plan.tree.slicing.axis,
          [&] { return orthounfold::staircase(unfolding.plan.tree, unfolding.spiral); }};
}

Subject subject_of(const WovenNet& woven) {
  return {woven.net, woven.first_piece, woven.weave.slicing.axis,
          [&] { return staircase(woven.weave); }};
}

Subject subject_of(const Solid& solid, const Net& net) {
  return {.net = net, .solid = &solid, .failure = verify(solid, net, Figures::skip).failure};
}

Subject subject_of(const Solid& solid, const Outcome& outcome) {
  Subject plain = subject_of(solid, outcome.net);
  plain.axis = outcome.axis.value_or(Axis::y);
  if (outcome.workings) plain.curve = outcome.workings->curve;
  const auto* const workings = workings_of<BandedWorkings>(outcome);
  if (workings == nullptr || plain.failure) return plain;
  return {outcome.net, workings->first_piece, *outcome.axis,
          [workings] { return workings->staircase(); }, &solid};
}

}  // namespace orthounfold::detail
