// Pictures of automata, drawn by Graphviz.
#pragma once

#include <string>
#include <string_view>

namespace nerode::cli {

/// Runs Graphviz's `dot`, with no shell, and returns the picture. `format` is "svg" or "png".
[[nodiscard]] std::string draw(std::string_view dot, std::string_view format);

}  // namespace nerode::cli
