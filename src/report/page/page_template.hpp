/// @file
/// The page's markup, styles and scripts, which embed.cmake compiles in from `assets/`.
#pragma once

#include <string_view>

namespace congest {

/// The whole page, with `{{run}}` where its data go.
std::string_view page_template();

}  // namespace congest
