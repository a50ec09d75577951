#include "study/failures/archive.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/io/mesh/formats.hpp"

namespace orthounfold::study {
namespace {

/// A comment ends with its line.
std::string on_one_line(std::string text) {
  std::ranges::replace_if(text, [](char c) { return c == '\n' || c == '\r'; }, ' ');
  return text;
}

}  // namespace

std::uint64_t fingerprint(const Solid& solid) {
  auto hash = static_cast<std::uint64_t>(solid.grid().decimals);
  for (const Corner& corner : solid.corners()) {
    for (const Coordinate coordinate : solid.grid().point(corner.at))
      hash = detail::mix(hash + static_cast<std::uint64_t>(coordinate) + 1);
  }
  return hash;
}

Saved save(const Archive& archive, const std::string& unfolder, const Shrunk& shrunk) {
  std::uint64_t hash = fingerprint(shrunk.solid);
  for (const char c : unfolder) hash = detail::mix(hash + static_cast<unsigned char>(c));
  std::filesystem::create_directories(archive.folder);
  const std::filesystem::path path = archive.folder / fmt::format("{:016x}.off", hash);
  Saved saved{path, archive.replay ? archive.replay(unfolder, path) : ""};
  detail::OutputFile file(path);
  detail::write_off(shrunk.solid, file);
  file.print("# {}: {}\n", unfolder, on_one_line(shrunk.cause));
  if (!saved.replay.empty()) file.print("# replay: {}\n", on_one_line(saved.replay));
  file.commit();
  return saved;
}

}  // namespace orthounfold::study
