#pragma once

#include <string>
#include <string_view>

#include "nerode/automata/named.hpp"

namespace nerode::cli {

/// Runs Graphviz's `dot`, with no shell, and returns the picture. `format` is "svg" or "png".
[[nodiscard]] std::string draw(const NamedNfa& nfa, std::string_view format);

}  // namespace nerode::cli
