#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "nerode/engine/window.hpp"

namespace nerode::engine {

/// The text as the automata for the parts of lenient rules read it: with 0xFF for each byte that is
/// not UTF-8. Positions stay as they are.
inline std::string with_invalid_bytes_alike(std::string_view text) {
    const engine::Window window = engine::Window::whole(text);
    std::string copy{text};
    for (std::size_t at = 0, next = 0; at != text.size(); at = next) {
        next = window.end_of_character(at);
        if (next == at + 1 && static_cast<unsigned char>(text[at]) > 0x7F) copy[at] = '\xFF';
    }
    return copy;
}

}  // namespace nerode::engine
