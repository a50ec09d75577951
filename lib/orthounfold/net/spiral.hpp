#include "orthounfold/spiral/spiral.hpp"  // Released under this path.
