// The table of commands, and the exit code for each way of failing.

#include <filesystem>
#include <new>

#include "cli/commands.hpp"
#include "cli/output.hpp"
#include "cli/watcher.hpp"

// NOLINTNEXTLINE(bugprone-exception-escape): only if the error itself cannot be told.
int main(int count, char** words) {
  using namespace orthounfold;
  using namespace orthounfold::cli;
  std::string out_of_memory = "out of memory";
  try {
    occupy_closed_streams();
    start_watcher();
    Commands commands;
    for (const auto make :
         {generate_command, count_command, unfold_command, verify_command, compare_command,
          draw_command, polycube_campaign_command, random_campaign_command, merge_command,
          sweep_command, plot_command, report_command})
      commands.push_back(make());
    const Command* chosen = parse(commands, count, words);
    if (chosen == nullptr) return done;
    if (const std::string advice = chosen->about().memory_advice; !advice.empty())
      out_of_memory += "; " + advice;
    return chosen->run();
  } catch (const Error& error) {
    tell(error.what());
    if (error.kind() == ErrorKind::bad_route) return invalid;
    return error.kind() == ErrorKind::limit ? past_limit : bad_input;
  } catch (const std::bad_alloc&) {
    tell(out_of_memory);
    return past_limit;
  } catch (const std::filesystem::filesystem_error& error) {
    tell(error.what());
    return error.code() == std::errc::not_enough_memory ? past_limit : bad_input;
  } catch (const std::exception& error) {
    tell(std::string("internal error: ") + error.what());
    return internal_error;
  }
}
