#include "study/failures/archive.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/io/mesh/formats.hpp"
#include "orthounfold/io/net/net_files.hpp"

namespace orthounfold::study {

void write_comment(detail::OutputFile& file, std::string text) {
  std::ranges::replace_if(text, [](char c) { return c == '\n' || c == '\r'; }, ' ');
  file.print("# {}\n", text);
}

std::uint64_t fingerprint(const Solid& solid) {
  auto hash = static_cast<std::uint64_t>(solid.grid().decimals);
  for (const Corner& corner : solid.corners()) {
    for (const Coordinate coordinate : solid.grid().point(corner.at))
      hash = detail::mix(hash + static_cast<std::uint64_t>(coordinate) + 1);
  }
  return hash;
}

void check_folder(const Archive& archive) {
  std::error_code error;
  std::filesystem::path nearest = std::filesystem::absolute(archive.folder / ".", error);
  while (nearest.has_relative_path() &&
         !std::filesystem::exists(std::filesystem::symlink_status(nearest, error)))
    nearest = nearest.parent_path();
  try {
    const detail::OutputFile never_committed(nearest / "trial");
  } catch (const Error& cause) {
    throw cause.within(fmt::format("the folder {} cannot be used", archive.folder.string()));
  }
}

Saved save(const Archive& archive, const std::string& unfolder, const Shrunk& shrunk) {
  std::uint64_t hash = fingerprint(shrunk.solid);
  for (const char c : unfolder) hash = detail::mix(hash + static_cast<unsigned char>(c));
  std::error_code ignored;  // A folder that cannot be made shows when the file is opened.
  std::filesystem::create_directories(archive.folder, ignored);
  const std::filesystem::path path = archive.folder / fmt::format("{:016x}.off", hash);
  Saved saved{path, archive.replay ? archive.replay(unfolder, path) : ""};
  std::list<detail::OutputFile> files;
  const std::filesystem::path net_path = std::filesystem::path(path).replace_extension(".json");
  if (shrunk.net) {
    saved.net_file = net_path;
    detail::write_net_json(*shrunk.net, files.emplace_back(net_path));
  }
  detail::OutputFile& file = files.emplace_back(path);
  detail::write_off(shrunk.solid, file);
  write_comment(file, unfolder + ": " + shrunk.cause);
  if (!saved.replay.empty()) write_comment(file, "replay: " + saved.replay);
  detail::commit_all(files);
  // An earlier failure on this solid may have left a net, which is not that of this one.
  if (!shrunk.net) std::filesystem::remove(net_path, ignored);
  return saved;
}

}  // namespace orthounfold::study
