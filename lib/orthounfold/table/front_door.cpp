// The public views of the table.

#include <vector>

#include "orthounfold/core/names.hpp"
#include "orthounfold/route/routing.hpp"
#include "orthounfold/table/table.hpp"
#include "orthounfold/unfolder.hpp"

namespace orthounfold {

Outcome unfold(const Solid& solid, const Unfolder& unfolder, const UnfoldOptions& options) {
  return unfolder.takes(solid) ? unfolder.run(solid, options) : detail::no_sphere();
}

Outcome unfold(const Solid& solid, std::string_view algorithm, const UnfoldOptions& options) {
  return unfold(solid, unfolder_named(algorithm), options);
}

Unfolder unfolder_of(const Algorithm& router) { return detail::routing(router); }

std::span<const Unfolder> unfolders() {
  static const std::vector<Unfolder> all(detail::methods().begin(), detail::methods().end());
  return all;
}

std::span<const Algorithm> algorithms() {
  static const std::vector<Algorithm> routers = [] {
    std::vector<Algorithm> found;
    for (const detail::Method& method : detail::methods()) {
      if (method.traits.router != nullptr) found.push_back(*method.traits.router);
    }
    return found;
  }();
  return routers;
}

const detail::Method& detail::method_named(std::string_view name) {
  return named(methods(), name, "algorithm", "algorithms");
}

const Unfolder& unfolder_named(std::string_view name) {
  return detail::named(unfolders(), name, "algorithm", "algorithms");
}

const Algorithm& algorithm_named(std::string_view name) {
  return detail::named(algorithms(), name, "algorithm", "algorithms");
}

}  // namespace orthounfold
