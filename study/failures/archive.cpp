#include "study/failures/archive.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/generators.hpp"
#include "orthounfold/io/mesh/formats.hpp"
#include "orthounfold/io/net/net_files.hpp"
#include "study/failures/fingerprint.hpp"
#include "study/record/words.hpp"

namespace orthounfold::study {
namespace {

std::filesystem::path net_beside(std::filesystem::path solid) {
  return solid.replace_extension(".json");
}

std::uint64_t name_for(const Shrunk& shrunk, const std::string& words) {
  std::uint64_t hash = is_failure(shrunk.status) ? ~std::uint64_t{0} : fingerprint(shrunk.solid);
  for (int symmetry = 0; is_failure(shrunk.status) && symmetry < symmetry_count; ++symmetry)
    hash = std::min(hash, shape_fingerprint(shrunk.solid, symmetry));
  for (const char c : words + key_of(shrunk.status))
    hash = detail::mix(hash + static_cast<unsigned char>(c));
  return hash;
}

void write_case(const std::string& algorithm, const Shrunk& shrunk, const Saved& saved) {
  std::list<detail::OutputFile> files;
  if (shrunk.net) detail::write_net_json(*shrunk.net, files.emplace_back(net_beside(saved.file)));
  detail::OutputFile& file = files.emplace_back(saved.file);
  detail::write_off(shrunk.solid, file);
  write_comment(file, algorithm + ": " + saved.cause);
  write_comment(file, "replay: " + saved.replay);
  detail::commit_all(files);
}

}  // namespace

Archive::Archive(const std::optional<std::string>& folder, std::string program,
                 const UnfoldOptions& options, Note note)
    : folder_(folder.value_or("failures")),
      program_(std::move(program)),
      options_(options),
      note_(std::move(note)) {
  std::error_code error;
  std::filesystem::path nearest = std::filesystem::absolute(folder_ / ".", error);
  while (nearest.has_relative_path() &&
         !std::filesystem::exists(std::filesystem::symlink_status(nearest, error)))
    nearest = nearest.parent_path();
  try {
    const detail::OutputFile never_committed(nearest / "trial");
  } catch (const Error& cause) {
    const Error refusal =
        cause.within(fmt::format("the folder {} cannot be used", folder_.string()));
    if (folder) throw refusal.within("--failures");
    note_(fmt::format("{}, so no failing solid will be saved; --failures names another folder",
                      refusal.what()));
  }
}

Saved Archive::save(const Runnable& method, const Shrunk& shrunk) {
  const std::string words = record_of(method, options_).words();
  const std::uint64_t name = name_for(shrunk, words);
  if (saved_.contains(name)) return saved_.at(name);
  const std::string file = folder_ / fmt::format("{:016x}.off", name);
  const Saved saved{file,
                    fmt::format("{} compare {} {} --tolerance 0 --no-shrink", shell_word(program_),
                                file_word(file), words),
                    shrunk.cause};
  std::error_code ignored;  // A folder that cannot be made shows when the file is opened.
  std::filesystem::create_directories(folder_, ignored);
  try {
    write_case(method.name, shrunk, saved);
  } catch (const Error& error) {
    note_(fmt::format("the solid was not saved: {}", error.what()));
    return {};
  }
  // An earlier failure on this solid may have left a net, which is not that of this one.
  if (!shrunk.net) std::filesystem::remove(net_beside(file), ignored);
  return saved_[name] = saved;
}

Saved Archive::keep(const Runnable& method, const Solid& solid, const Evaluation& run) {
  const Shrunk kept =
      run.failed() ? shrink(method, solid, run, options_) : Shrunk{solid, run.status, run.cause};
  Saved saved = save(method, kept);
  if (saved.file.empty()) return saved;
  note_(run.failed()
            ? fmt::format("{} fails on {} too, which has {} vertices: {}", method.name, saved.file,
                          kept.solid.vertex_count(), saved.cause)
            : fmt::format("the solid that {} gave up on is saved as {}", method.name, saved.file));
  if (kept.net) note_("its net is " + net_beside(saved.file).string());
  note_("replay: " + saved.replay);
  return saved;
}

void write_comment(detail::OutputFile& file, std::string text) {
  std::ranges::replace_if(text, [](char c) { return c == '\n' || c == '\r'; }, ' ');
  file.print("# {}\n", text);
}

}  // namespace orthounfold::study
