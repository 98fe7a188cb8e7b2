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
    bool lenient = false;      // `option lenient`, which has no letter

    [[nodiscard]] Unit unit() const { return unicode ? Unit::character : Unit::byte; }
    /// What `(?s:.)` takes, and what a negated class takes its members from.
    [[nodiscard]] RangeSet everything() const {
        return unicode && lenient ? all_characters() | RangeSet::of(invalid_byte)
                                  : universe(unit());
    }
    auto operator<=>(const Flags&) const = default;
};

/// Sets the flags that `letters` names, and clears those after a `-`: `is-u`.
[[nodiscard]] Flags with_flags(Flags flags, std::string_view letters);

}  // namespace nerode
