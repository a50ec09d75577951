#include "cli/keeper.hpp"

#include <fmt/format.h>

#include "cli/output.hpp"
#include "study/record/words.hpp"

namespace orthounfold::cli {

void FailureOptions::declare(Syntax& syntax) {
  syntax
      .option("--failures", folder, "FOLDER",
              "Where solids that fail or are given up are saved (default failures)")
      .no_stream();
}

Keeper::Keeper(const FailureOptions& given, const std::string& program,
               const std::vector<Method>& methods, const UnfoldOptions& options)
    : options_(options) {
  std::map<std::string, std::string> words;
  for (const Method& method : methods) words[method.name] = record_of(method, options).words();
  archive_.replay = [program, words](const std::string& algorithm, const std::string& file) {
    return fmt::format("{} compare {} {} --tolerance 0 --no-shrink", shell_word(program),
                       file_word(file), words.at(algorithm));
  };
  if (given.folder) archive_.folder = *given.folder;
  try {
    study::check_folder(archive_);
  } catch (const Error& error) {
    if (given.folder) throw error.within("--failures");
    tell(fmt::format("{}, so no failing solid will be saved; --failures names another folder",
                     error.what()));
  }
}

study::Saved Keeper::save(const std::string& algorithm, const study::Shrunk& solid) const {
  try {
    return study::save(archive_, algorithm, solid);
  } catch (const Error& error) {
    tell(fmt::format("the solid was not saved: {}", error.what()));
    return {};
  }
}

study::Saved Keeper::keep(const Unfolder& unfolder, const Solid& solid,
                          const study::Evaluation& run) const {
  const study::Shrunk kept = run.failed() ? study::shrink(unfolder, solid, run, options_)
                                          : study::Shrunk{solid, run.cause};
  study::Saved saved = save(unfolder.name, kept);
  if (saved.file.empty()) return saved;
  tell(run.failed()
           ? fmt::format("{} fails on {} too, which has {} vertices", unfolder.name, saved.file,
                         kept.solid.vertex_count())
           : fmt::format("the solid that {} gave up on is saved as {}", unfolder.name, saved.file));
  if (!saved.net_file.empty()) tell("its net is " + saved.net_file);
  tell("replay: " + saved.replay);
  return saved;
}

}  // namespace orthounfold::cli
