#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace orthounfold {

enum class ErrorKind {
  usage,                ///< An argument makes no sense.
  io,                   ///< A file cannot be opened, read or written.
  syntax,               ///< A file does not follow its format.
  empty,                ///< The input encloses no volume.
  not_orthogonal,       ///< A face is not axis-parallel.
  open_surface,         ///< The surface has a boundary.
  ambiguous_inside,     ///< The faces do not settle what is inside.
  non_manifold_edge,    ///< Four faces meet at an edge.
  non_manifold_vertex,  ///< Two sheets of the surface touch at a point.
  disconnected,         ///< There is more than one solid.
  cavity,               ///< The solid encloses a void.
  genus,                ///< The solid has a handle.
  limit,                ///< The work is past a stated limit.
  bad_route,            ///< A router's cables do not form one spiral.
};

/// What the library throws. `what()` gives the cause and, where there is one, the place.
class Error : public std::runtime_error {
 public:
  Error(ErrorKind kind, const std::string& cause, std::string place = {})
      : std::runtime_error(place.empty() ? cause : cause + " at " + place),
        kind_(kind),
        place_(std::move(place)) {}

  [[nodiscard]] ErrorKind kind() const noexcept { return kind_; }

  /// A point, an edge, a face or a line of a file. May be empty.
  [[nodiscard]] const std::string& place() const noexcept { return place_; }

  /// The same error with `context`, such as a file name, in front of its message.
  [[nodiscard]] Error within(const std::string& context) const {
    return reworded(context + ": " + what());
  }

  /// The same error with `remark` at the end of its message.
  [[nodiscard]] Error followed_by(const std::string& remark) const {
    return reworded(what() + remark);
  }

 private:
  [[nodiscard]] Error reworded(const std::string& message) const {
    Error error(kind_, message);
    error.place_ = place_;
    return error;
  }

  ErrorKind kind_;
  std::string place_;
};

}  // namespace orthounfold
