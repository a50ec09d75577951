#include "study/hunt/figures.hpp"

#include <array>

namespace orthounfold::hunt {
namespace {

using study::Evaluation;
using Value = std::optional<BigInt>;

Value refinement_of(const Evaluation& run) { return run.refinement(); }

BigInt length_of(const Evaluation& run) {
  return run.outcome.counts ? run.outcome.counts->treads : BigInt(piece_count(run.outcome.net));
}

Value cuts_of(const Evaluation& run) {
  return run.inspection ? Value(run.inspection->verdict.figures.cuts) : std::nullopt;
}

Value pieces_of(const Evaluation& run) {
  return run.inspection ? Value(piece_count(run.outcome.net)) : std::nullopt;
}

Value steps_of(const Evaluation& run) {
  return run.outcome.steps() ? Value(*run.outcome.steps()) : std::nullopt;
}

}  // namespace

std::span<const Figure> figures() {
  using enum Figure::Needs;
  static constexpr auto table =
      std::to_array<Figure>({{"refinement", counts_or_net, refinement_of, length_of},
                             {"cuts", net, cuts_of},
                             {"pieces", net, pieces_of},
                             {"steps", search, steps_of}});
  return table;
}

}  // namespace orthounfold::hunt
