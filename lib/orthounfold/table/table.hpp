#pragma once

// The defaults and limits that go with the table of unfolders.

#include <string_view>

#include "orthounfold/unfolder.hpp"

namespace orthounfold::detail {

/// The one that runs unless another is asked for.
inline constexpr std::string_view default_method = "delta";

/// An outside program may not take the name of one of the first so many. It may take a later one,
/// since it could before that algorithm existed.
inline constexpr std::size_t reserved_names = 6;

/// The most that a user may ask of a search.
inline constexpr std::uint32_t max_effort = 100'000;

}  // namespace orthounfold::detail
