#pragma once

// One interface for all algorithms: ours, and anyone else's. See docs/extending.md.

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "orthounfold/weave/weave.hpp"

namespace orthounfold {

namespace detail {
struct Workings;
}

/// An unfolder may ignore any of these.
struct UnfoldOptions {
  std::optional<Axis> axis = Axis::y;  ///< For slicing. Nothing for the one of least refinement.
  std::uint64_t max_pieces = default_max_pieces;
  SearchOptions search;
  bool keep_workings = false;        ///< For pictures, at a cost in memory.
  std::function<void()> on_counted;  ///< Called once the counts are known, before the net is built.
};

/// A net, or the reason for none.
struct Outcome {
  enum class Status : std::uint8_t {
    net,
    too_large,  ///< Past `max_pieces`. That is no failure, and there are `counts`.
    declined,   ///< Not a solid for this algorithm. That is no failure either.
    failed,     ///< It gave up, or broke one of its own invariants.
    crashed,    ///< The last four are those of an outside program.
    timed_out,
    no_net,
    unreadable,
  };

  Status status = Status::failed;
  std::string reason;
  Net net;
  std::optional<Counts> counts;  ///< If the algorithm knows them. Otherwise K is measured.
  std::optional<Axis> axis;      ///< The one along which it sliced.
  std::shared_ptr<const detail::Workings> workings;

  static Outcome of(Net net) { return {.status = Status::net, .net = std::move(net)}; }
  static Outcome none(Status status, std::string reason) { return {status, std::move(reason)}; }
};

struct Unfolder {
  enum class Accepts : std::uint8_t { spheres, any_solid };

  std::string name;
  std::string summary;
  Accepts accepts = Accepts::any_solid;

  /// Whether it promises a monotone net. All promise a valid one.
  bool monotone = false;

  /// The most K that it promises, if it promises any. For an algorithm that gives no counts, only
  /// `vertices` and the `bands` along y are set.
  std::function<BigInt(const Counts&)> bound;

  /// Called only with solids that it accepts, and from several threads at once. What it throws ends
  /// the whole run, as an internal error; a failure on one solid is an Outcome.
  std::function<Outcome(const Solid&, const UnfoldOptions&)> run;

  [[nodiscard]] bool takes(const Solid& solid) const {
    return accepts == Accepts::any_solid || solid.is_sphere();
  }
};

/// A router as an unfolder of spheres, which fails where `broken_bound` says so.
Unfolder unfolder_of(const Algorithm& router);

/// The four routers, then `hoops` and `weave`.
std::span<const Unfolder> unfolders();

/// Throws a usage error that lists the names.
const Unfolder& unfolder_named(std::string_view name);

}  // namespace orthounfold
