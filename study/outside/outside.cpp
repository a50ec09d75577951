#include "study/outside/outside.hpp"

#include <algorithm>
#include <utility>

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

#include "orthounfold/io/io.hpp"
#include "orthounfold/io/net/net_files.hpp"
#include "orthounfold/io/text/text.hpp"
#include "study/outside/process.hpp"
#include "study/outside/words.hpp"

namespace orthounfold::study {
namespace {

/// On one line, and without the scratch folder's name, so that a result is the same in each run.
std::string end_of_errors(std::string errors, const ScratchFolder& folder) {
  constexpr std::size_t longest = 400;
  boost::replace_all(errors, folder.path().string() + "/", "");
  const std::string_view all = detail::trim(errors);
  if (all.empty()) return "";
  std::string tail(all.substr(all.size() - std::min(all.size(), longest)));
  boost::replace_all(tail, "\n", " | ");
  std::ranges::replace_if(tail, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
  return fmt::format("; its standard error ends: {}{}", all.size() > longest ? "..." : "",
                     detail::valid_utf8(tail));
}

Outcome run_outside(std::vector<std::string> words, double timeout, const Solid& solid) {
  const ScratchFolder folder;
  const std::filesystem::path net = folder / "net.json";
  write_solid(solid, folder / "solid.off");
  for (std::string& word : words) {
    boost::replace_all(word, "{mesh}", (folder / "solid.off").string());
    boost::replace_all(word, "{net}", net.string());
  }
  const Finished finished =
      run_program(std::move(words), ".", std::chrono::duration<double>(timeout));
  const std::string errors = end_of_errors(finished.errors, folder);
  const auto none = [&](Outcome::Status status, const std::string& reason) {
    return Outcome::none(status, reason + errors);
  };
  if (finished.timed_out)
    return none(Outcome::Status::timed_out,
                fmt::format("the program timed out after {} s", timeout));
  if (finished.signal != 0)
    return none(Outcome::Status::crashed,
                fmt::format("the program crashed with signal {}", finished.signal));
  if (finished.status == declining_exit_code)
    return none(Outcome::Status::declined, "the program declined the solid");
  if (finished.status != 0)
    return none(Outcome::Status::crashed,
                fmt::format("the program crashed with exit code {}", finished.status));
  if (!std::filesystem::is_regular_file(net))
    return none(Outcome::Status::no_net, "the program wrote no net: its file is missing");
  try {
    std::ifstream in = detail::open_input(net);
    return {.status = Outcome::Status::net, .reason = errors, .net = detail::parse_net(in).net};
  } catch (const Error& error) {
    return none(Outcome::Status::unreadable,
                std::string("the program's net is unreadable: ") + error.what());
  }
}

}  // namespace

Unfolder outside_unfolder(std::string_view definition, double timeout_seconds) {
  const auto refuse = [&](std::string_view cause) {
    throw Error(ErrorKind::usage,
                fmt::format("--unfolder {}: {}; write 'NAME=PROGRAM ARG... {{mesh}} {{net}}'",
                            detail::quote(definition), cause));
  };
  const std::size_t equals = definition.find('=');
  const std::string name(detail::trim(definition.substr(0, equals)));
  if (equals == std::string_view::npos || name.empty() ||
      name.find_first_of(" \t\n,;\"'") != std::string::npos)
    refuse("it does not begin with a name of one word");
  if (name == "all" || std::ranges::count(unfolders(), name, &Unfolder::name) > 0)
    refuse("that name is taken");
  const std::string_view command = definition.substr(equals + 1);
  for (const std::string_view placeholder : {"{mesh}", "{net}"}) {
    if (command.find(placeholder) == std::string_view::npos)
      refuse(fmt::format("{} is missing", placeholder));
  }
  return {.name = name,
          .summary = std::string(command),
          .run = [words = split_words(command), timeout_seconds](const Solid& solid,
                                                                 const UnfoldOptions&) {
            return run_outside(words, timeout_seconds, solid);
          }};
}

}  // namespace orthounfold::study
