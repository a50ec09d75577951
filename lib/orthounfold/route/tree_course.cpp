// A route as the layout sees it.

#include <algorithm>

#include "orthounfold/route/trace.hpp"
#include "orthounfold/spiral/course.hpp"

namespace orthounfold {
namespace {

/// The course of a route, on which each tread has a lane of its own.
class TreeCourse final : public detail::Course {
 public:
  TreeCourse(const BandTree& tree, const Spiral& spiral)
      : Course(tree.slicing, spiral), tree_(tree) {}

  [[nodiscard]] Index band_index(Index node) const override { return tree_.nodes[node].band; }
  [[nodiscard]] Rim front(Index node) const override { return tree_.nodes[node].front; }
  [[nodiscard]] Index lanes(Index node) const override { return spiral().lanes(node); }
  [[nodiscard]] Index lane(Index tread) const override {
    return tread - spiral().first_tread[spiral().treads[tread].node];
  }
  [[nodiscard]] std::optional<Crossing> crossing(Index node, Stop stop) const override {
    return crossing_at(tree_, node, stop);
  }
  [[nodiscard]] std::vector<bool> crossed_strips() const override;

 private:
  const BandTree& tree_;
};

std::vector<bool> TreeCourse::crossed_strips() const {
  std::vector<bool> crossed(slicing().strips.size());
  for (Index node = 0; node < nodes(); ++node) {
    if (node > 0) crossed[tree_.nodes[node].beam] = true;
    if (tree_.nodes[node].cap != no_index) crossed[tree_.nodes[node].cap] = true;
  }
  const auto leaves_by_front_cap = [](const Tread& tread) {
    return tread.to.kind == Stop::Kind::front_cap;
  };
  if (std::ranges::any_of(treads(0), leaves_by_front_cap)) crossed[tree_.nodes[0].beam] = true;
  return crossed;
}

}  // namespace

std::vector<Step> staircase(const BandTree& tree, const Spiral& spiral) {
  return detail::staircase(TreeCourse(tree, spiral));
}

Layout lay_out(const BandTree& tree, const Spiral& spiral, std::size_t expected_pieces) {
  return detail::lay_out(TreeCourse(tree, spiral), expected_pieces);
}

}  // namespace orthounfold
