// What the pieces of a regex that match one byte or character stand for.
#pragma once

#include <string_view>

#include "nerode/automata/range_set.hpp"
#include "regex/flags.hpp"

namespace nerode {

/// A character as written: `a`, `é`, `\n`, `\xE9`, `\u{E9}` or `\351`.
struct Literal {
    char32_t value;
    /// Under `(?-u)`, `\xE9` is a byte, while `é` and `\u{E9}` remain a character.
    Unit unit;
};

[[nodiscard]] Literal read_literal(std::string_view text, const Flags& flags);

/// The members of `\d`, `\W`, `[:alpha:]`, `\pL` or `\P{Greek}`, under `flags`.
[[nodiscard]] RangeSet read_named_class(std::string_view text, const Flags& flags);

/// `set`, and under `(?i)` the other cases of its members. Bytes have case only in ASCII.
[[nodiscard]] RangeSet with_cases(const RangeSet& set, const Flags& flags);

}  // namespace nerode
