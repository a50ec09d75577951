// Each step of the proof of fingers, broken on purpose, must break its property.

#include <algorithm>
#include <functional>

#include <gtest/gtest.h>

#include "orthounfold/weave/fingers.hpp"
#include "proptest/properties/search.hpp"

namespace orthounfold::proptest {
namespace {

using detail::FingerWorkings;
using Tampering = std::function<void(FingerWorkings&)>;

/// It passes the weave off as one with a net, so that only the property under test can object.
Method tampered_fingers(const Tampering& tamper) {
  Method wrong = detail::fingers_method();
  wrong.run = [tamper, right = wrong.run](const Solid& solid, const UnfoldOptions& options) {
    Outcome outcome = right(solid, options);
    if (const auto* const workings = detail::workings_of<FingerWorkings>(outcome)) {
      const auto changed = std::make_shared<FingerWorkings>(*workings);
      tamper(*changed);
      outcome.workings = changed;
    }
    return outcome;
  };
  return wrong;
}

const Property& proof_step(std::string_view name) {
  return *std::ranges::find(properties(), name, &Property::name);
}

void expect_bite(std::string_view property, std::string_view words, const Tampering& tamper) {
  const auto found = search(proof_step(property), tampered_fingers(tamper)).counterexample;
  if (!found) FAIL() << property << " does not bite";
  EXPECT_NE(found->violation.find(words), std::string::npos) << found->violation;
}

void push_again(FingerWorkings& fingers) {
  if (fingers.pushes.empty()) return;
  const detail::StripEnd corner = fingers.pushes.back();
  push_finger(detail::Junctions(fingers.weave.slicing), corner, fingers.weave.slopes);
  fingers.pushes.push_back(corner);
}

TEST(WrongFingers, APushThatIsRepeated) {
  expect_bite("no_junction_is_pushed_twice", "pushed twice", push_again);
  expect_bite("every_band_has_flux_2", "add up to", push_again);
}

// Between two rims, strands may pass to and fro without a change of flux, but they need lanes.
TEST(WrongFingers, StrandsThatPassToAndFro) {
  const Tampering detour = [](FingerWorkings& fingers) {
    const detail::Junctions junctions(fingers.weave.slicing);
    for (Index i = 0; i < 2 * fingers.weave.slopes.size(); ++i) {
      const detail::StripEnd corner{i};
      if (junctions.degree_at(corner) != 2) continue;
      fingers.weave.slopes[strip_of(corner)] += 3;
      fingers.weave.slopes[strip_of(junctions.forward(corner))] -= 3;
      return;
    }
  };
  EXPECT_FALSE(
      search(proof_step("every_band_has_flux_2"), tampered_fingers(detour)).counterexample);
  expect_bite("spans_are_at_most_4", "the spans are", detour);
}

TEST(WrongFingers, ASecondFreeLaneOnASphere) {
  expect_bite("only_handles_add_free_lanes", "second free lane",
              [](FingerWorkings& fingers) { ++fingers.weave.twists.front(); });
}

/// Each band gets the fewest strands that can be wired, so its two rims may use the same lanes.
void leave_out_the_free_lane(FingerWorkings& fingers) {
  std::ranges::fill(fingers.weave.twists, 0);
}

// Random solids show this about once in 3,000, so it has a solid of its own.
TEST(WrongFingers, NoFreeLaneLetsFourStrandsCross) {
  const Solid solid = Solid::from_boxes(std::vector<Box>{{{1, 2, 0}, {2, 3, 1}},
                                                         {{0, 1, 0}, {4, 2, 2}},
                                                         {{2, 0, 1}, {3, 3, 2}},
                                                         {{0, 0, 2}, {1, 2, 3}}});
  const Property& property = proof_step("two_strands_cross_each_band");
  EXPECT_EQ(violation_of(property, detail::fingers_method(), solid), std::nullopt);
  const Violation found = violation_of(property, tampered_fingers(leave_out_the_free_lane), solid);
  EXPECT_TRUE(found && found->ends_with("4 strands cross")) << found.value_or("no violation");
}

TEST(WrongFingers, DecliningASolidOfDegree3) {
  Method wrong = detail::fingers_method();
  wrong.run = [right = wrong.run](const Solid& solid, const UnfoldOptions& options) {
    return solid.genus() > 0 ? Outcome::none(Outcome::Status::declined, "a handle")
                             : right(solid, options);
  };
  const auto found = search(proof_step("net_is_valid"), wrong).counterexample;
  EXPECT_TRUE(found && found->violation == "a handle");
}

}  // namespace
}  // namespace orthounfold::proptest
