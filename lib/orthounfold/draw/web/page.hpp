#pragma once

// One web page, which needs no other file, on which a net folds.

#include <cstddef>
#include <string>

#include "orthounfold/draw/subject.hpp"

namespace orthounfold::detail {

inline constexpr std::size_t max_web_pieces = 100'000;

/// Any bytes will do: the page shows them as text.
struct PageTitle {
  std::string solid;
  std::string maker;  ///< The algorithm, or the net's file.
};

/// Throws a usage error if this build has no three.js.
void check_web_pages_work();

/// If the subject has its solid, the page states the verifier's verdict and figures. Leaves the
/// file for the caller to commit.
void write_web_page(Subject subject, const PageTitle& title, OutputFile& file);

}  // namespace orthounfold::detail
