#include <iostream>

#include <orthounfold/harness.hpp>

int main() {
  using namespace orthounfold;
  const Unfolder mine{.name = "hoops-along-z",
                      .monotone = true,
                      .run = [](const Solid& solid, const UnfoldOptions& /*options*/) {
                        return Outcome::of(unfold_weave(hoops(slice(solid, Axis::z))).net);
                      }};
  const CheckReport report = check_polycubes(mine, 5);
  std::cout << report.nets << " nets, " << report.failures << " failures\n";
}
