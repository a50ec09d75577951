#include "proptest/properties/search.hpp"

#include <algorithm>
#include <ostream>
#include <set>
#include <tuple>

#include <fmt/format.h>
#include <rapidcheck.h>

#include "generators/random.hpp"
#include "orthounfold/generators.hpp"
#include "proptest/properties/cases.hpp"

namespace orthounfold::proptest {
namespace {

/// Boxes whose union is a valid polyhedron.
struct Shape {
  std::vector<Box> boxes;
};

// NOLINTNEXTLINE(readability-identifier-naming): RapidCheck's name.
[[maybe_unused]] void showValue(const Shape& shape, std::ostream& out) {
  out << "a union of " << shape.boxes.size() << " boxes";
}

bool is_valid(const Shape& shape) {
  try {
    Polyhedron::from_boxes(shape.boxes);
    return true;
  } catch (const Error&) {
    return false;
  }
}

std::vector<Coordinate> planes_of(const Shape& shape, int axis) {
  std::set<Coordinate> planes;
  for (const Box& box : shape.boxes) planes.insert({box.low[axis], box.high[axis]});
  return {planes.begin(), planes.end()};
}

void add_with_fewer_boxes(const Shape& shape, std::vector<Shape>& found) {
  const std::ptrdiff_t size = std::ssize(shape.boxes);
  if (Shape recut{Polyhedron::from_boxes(shape.boxes).to_boxes()}; std::ssize(recut.boxes) < size)
    found.push_back(recut);
  for (std::ptrdiff_t chunk = size / 2; chunk > 0; chunk /= 2) {
    for (std::ptrdiff_t first = 0; first + chunk <= size; first += chunk) {
      std::vector<Box>& boxes = found.emplace_back(shape).boxes;
      boxes.erase(boxes.begin() + first, boxes.begin() + first + chunk);
    }
  }
}

/// The shape on a unit grid, and then with each interval of that grid closed up.
void add_with_fewer_planes(const Shape& shape, int axis, std::vector<Shape>& found) {
  const std::vector<Coordinate> planes = planes_of(shape, axis);
  const bool on_unit_grid = planes.front() == 0 && planes.back() == std::ssize(planes) - 1;
  for (Coordinate removed = std::ssize(planes) - (on_unit_grid ? 1 : 0); removed > 0; --removed) {
    std::vector<Box>& boxes = found.emplace_back(shape).boxes;
    for (Box& box : boxes) {
      for (Coordinate* end : {&box.low[axis], &box.high[axis]}) {
        const Coordinate rank = std::ranges::lower_bound(planes, *end) - planes.begin();
        *end = rank < removed ? rank : rank - 1;
      }
    }
    std::erase_if(boxes, [&](const Box& box) { return box.low[axis] == box.high[axis]; });
  }
}

/// Two boxes that touch, replaced by the box round both.
void add_with_boxes_joined(const Shape& shape, std::vector<Shape>& found) {
  for (std::size_t i = 0; i < shape.boxes.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const auto& [a, b] = std::tie(shape.boxes[i], shape.boxes[j]);
      if (!std::ranges::equal(a.low, b.high, std::less_equal()) ||
          !std::ranges::equal(b.low, a.high, std::less_equal()))
        continue;
      std::vector<Box>& boxes = found.emplace_back(shape).boxes;
      std::ranges::transform(a.low, b.low, boxes[j].low.begin(), std::ranges::min);
      std::ranges::transform(a.high, b.high, boxes[j].high.begin(), std::ranges::max);
      boxes.erase(boxes.begin() + static_cast<std::ptrdiff_t>(i));
    }
  }
}

void add_with_a_box_trimmed(const Shape& shape, int axis, std::vector<Shape>& found) {
  const std::vector<Coordinate> planes = planes_of(shape, axis);
  for (std::size_t i = 0; i < shape.boxes.size(); ++i) {
    const auto second = std::ranges::upper_bound(planes, shape.boxes[i].low[axis]);
    const auto last = std::ranges::lower_bound(planes, shape.boxes[i].high[axis]);
    if (second == last) continue;
    found.emplace_back(shape).boxes[i].low[axis] = *second;
    found.emplace_back(shape).boxes[i].high[axis] = *(last - 1);
  }
}

/// Boldest first. Not all are valid.
std::vector<Shape> simpler_than(const Shape& shape) {
  std::vector<Shape> found;
  add_with_fewer_boxes(shape, found);
  for (int axis = 0; axis < 3; ++axis) add_with_fewer_planes(shape, axis, found);
  add_with_boxes_joined(shape, found);
  for (int axis = 0; axis < 3; ++axis) add_with_a_box_trimmed(shape, axis, found);
  return found;
}

/// Half come from any family under any symmetry. The rest are combs, since little else reaches the
/// heart of delta, and cups; both are turned so that y stays their axis.
Shape shape_from(std::uint64_t seed) {
  Random random(seed);
  const bool any = random.one_in(2);
  const Family family =
      any ? random.pick(families()) : family_named(random.one_in(10) ? "nested-cups" : "comb");
  const int size = random.between(1, family.test_size);
  const int symmetry = random.between(0, any ? symmetry_count - 1 : 7);
  return {transformed(family.boxes(size, random.next()), symmetry)};
}

rc::Gen<Shape> shapes() {
  const rc::Gen<std::uint64_t> seeds =
      rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()));
  return rc::gen::shrink(rc::gen::map(seeds, shape_from), [](const Shape& shape) {
    return rc::seq::filter(rc::seq::fromContainer(simpler_than(shape)), is_valid);
  });
}

}  // namespace

Search search(const Property& property, const Algorithm& algorithm) {
  Search result;
  const bool passed = rc::check(fmt::format("{} under {}", property.name, algorithm.name), [&] {
    const Polyhedron solid = Polyhedron::from_boxes((*shapes()).boxes);
    if (const Violation violation = violation_of(property, algorithm, solid)) {
      // Shrinking only moves to shapes that fail, so the last one seen here is the smallest.
      result.counterexample = {solid, *violation};
      RC_FAIL(*violation);
    }
    for (const std::string_view name : cases_of(solid)) ++result.cases[name];
  });
  if (!passed && !result.counterexample)
    throw std::logic_error("a generator made a solid that is not valid");
  return result;
}

std::string save(const Counterexample& found, const Property& property, const Algorithm& algorithm,
                 const std::filesystem::path& folder) {
  std::uint64_t hash = 0;
  for (const Corner& corner : found.solid.corners()) {
    for (const Coordinate coordinate : found.solid.grid().point(corner.at))
      hash = detail::mix(hash + static_cast<std::uint64_t>(coordinate) + 1);
  }
  std::filesystem::create_directories(folder);
  const std::filesystem::path file =
      folder / fmt::format("{}-vertices-{:08x}.off", found.solid.vertex_count(), hash >> 32);
  write_solid(found.solid, file);
  return fmt::format("{} fails under {}: {}\nReplay it with:\n'{}' --replay '{}'", property.name,
                     algorithm.name, found.violation, ORTHOUNFOLD_PROPERTIES, file.string());
}

}  // namespace orthounfold::proptest
