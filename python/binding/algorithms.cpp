// unfold, count and verify.

#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/names.hpp"
#include "orthounfold/solid/region.hpp"
#include "orthounfold/table/table.hpp"
#include "python/binding/classes.hpp"
#include "study/evaluate.hpp"

namespace orthounfold::python {
namespace {

using namespace py::literals;
using study::Status;

UnfoldOptions options_of(const std::string& axis, std::uint64_t seed, std::uint64_t effort,
                         std::uint64_t max_pieces) {
  const std::vector<std::string> axes{"x", "y", "z", "best"};
  if (std::ranges::count(axes, axis) == 0) throw detail::unknown_name(axis, axes, "axis", "axes");
  if (effort > detail::max_effort)
    throw Error(ErrorKind::usage, fmt::format("the effort must be at most {}", detail::max_effort));
  return {.axis = axis == "best" ? std::nullopt : std::optional(static_cast<Axis>(axis[0] - 'x')),
          .max_pieces = max_pieces,
          .search = {seed, static_cast<std::uint32_t>(effort)}};
}

[[noreturn]] void raise_no_net(const detail::Method& method, const Solid& solid, Status status,
                               const std::string& reason) {
  const std::string cause = method.takes(solid) ? reason : detail::why_no_sphere(solid).what();
  const std::string message = fmt::format("{} gave no net: {}", method.name, cause);
  if (status == Status::counted) throw Error(ErrorKind::limit, message);
  raise_error("NoNet", message, name_of(status));
}

void warn_of_fallback(const Outcome& outcome) {
  if (std::string fallback = detail::fallback_of(outcome); !fallback.empty())
    warn({std::move(fallback)});
}

NetHandle unfold_solid(const SolidHandle& solid, const std::string& algorithm,
                       const std::string& axis, std::uint64_t seed, std::uint64_t effort,
                       std::uint64_t max_pieces) {
  const detail::Method& method = detail::method_named(algorithm);
  UnfoldOptions options = options_of(axis, seed, effort, max_pieces);
  options.keep_workings = true;  // Its pictures show the bands.
  Outcome outcome = unlocked([&] { return unfold(held(solid), method, options); });
  if (outcome.status != Outcome::Status::net)
    raise_no_net(method, *solid, study::status_of(outcome), outcome.reason);
  warn_of_fallback(outcome);
  return std::make_shared<KeptNet>(KeptNet{std::move(outcome), solid, algorithm});
}

/// An algorithm without bands has no counts, so its net is built and measured.
py::object count_solid(const SolidHandle& solid, const std::string& algorithm,
                       const std::string& axis, std::uint64_t seed, std::uint64_t effort,
                       std::uint64_t max_pieces) {
  const detail::Method& method = detail::method_named(algorithm);
  const UnfoldOptions options =
      options_of(axis, seed, effort, method.traits.has_bands ? 0 : max_pieces);
  const study::Evaluation run =
      unlocked([&] { return study::evaluate(method, held(solid), options); });
  if (run.failed() || !run.refinement())
    raise_no_net(method, *solid, run.status, run.cause.empty() ? run.outcome.reason : run.cause);
  warn_of_fallback(run.outcome);
  const py::object counts_class = value_class("Counts");
  const std::optional<Counts>& counts = run.outcome.counts;
  if (!counts) return counts_class(to_python(*run.refinement()), solid->vertex_count());
  const auto of_tree = [&](const BigInt& number) {
    return method.traits.router != nullptr ? to_python(number) : py::none();
  };
  return counts_class(to_python(counts->refinement), counts->vertices,
                      std::string{name_of(*run.outcome.axis)}, counts->bands,
                      to_python(counts->treads), to_python(counts->predicted_pieces),
                      of_tree(counts->caps), of_tree(counts->max_visits));
}

py::object verify_net(const SolidHandle& solid, const NetHandle& kept) {
  const Net& net = held(kept).outcome.net;
  const Inspection inspection = unlocked([&] { return inspect(held(solid), net); });
  const Verdict& verdict = inspection.verdict;
  const py::object verdict_class = value_class("Verdict");
  if (const std::optional<Failure>& failure = verdict.failure) {
    return verdict_class(false, "failed"_a = name_of(failure->condition),
                         "message"_a = to_python(failure->message),
                         "failed_pieces"_a = py::tuple(py::cast(failure->pieces)));
  }
  return verdict_class(
      true, verdict.monotone, to_python(inspection.refinement), verdict.figures.cuts,
      value_class("Fraction")(to_python(inspection.cut_length), to_python(BigInt(scale_of(net)))),
      verdict.figures.planes);
}

template <class Function>
void add_runner(py::module_& module, const char* name, Function function, const char* summary) {
  const SearchOptions search;
  module.def(
      name, function, "solid"_a, "algorithm"_a = detail::default_method, py::kw_only(),
      "axis"_a = "y", "seed"_a = search.seed, "effort"_a = search.effort,
      "max_pieces"_a = default_max_pieces,
      fmt::format("{}\n\n`algorithm` is one of `algorithms()`. `axis` is the one along which "
                  "it slices: x, y, z or best. `seed` and `effort` are those of a search. "
                  "Raises NoNet if it declines the solid or gives up, and Error for a net "
                  "that is predicted to have more than `max_pieces`.",
                  summary)
          .c_str());
}

}  // namespace

void add_algorithms(py::module_& module) {
  module.def(
      "algorithms",
      [] {
        py::dict summaries;
        for (const detail::Method& method : detail::methods())
          summaries[to_python(method.name)] = method.summary;
        return summaries;
      },
      "The names that `unfold` and `count` take, each with a summary.");
  add_runner(module, "unfold", unfold_solid, "Builds a Net. It is not verified.");
  add_runner(module, "count", count_solid,
             "Gives the Counts of a net of any size. Only for grid must the net be built.");
  module.def("verify", verify_net, "solid"_a, "net"_a,
             "Judges a net from the solid and the net alone, and gives a Verdict.");
}

}  // namespace orthounfold::python
