#pragma once

#include <cstddef>
#include <sstream>
#include <string>

#include "bench/sweep/table.hpp"
#include "orthounfold/io/raw_mesh.hpp"
#include "orthounfold/verify/verify.hpp"

namespace orthounfold::fuzz {

/// Gives the bytes to every parser, and a net to the verifier too. Each must succeed or throw
/// Error; anything else escapes. Returns how many took the input.
inline std::size_t feed_parsers(const std::string& bytes) {
  std::size_t accepted = 0;
  const auto attempt = [&](auto parse) {
    try {
      parse();
      ++accepted;
    } catch (const Error&) {  // NOLINT(bugprone-empty-catch): a refusal is a right answer.
    }
  };
  for (int format = 0; format <= static_cast<int>(detail::MeshFormat::box_list); ++format) {
    const ReadOptions options =
        bytes.size() % 3 == 0 ? ReadOptions{bytes.size() % 2 == 0 ? "0" : "0.3"} : ReadOptions{};
    attempt([&] { detail::parse_solid(bytes, static_cast<detail::MeshFormat>(format), options); });
  }
  attempt([&] {
    static const Polyhedron cube = Polyhedron::from_boxes(std::array{Box{{0, 0, 0}, {1, 1, 1}}});
    std::istringstream in(bytes);
    verify(cube, detail::parse_net(in));
  });
  attempt([&] { sweep::parse_table(bytes); });
  return accepted;
}

}  // namespace orthounfold::fuzz
