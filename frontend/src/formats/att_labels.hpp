// What the labels of an AT&T file stand for. OpenFst, foma and HFST each have their own spellings.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "nerode/automata/alphabet.hpp"
#include "nerode/automata/ids.hpp"

namespace nerode {

/// The distinct labels of a file, numbered in order of first use. They are views into its text.
using AttLabels = IdVector<Symbol, std::string_view>;

struct AttAlphabet {
    Alphabet alphabet;
    IdVector<Symbol, Symbol> symbols;  ///< What each label turns out to be. Some are empty moves.
};

[[nodiscard]] std::optional<std::uint64_t> att_number(std::string_view field);
[[nodiscard]] bool is_att_epsilon(std::string_view label);

/// For labels that are all numbers. 0 is the empty move, so the byte 0 is written 256. Larger
/// numbers make them all names.
[[nodiscard]] AttAlphabet alphabet_of_codes(const AttLabels& labels);

/// Characters if every label is one, and else names. Throws a `Mistake` for a label that is no
/// symbol.
[[nodiscard]] AttAlphabet alphabet_of_symbols(const AttLabels& labels);

}  // namespace nerode
