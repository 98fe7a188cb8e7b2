#pragma once

#include <optional>
#include <utility>

#include "nerode/automata/dfa.hpp"

namespace nerode {

/// An alphabet fine enough for two others, and what each of those makes of its symbols.
struct JointAlphabet {
    using SymbolMap = IdVector<Symbol, std::optional<Symbol>>;

    Alphabet alphabet;
    SymbolMap in_left;
    SymbolMap in_right;
};

/// Beside names, a character is the name that it spells. Throws if there is no joint alphabet: for
/// bytes beside characters, unless one is all ASCII (see `to_bytes`), or names beside large
/// classes.
[[nodiscard]] JointAlphabet join(const Alphabet& left, const Alphabet& right);

/// The same states and the same language, over a finer or larger alphabet.
[[nodiscard]] Dfa widen(const Dfa& dfa, const Alphabet& alphabet);

/// Both, over their joint alphabet.
[[nodiscard]] std::pair<Dfa, Dfa> align(const Dfa& left, const Dfa& right);

}  // namespace nerode
