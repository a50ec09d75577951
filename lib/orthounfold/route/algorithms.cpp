#include <array>

#include "orthounfold/route/route.hpp"

namespace orthounfold {

std::span<const Algorithm> algorithms() {
  static const std::array table{
      Algorithm::epsilon,
      Algorithm::delta,
      Algorithm::delta_caps,
      Algorithm::linear,
  };
  return table;
}

const Algorithm& algorithm_named(std::string_view name) {
  std::string names;
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.name == name) return algorithm;
    names.append(names.empty() ? "" : ", ").append(algorithm.name);
  }
  throw Error(ErrorKind::usage,
              "unknown algorithm '" + std::string(name) + "'; the algorithms are " + names);
}

}  // namespace orthounfold
