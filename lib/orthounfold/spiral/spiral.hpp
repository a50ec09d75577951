#pragma once

// Treads and their layout, with the tracing of a route that this released path has always held.

#include "orthounfold/route/trace.hpp"
