#pragma once

#include <optional>

#include "orthounfold/solid/soup.hpp"

namespace orthounfold::detail {

/// All that the air outside cannot reach, whatever the winding of the faces. Nothing if that has no
/// volume or if a face has air on both sides, since the surface is then really open.
std::optional<Corners> within_the_skin(const Soup& soup);

}  // namespace orthounfold::detail
