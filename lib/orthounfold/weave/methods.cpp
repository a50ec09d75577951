#include "orthounfold/weave/methods.hpp"

#include "orthounfold/weave/wiring.hpp"

namespace orthounfold::detail {

std::vector<Step> staircase(const Weave& weave) {
  const Wiring wiring = wire(weave, count_weave(weave));
  return staircase(WeaveCourse(weave, wiring));
}

std::vector<Step> WeaveWorkings::staircase() const { return detail::staircase(weave); }

Method hoops_method() {
  const auto make = [](const Solid& solid, Axis axis, const SearchOptions&) {
    WeaveWorkings workings;
    workings.weave = hoops(slice(solid, axis));
    return workings;
  };
  return {
      weaver("hoops", "any genus, by Dehn twists; refinement up to exponential in the bands", make),
      {.has_bands = true, .exponential = true}};
}

}  // namespace orthounfold::detail
