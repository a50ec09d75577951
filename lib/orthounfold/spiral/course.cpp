#include "orthounfold/spiral/course.hpp"

#include <algorithm>

namespace orthounfold {

std::vector<bool> detail::TreeCourse::crossed_strips() const {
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

void detail::check_ticks(Column columns, std::int64_t refinement) {
  if (columns > max_narrow / refinement)
    throw Error(ErrorKind::limit, "a band is past the limit of 10^18 refined columns");
}

std::vector<Step> staircase(const BandTree& tree, const Spiral& spiral) {
  return detail::staircase(detail::TreeCourse(tree, spiral));
}

Layout lay_out(const BandTree& tree, const Spiral& spiral, std::size_t expected_pieces) {
  return detail::lay_out(detail::TreeCourse(tree, spiral), expected_pieces);
}

}  // namespace orthounfold
