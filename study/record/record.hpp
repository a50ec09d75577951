#pragma once

// What made a result. A sweep stores this in each row, a campaign for each algorithm, and a hunt
// with its best solid. All commands that replay a run are made from it.

#include <array>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "orthounfold/unfolder/method.hpp"
#include "study/record/named_files.hpp"

namespace orthounfold::study {

/// Someone else's program.
struct Program {
  std::string command;
  double timeout_seconds = 0;
  std::shared_ptr<NamedFiles> files;
};

/// Any algorithm that a command can run.
struct Runnable : Method {
  using Method::Method;
  Runnable(Method ours) : Method(std::move(ours)) {}

  std::optional<Program> program;
};

/// What does not apply, or was not recorded, is empty.
struct Record {
  std::string algorithm;
  std::string axis;
  std::string options;  ///< Such as "search-seed=1 effort=10".
  std::string command;
  std::string files;  ///< See `NamedFiles::hashes`.
  std::string max_pieces;
  std::string timeout;
  std::string build;  ///< A hash of the program that measured.

  /// The options that define and steer the algorithm, each after a space.
  [[nodiscard]] std::string setup() const;

  /// All the options with which a command repeats the run.
  [[nodiscard]] std::string words() const;

  [[nodiscard]] std::string json() const;

  friend auto operator<=>(const Record&, const Record&) = default;
};

/// Their names, as columns of a table and as keys in JSON.
inline constexpr auto record_fields = std::to_array<std::pair<const char*, std::string Record::*>>(
    {{"algorithm", &Record::algorithm},
     {"axis", &Record::axis},
     {"run_options", &Record::options},
     {"run_command", &Record::command},
     {"run_files", &Record::files},
     {"run_max_pieces", &Record::max_pieces},
     {"run_timeout", &Record::timeout},
     {"run_build", &Record::build}});

Record record_of(const Runnable& method, const UnfoldOptions& options, std::string build = "");

/// The `build` of the running program.
std::string this_build();

/// Call it before comparing a method's record with one that was stored.
void learn_from(const Record& stored, const Runnable& method);

/// What a reader should know if results with all these records are taken together.
std::vector<std::string> caveats_of(std::span<const Record> records);

}  // namespace orthounfold::study
