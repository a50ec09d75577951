#pragma once

// The commands, apart from the parsing of their arguments. Each returns its exit code or throws.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace orthounfold::cli {

enum ExitCode : std::uint8_t { done = 0, invalid = 1, bad_input = 2, past_limit = 3 };

/// Every option of every command. Numbers arrive as text, so that one parser judges them all.
struct Arguments {
  using Optional = std::optional<std::string>;

  bool json = false;
  std::string output;
  std::vector<std::string> outputs;

  std::string mesh;
  std::string net;
  Optional tolerance;
  std::string algorithm = "delta";
  std::string axis = "y";
  Optional max_pieces;
  bool no_verify = false;
  bool visit_string = false;
  bool risers = false;

  bool list = false;
  std::string family;
  Optional size;
  std::string seed = "1";
  std::string symmetry = "0";

  std::string view = "net";
  Optional rows;
  bool true_scale = false;
  std::string turn = "0";
  bool below = false;
  std::string band = "0";
  Optional levels;

  std::vector<std::string> families;
  std::vector<std::string> algorithms;
  std::vector<std::string> sizes;
  std::vector<std::string> seeds;
  std::string shard = "1/1";
  std::string threads = "0";
  std::string failures = "failures";
  std::vector<std::string> shards;

  std::string table;
  std::string x_column = "bands";
  std::string y_column = "refinement";
  Optional reference;
};

ExitCode run_generate(const Arguments& arguments);
ExitCode run_count(const Arguments& arguments);
ExitCode run_unfold(const Arguments& arguments);
ExitCode run_verify(const Arguments& arguments);
ExitCode run_draw(const Arguments& arguments);
ExitCode run_compare(const Arguments& arguments);
ExitCode run_polycube_campaign(const Arguments& arguments);
ExitCode run_random_campaign(const Arguments& arguments);
ExitCode run_merge(const Arguments& arguments);
ExitCode run_sweep(const Arguments& arguments);
ExitCode run_plot(const Arguments& arguments);
ExitCode run_report(const Arguments& arguments);

}  // namespace orthounfold::cli
