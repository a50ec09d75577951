#pragma once

// The options that say what a picture is drawn on.

#include <filesystem>

#include "cli/syntax.hpp"
#include "orthounfold/draw/medium.hpp"

namespace orthounfold::cli {

struct PictureOptions {
  Text page;
  Text unit;
  std::string font = "sans";
  bool no_legend = false;
  bool no_spiral = false;
  bool tabs = false;

  void declare(Syntax& syntax);
  [[nodiscard]] detail::Medium medium_for(const std::filesystem::path& output) const;

  /// Whether any of them differs from its default.
  [[nodiscard]] bool are_given() const {
    return page || unit || font != "sans" || no_legend || no_spiral || tabs;
  }
};

/// Renders the pages, and tells what the format cannot hold.
void write_picture(const detail::Pages& pages, detail::OutputFile& file);

}  // namespace orthounfold::cli
