#include "cli/syntax.hpp"

#include <sstream>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "cli/output.hpp"

namespace orthounfold::cli {

void Syntax::Option::required() const { option_->required(); }
void Syntax::Option::among(const Texts& choices) const { option_->check(CLI::IsMember(choices)); }

Syntax::Option Syntax::option(const std::string& names, std::string& value, const std::string& kind,
                              const std::string& help) {
  const auto store = [&value](const std::string& given) { value = given; };
  return Option(app_.add_option_function<std::string>(names, store, help)->type_name(kind));
}

Syntax::Option Syntax::option(const std::string& names, Text& value, const std::string& kind,
                              const std::string& help) {
  const auto store = [&value](const std::string& given) { value = given; };
  return Option(app_.add_option_function<std::string>(names, store, help)->type_name(kind));
}

void Syntax::flag(const std::string& names, bool& value, const std::string& help) {
  app_.add_flag(names, value, help);
}

Syntax::Option Syntax::list(const std::string& names, Texts& values, Many many,
                            const std::string& kind, const std::string& help) {
  CLI::Option* const added = app_.add_option(names, values, help)->type_name(kind);
  if (many == Many::with_commas) added->delimiter(',');
  if (many == Many::repeated) added->allow_extra_args(false);
  return Option(added);
}

Command* parse(const Commands& commands, int count, char** words) {
  CLI::App app("Exact, verified unfoldings of orthogonal polyhedra.", "orthounfold");
  app.set_version_flag("--version", "orthounfold " ORTHOUNFOLD_VERSION);
  app.require_subcommand(1);
  CLI::App* campaign = nullptr;
  Command* chosen = nullptr;
  std::string examples;
  std::string campaign_examples;
  for (const std::unique_ptr<Command>& command : commands) {
    const Command::About about = command->about();
    const bool grouped = about.name.starts_with("campaign ");
    if (grouped && campaign == nullptr)
      campaign = app.add_subcommand("campaign", "Unfold and verify many solids on all cores")
                     ->require_subcommand(1);
    CLI::App& own =
        *(grouped ? campaign : &app)
             ->add_subcommand(about.name.substr(about.name.find(' ') + 1), about.summary);
    const std::string example = "  orthounfold " + about.name + " " + about.example + "\n";
    examples += example;
    if (grouped) campaign->footer("Examples:\n" + (campaign_examples += example));
    own.footer("Example:\n" + example);
    own.add_flag("--json", command->json, "Print the results as one JSON object");
    own.callback([&] { chosen = command.get(); });
    Syntax syntax(own);
    command->declare(syntax);
    if (count > 0) command->program = words[0];
  }
  app.footer("Examples:\n" + examples +
             "\nExit codes: 0 done, 1 invalid net or failed check, 2 wrong usage or bad input, 3 "
             "past a limit or out of memory, 4 internal error.");
  try {
    app.parse(count, words);
  } catch (const CLI::ParseError& stop) {
    if (stop.get_exit_code() != 0) {
      const std::vector<std::string> strays = app.remaining(true);
      const std::string cause =
          strays.empty() ? stop.what() : "unknown command or argument '" + strays.front() + "'";
      throw Error(ErrorKind::usage, cause + "; see --help");
    }
    std::ostringstream help;
    app.exit(stop, help);
    print(help.str());
    return nullptr;
  }
  return chosen;
}

}  // namespace orthounfold::cli
