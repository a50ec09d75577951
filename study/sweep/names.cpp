#include "study/sweep/names.hpp"

#include <fmt/format.h>

#include "study/record/words.hpp"

namespace orthounfold::sweep {
namespace {

/// For each algorithm or file: the different values that something has in its rows.
class Versions {
 public:
  void add(const std::string& owner, const std::string& value) {
    if (std::ranges::count(values_[owner], value) == 0) values_[owner].push_back(value);
  }

  [[nodiscard]] const std::vector<std::string>& of(const std::string& owner) const {
    return values_.at(owner);
  }

  [[nodiscard]] std::string name(const std::string& owner, const std::string& value) const {
    const std::vector<std::string>& all = of(owner);
    return all.size() == 1
               ? ""
               : fmt::format(", version {}", std::ranges::find(all, value) - all.begin() + 1);
  }

 private:
  std::map<std::string, std::vector<std::string>> values_;
};

}  // namespace

void name_rows(Table& table) {
  constexpr std::array program{"run_command", "run_files"};
  Versions programs;
  Versions options;
  Versions meshes;
  Versions readings;
  for (const Row& row : table) {
    programs.add(row.at("algorithm"), row.cells(program));
    options.add(row.at("algorithm"), " " + row.at("run_options") + " ");
    meshes.add(row.at("family"), row.at("mesh_hash"));
    readings.add(row.at("family"), row.at("mesh_options"));
  }
  const bool has_several_axes = distinct(table, "axis").size() > 1;
  for (Row& row : table) {
    const std::string algorithm = row.at("algorithm");
    row.variant = algorithm + (has_several_axes ? ", " + row.at("axis") : "");
    for (const std::string& word : split_words(row.at("run_options"))) {
      const auto lacks_it = [&](const std::string& other) {
        return other.find(" " + word + " ") == std::string::npos;
      };
      if (std::ranges::any_of(options.of(algorithm), lacks_it)) row.variant += ", " + word;
    }
    row.variant += programs.name(algorithm, row.cells(program));
    if (readings.of(row.at("family")).size() > 1 && !row.at("mesh_options").empty())
      row.remark = ", " + row.at("mesh_options");
    row.remark += meshes.name(row.at("family"), row.at("mesh_hash"));
  }
}

}  // namespace orthounfold::sweep
