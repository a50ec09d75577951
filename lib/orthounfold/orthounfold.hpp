#pragma once

// All of the library but its pictures (draw/draw.hpp) and its generators (generators.hpp).

#include "orthounfold/io/io.hpp"
#include "orthounfold/unfold.hpp"
#include "orthounfold/unfolder.hpp"
#include "orthounfold/verify/verify.hpp"
