#pragma once

// The texts that cmake/web_page.cmake embeds.

#include <string_view>

namespace orthounfold::detail::web_assets {

extern const std::string_view html;    ///< page.html, with its scripts still to come.
extern const std::string_view script;  ///< Ours.
extern const std::string_view
    three;  ///< three.js with its licence notice. Empty if it was missing.

}  // namespace orthounfold::detail::web_assets
