#include <iostream>

#include <orthounfold/orthounfold.hpp>

int main() {
  using namespace orthounfold;
  const Box boxes[] = {{{0, 0, 0}, {3, 1, 3}}, {{1, 1, 1}, {2, 2, 2}}};
  const Solid solid = Solid::from_boxes(boxes);
  const Outcome outcome = unfold(solid, "delta");
  if (outcome.status != Outcome::Status::net) {
    std::cerr << outcome.reason << '\n';
    return 1;
  }
  std::cout << piece_count(outcome.net) << " pieces, "
            << (verify(solid, outcome.net).valid() ? "valid\n" : "invalid\n");
}
