#pragma once

#include <cstddef>
#include <sstream>
#include <string>

#include "orthounfold/io/mesh/formats.hpp"
#include "orthounfold/io/net/net_files.hpp"
#include "orthounfold/verify/verify.hpp"
#include "study/campaign/campaign.hpp"
#include "study/sweep/table.hpp"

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
  for (const detail::MeshFormat& format : detail::mesh_formats()) {
    if (format.read == detail::read_list && format.extension != ".csv") continue;
    SolidOptions options;
    if (bytes.size() % 3 == 0) options.tolerance = bytes.size() % 2 == 0 ? "0" : "0.3";
    if (bytes.size() % 5 == 0) options = {options.tolerance, "0.5", 1, true};
    FileOptions file;
    if (bytes.size() % 7 == 0) file.binvox_order = "yxz";
    attempt(
        [&] { detail::solid_in(detail::parse_region(bytes, format, {options, file}), {options}); });
  }
  attempt([&] {
    static const Polyhedron cube = Polyhedron::from_boxes(std::array{Box{{0, 0, 0}, {1, 1, 1}}});
    std::istringstream in(bytes);
    verify(cube, detail::parse_net(in).net);
  });
  attempt([&] { sweep::parse_table(bytes); });
  attempt([&] { campaign::parse_result(bytes); });
  return accepted;
}

}  // namespace orthounfold::fuzz
