#pragma once

#include <compare>
#include <string_view>

#include "nerode/automata/alphabet.hpp"

namespace nerode {

struct Flags {
    bool ignore_case = false;  // i
    bool multiline = false;    // m
    bool dot_all = false;      // s
    bool extended = false;     // x
    bool unicode = true;       // u
    bool lazy = false;         // U, which swaps lazy and greedy quantifiers

    [[nodiscard]] Unit unit() const { return unicode ? Unit::character : Unit::byte; }
    auto operator<=>(const Flags&) const = default;
};

/// Sets the flags that `letters` names, and clears those after a `-`: `is-u`.
[[nodiscard]] Flags with_flags(Flags flags, std::string_view letters);

}  // namespace nerode
