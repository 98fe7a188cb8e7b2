#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "nerode/automata/range_set.hpp"

namespace nerode {

constexpr char32_t replacement_character = 0xFFFD;

struct Decoded {
    char32_t character;
    std::size_t length;
};

/// The character that `text` starts with, if that is well-formed UTF-8.
[[nodiscard]] std::optional<Decoded> decode_utf8(std::string_view text);
[[nodiscard]] std::string encode_utf8(char32_t character);

/// The number of characters in `text`. A byte that is not UTF-8 counts as one.
[[nodiscard]] std::size_t count_characters(std::string_view text);

/// The minimal acyclic automaton for the UTF-8 forms of a set of characters.
/// Node 0 is the end and has no branches, the last node is the root, and branches lead downward.
struct Utf8Graph {
    struct Branch {
        RangeSet bytes;
        std::size_t target;
    };
    std::vector<std::vector<Branch>> nodes;
};

[[nodiscard]] Utf8Graph utf8_graph(const RangeSet& characters);

}  // namespace nerode
