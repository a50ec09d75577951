#pragma once

// The routers on a Polyhedron. For any solid and any algorithm, see unfolder.hpp.

#include "orthounfold/route/plan.hpp"
