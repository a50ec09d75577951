#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <string>

#include "python/binding/classes.hpp"

namespace orthounfold::python {

/// The keywords of Net.save.
struct PictureRequest {
  std::string view = "net";
  std::optional<std::array<double, 2>> page;
  std::optional<double> unit;
  bool tabs = false;
  bool legend = true;
  std::string font = "sans";

  friend bool operator==(const PictureRequest&, const PictureRequest&) = default;
};

/// In the format of the path's extension, which may be that of a picture.
void save_solid(const Solid& solid, const std::filesystem::path& path);
void save_net(const KeptNet& net, const std::filesystem::path& path, const PictureRequest& request);

/// A PNG for a notebook, or None if it would be too large.
py::object preview_of(const Solid& solid);
py::object preview_of(const KeptNet& net);

}  // namespace orthounfold::python
