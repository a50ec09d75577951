#include <iostream>

#include <orthounfold/orthounfold.hpp>

int main() {
  using namespace orthounfold;
  const Box boxes[] = {{{0, 0, 0}, {3, 1, 3}}, {{1, 1, 1}, {2, 2, 2}}};
  const Polyhedron solid = Polyhedron::from_boxes(boxes);
  const Net net = unfold(solid, Algorithm::delta).net;
  std::cout << piece_count(net) << " pieces, "
            << (verify(solid, net).valid() ? "valid\n" : "invalid\n");
}
