#pragma once

// What the project knows of an unfolder, beyond the released interface. `Unfolder` and `Outcome`
// cannot gain fields, since programs may take them apart; what they lack is added here.

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "orthounfold/unfolder/interface.hpp"

namespace orthounfold {

struct Algorithm;

namespace detail {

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

  /// It declines some of the solids that it accepts, so it is advised only for a solid that it was
  /// tried on.
  bool declines = false;
};

struct Method : Unfolder {
  /// Of a plain Unfolder nothing more is known, whatever its name.
  Method(Unfolder unfolder, Traits known = {}) : Unfolder(std::move(unfolder)), traits(known) {}

  Traits traits;
};

/// More about an outcome. An algorithm derives from this to show how it came by its net.
struct Workings {
  Workings() = default;
  Workings(const Workings&) = default;
  Workings& operator=(const Workings&) = default;
  Workings(Workings&&) = default;
  Workings& operator=(Workings&&) = default;
  virtual ~Workings() = default;

  bool gave_up = false;
  std::optional<double> own_seconds;      ///< For the algorithm alone, by its own account.
  std::optional<double> process_seconds;  ///< For a whole outside program, without our checks.

  // A search gives these two even if no workings were asked for.

  std::optional<std::uint64_t> steps;  ///< In the search's own unit.

  /// Says whose net this is, and why, if it is not the algorithm's own.
  std::string fallback;
};

/// Empty if the net is the algorithm's own.
inline std::string fallback_of(const Outcome& outcome) {
  return outcome.workings ? outcome.workings->fallback : "";
}

/// Null unless the outcome has workings of that kind.
template <class Kind>
const Kind* workings_of(const Outcome& outcome) {
  return dynamic_cast<const Kind*>(outcome.workings.get());
}

/// For a solid that an unfolder of spheres does not take.
Outcome no_sphere();

/// Why a net of up to this many pieces is not built, if that is past `max_pieces`.
std::optional<std::string> why_too_large(const BigInt& pieces, std::uint64_t max_pieces);

/// The predicted number of pieces. Throws a limit error if it is past `max_pieces`.
std::size_t pieces_within(const Counts& counts, std::uint64_t max_pieces);

}  // namespace detail
}  // namespace orthounfold
