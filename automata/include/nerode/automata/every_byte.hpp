// For checks, which must try every byte and trust no classes.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "nerode/automata/alphabet.hpp"

namespace nerode {

/// A symbol for each byte, whose number is that byte.
[[nodiscard]] const Alphabet& every_byte();
/// Its `readable_order`.
[[nodiscard]] const std::vector<Symbol>& readable_bytes();

/// For each byte, the symbol whose class has it, if there is one.
using SymbolsByByte = std::array<std::optional<Symbol>, 256>;

/// Nothing if two classes share a byte, or one has more than bytes.
[[nodiscard]] std::optional<SymbolsByByte> symbols_by_byte(const Alphabet& alphabet);

}  // namespace nerode
