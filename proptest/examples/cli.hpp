#pragma once

#include <nlohmann/json.hpp>

#include "proptest/examples/support.hpp"

namespace orthounfold::examples {

using nlohmann::json;

class Cli : public testing::Test {
 protected:
  /// Runs a shell line in which `orthounfold` is the program and $data the folder of test data.
  Finished shell(const std::string& line) {
    return run_program({"bash", "-c", "set -o pipefail; data=$1; PATH=${0%/*}:$PATH; " + line,
                        ORTHOUNFOLD_PROGRAM, ORTHOUNFOLD_DATA},
                       folder.path());
  }

  json results(const std::string& line) {
    const Finished finished = shell(line + " --json");
    EXPECT_EQ(finished.status, 0) << finished.errors;
    return json::parse(finished.output);
  }

  void expect_failure(const std::string& line, int status, std::string_view words) {
    const Finished finished = shell(line);
    EXPECT_EQ(finished.status, status) << line;
    EXPECT_TRUE(contains(finished.errors, words)) << line << '\n' << finished.errors;
  }

  ScratchFolder folder;
};

}  // namespace orthounfold::examples
