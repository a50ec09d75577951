#include "study/hunt/hunt.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "orthounfold/core/annealing.hpp"
#include "study/failures/simpler.hpp"
#include "study/hunt/ladder.hpp"
#include "study/hunt/tuning.hpp"
#include "study/share_out.hpp"

namespace orthounfold::hunt {
namespace {

using study::Evaluation;
using study::Status;

/// In the units of `fixed_log2`. Zero counts as one.
std::int64_t logarithm(const BigInt& value) {
  if (value <= 1) return 0;
  const std::size_t dropped = std::max<std::size_t>(msb(value), 31) - 31;
  return static_cast<std::int64_t>(dropped) * detail::log_unit +
         detail::fixed_log2(BigInt(value >> dropped).convert_to<std::uint32_t>());
}

std::int64_t score_of(const Figure& figure, const BigInt& value, const Evaluation& run) {
  if (figure.guide == nullptr) return logarithm(value);
  return logarithm(value) + logarithm(figure.guide(run)) * tuning::guide_percent / 100;
}

/// What one step has found out.
struct Attempt {
  Random random;
  Contender contender;
  std::optional<Solid> solid;
  Evaluation run;  ///< Without the net, unless it is an upset.
  std::optional<BigInt> value;
};

/// The steps of a round are made side by side, but are entered in the order of their numbers, from
/// which their random numbers come too. So nothing depends on the threads.
class Hunter {
 public:
  Hunter(const Method& method, const Request& request)
      : method_(method),
        request_(request),
        on_the_way_(request.unfolding),
        ladder_(request.cubes, method.accepts) {
    if (!request.figure.needs_net_of(method))
      on_the_way_.max_pieces = std::min(on_the_way_.max_pieces, request.max_pieces_on_the_way);
  }

  Result run() && {
    if (request_.progress) request_.progress(0, request_.steps);
    while (result_.steps < request_.steps && !result_.upset) play_round();
    if (!result_.upset) verify_best();
    return std::move(result_);
  }

 private:
  void play_round() {
    const Ladder before = ladder_;
    const std::uint64_t done = result_.steps;
    std::vector<std::optional<Attempt>> attempts(
        std::min<std::uint64_t>(request_.steps - done, tuning::steps_per_round));
    std::atomic<std::uint64_t> end = attempts.size();  // No step begins after an upset.
    std::mutex mutex;
    std::size_t entered = 0;
    study::share_out(0, attempts.size(), request_.threads, [&](std::uint64_t i) {
      if (i >= end) return;
      Attempt attempt = make_attempt(before, done + i + 1);
      const std::scoped_lock lock(mutex);
      if (attempt.run.is_worth_keeping()) end = std::min<std::uint64_t>(end, i + 1);
      attempts[i] = std::move(attempt);
      for (; entered < end && attempts[entered]; ++entered) enter(std::move(*attempts[entered]));
    });
  }

  /// The first step is for the top rung, so that even the shortest hunt has a result.
  [[nodiscard]] Attempt make_attempt(const Ladder& ladder, std::uint64_t step) const {
    Attempt attempt{Random(detail::mix(request_.seed) + step)};
    const std::size_t rung = step == 1 ? ladder.top() : ladder.random_rung(attempt.random);
    attempt.contender = ladder.propose(rung, attempt.random);
    attempt.solid = study::solid_from(unit_boxes(attempt.contender.cubes));
    if (!attempt.solid) return attempt;
    attempt.run = study::evaluate_or_refuse(method_, *attempt.solid, on_the_way_);
    if (attempt.run.is_worth_keeping()) return attempt;
    attempt.value = request_.figure.of(attempt.run);
    if (attempt.value)
      attempt.contender.score = score_of(request_.figure, *attempt.value, attempt.run);
    attempt.run.outcome.net = {};
    return attempt;
  }

  void enter(Attempt attempt) {
    Evaluation& run = attempt.run;
    if (!attempt.value && run.status == Status::counted) run.status = Status::refused;
    ++result_.steps;
    result_.tally.count(run);
    if (run.is_worth_keeping()) {
      result_.upset = {std::move(*attempt.solid), std::move(run)};
      return;
    }
    std::optional<Find>& best = result_.best;
    if (attempt.value && attempt.contender.rung == ladder_.top() &&
        (!best || *attempt.value > best->value)) {
      best = {std::move(*attempt.solid), *attempt.value, result_.steps, run.status};
      if (request_.on_better) request_.on_better(*best);
    }
    ladder_.offer(std::move(attempt.contender), attempt.random);
    if (request_.progress) request_.progress(result_.steps, request_.steps);
  }

  void verify_best() {
    std::optional<Find>& best = result_.best;
    if (!best || best->status == Status::verified) return;
    Evaluation run = study::evaluate_or_refuse(method_, best->solid, request_.unfolding);
    if (run.status == Status::verified) best->status = run.status;
    if (run.is_worth_keeping()) result_.upset = {best->solid, std::move(run)};
  }

  const Method& method_;
  const Request& request_;
  UnfoldOptions on_the_way_;
  Ladder ladder_;
  Result result_;
};

}  // namespace

void check(const Method& method, const Request& request) {
  if (request.cubes < 1) throw Error(ErrorKind::usage, "a hunt needs at least one cube");
  if (request.cubes > max_cubes)
    throw Error(ErrorKind::limit, fmt::format("the cubes are past the limit of {}", max_cubes));
  if (request.steps < 1) throw Error(ErrorKind::usage, "a hunt needs at least one step");
  if (request.figure.needs == Figure::Needs::search && !method.traits.searches)
    throw Error(ErrorKind::usage, fmt::format("{} is not one of our searches, so it counts no {}",
                                              method.name, request.figure.name));
}

Result run(const Method& method, const Request& request) {
  check(method, request);
  return Hunter(method, request).run();
}

}  // namespace orthounfold::hunt
