#pragma once

// One interface for all algorithms: ours, and anyone else's. See docs/user/extending.md.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "orthounfold/core/big_int.hpp"
#include "orthounfold/net/net.hpp"
#include "orthounfold/solid/solid.hpp"

namespace orthounfold {

struct Algorithm;

namespace detail {
struct Workings;
}

inline constexpr std::uint64_t default_max_pieces = 50'000'000;

/// The figures that need no geometry. All are exact.
struct Counts {
  std::size_t vertices = 0;
  std::size_t bands = 0;
  std::size_t caps = 0;
  BigInt max_visits;  ///< The most visits to one band.
  BigInt refinement;  ///< K: every cut lies on the vertex grid with each interval divided by K.
  BigInt treads;      ///< The spiral's segments round bands.
  BigInt predicted_pieces;  ///< An upper bound on the rectangles in the net.
};

struct SearchOptions {
  std::uint64_t seed = 1;
  std::uint32_t effort = 10;  ///< The number of trials, and so the time, is in proportion.
};

/// An unfolder may ignore any of these.
struct UnfoldOptions {
  std::optional<Axis> axis = Axis::y;  ///< For slicing. Nothing for the one of least refinement.
  std::uint64_t max_pieces = default_max_pieces;
  SearchOptions search;
  bool keep_workings = false;        ///< For pictures, at a cost in memory.
  std::function<void()> on_counted;  ///< Called once the counts are known, before the net is built.
};

/// All options for unfolding. Later releases add members, so set them by name.
struct UnfoldSettings : UnfoldOptions {
  /// An algorithm with bands then builds no net, and its outcome is `too_large`.
  bool counts_only = false;

  /// The net must not touch itself. See `Method::kept_apart`.
  bool apart = false;

  /// Sets `axis` from "x", "y", "z" or "best".
  void choose_axis(std::string_view word);
};

/// A net, or the reason for none.
struct Outcome {
  enum class Status : std::uint8_t {
    net,
    too_large,  ///< Past `max_pieces`. That is no failure, and there are `counts`.
    declined,   ///< Not a solid for this algorithm. That is no failure either.
    failed,     ///< It broke one of its own invariants, or it gave up; see `gave_up`.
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

  /// A search that found no net. Its status is `failed`, but the harness counts no failure.
  static Outcome giving_up(std::string reason);
  [[nodiscard]] bool gave_up() const;

  /// An exhaustive search has shown that there is no net of its sort. Its status is `declined`.
  static Outcome impossible(std::string reason);
  [[nodiscard]] bool is_impossible() const;

  /// Says whose net this is, and why, if a search got stuck. Empty if it is the algorithm's own.
  [[nodiscard]] std::string fallback() const;

  /// The work of one of our searches, in its own unit.
  [[nodiscard]] std::optional<std::uint64_t> steps() const;

  /// The time of an outside program's algorithm, by its own account.
  [[nodiscard]] std::optional<double> own_seconds() const;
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

/// An unfolder with what is known of it. Later releases add members and traits.
struct Method : Unfolder {
  /// What an algorithm is and can do. All code outside the table asks these, and never a name.
  struct Traits {
    /// If it routes a spiral over the unfolding tree, and so has caps and visits.
    const Algorithm* router = nullptr;

    /// It slices the solid into bands along an axis, and gives `counts` without building the net.
    bool has_bands = false;

    /// Its net depends on the search's seed and effort.
    bool searches = false;

    /// Its nets can grow exponentially with the solid, so it is never advised.
    bool exponential = false;

    /// It declines some of the solids that it accepts, so it is advised only for a solid that it
    /// was tried on.
    bool declines = false;

    /// It does not search, but the search's seed makes the choices that it is free in.
    bool seeded = false;

    /// It promises to cut along edges only. Many solids have no such net.
    bool keeps_faces_whole = false;

    /// It promises a net that does not touch itself.
    bool apart = false;
  };

  /// Of a plain Unfolder nothing more is known, whatever its name.
  Method(Unfolder unfolder) : Unfolder(std::move(unfolder)) {}
  Method(Unfolder unfolder, Traits known) : Unfolder(std::move(unfolder)), traits(known) {}

  /// Whether it builds its net round a spiral that only runs along the bands.
  [[nodiscard]] bool has_staircase() const { return traits.has_bands && monotone; }

  /// The same algorithm with `run_apart` as its `run`, and the trait `apart`. Throws a usage error
  /// if it has none.
  [[nodiscard]] Method kept_apart() const;

  Traits traits;

  /// Like `run`, for a net that does not touch itself. Empty if it cannot promise that.
  decltype(run) run_apart;
};

}  // namespace orthounfold
