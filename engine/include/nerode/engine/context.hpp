#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace nerode::engine {

/// All that `^`, `$` and `\b` can see on one side of a position. `edge` is either end of the text.
enum class Context : std::uint8_t { edge, newline, word, other };

inline constexpr std::array<Context, 256> byte_contexts = [] {
    std::array<Context, 256> contexts{};
    for (std::size_t byte = 0; byte < contexts.size(); ++byte) {
        const bool is_word = (byte >= '0' && byte <= '9') || (byte >= 'A' && byte <= 'Z') ||
                             (byte >= 'a' && byte <= 'z') || byte == '_';
        contexts[byte] = is_word ? Context::word : byte == '\n' ? Context::newline : Context::other;
    }
    return contexts;
}();

/// How a token changes the mode.
enum class Jump : std::uint8_t { stay, go, push, pop };

}  // namespace nerode::engine
