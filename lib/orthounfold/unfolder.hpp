#pragma once

// The front door: any solid, and any algorithm. See docs/user/library.md.

#include <span>
#include <string_view>

#include "orthounfold/unfolder/interface.hpp"
#include "orthounfold/weave/weave.hpp"

namespace orthounfold {

/// A net, or the reason for none: look at the outcome's `status`. A solid that the unfolder does
/// not take is `declined`. Nothing is verified here.
Outcome unfold(const Solid& solid, const Unfolder& unfolder, const UnfoldOptions& options = {});

/// The same with `unfolder_named(algorithm)`.
Outcome unfold(const Solid& solid, std::string_view algorithm, const UnfoldOptions& options = {});

/// The general form. Throws a usage error for a setting that is out of range.
Outcome unfold(const Solid& solid, const Method& method, const UnfoldSettings& settings = {});

/// A router as an unfolder of spheres, which fails where `broken_bound` says so.
Unfolder unfolder_of(const Algorithm& router);

/// All of our own, the routers first.
std::span<const Unfolder> unfolders();

/// Throws a usage error that lists the names.
const Unfolder& unfolder_named(std::string_view name);

/// The same two, with the traits.
std::span<const Method> methods();
const Method& method_named(std::string_view name);

}  // namespace orthounfold
