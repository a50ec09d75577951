#pragma once

// The weave, with the routers that this released path has always brought along.

#include "orthounfold/unfold.hpp"
#include "orthounfold/weave/weaving.hpp"
