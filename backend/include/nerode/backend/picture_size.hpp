// Pictures that are too large to lay out or to read, and smaller views of them.
#pragma once

#include <optional>

#include "nerode/automata/named.hpp"
#include "nerode/error.hpp"

namespace nerode {

enum class Renderer { graphviz, mermaid };

/// The states that at most `depth` moves lead to. Those whose moves are cut off get `…` in their
/// names.
[[nodiscard]] NamedNfa near_starts(const NamedNfa& named, std::size_t depth);

/// A warning if the renderer will be slow or will refuse, with the greatest depth that would do.
[[nodiscard]] std::optional<Diagnostic> oversized_picture(const Nfa& nfa, Renderer renderer);

}  // namespace nerode
