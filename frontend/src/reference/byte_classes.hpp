// The reference's own view of the 256 bytes. It works on bit sets, where the constructions work on
// ranges, so that no fault in `disjoint_classes` or in the contexts of bytes can hide in both.
#pragma once

#include <bitset>
#include <span>
#include <unordered_set>

#include "nerode/automata/alphabet.hpp"
#include "nerode/lexicon/lexicon.hpp"

namespace nerode::reference {

using Bytes = std::bitset<256>;

/// What an assertion sees in a byte.
[[nodiscard]] Context seen_by_assertions(std::size_t byte);

/// Classes of bytes that no one of `sets` and no assertion tells apart. They cover all bytes.
[[nodiscard]] IdVector<Symbol, Bytes> byte_classes(std::unordered_set<Bytes> sets);

[[nodiscard]] Alphabet alphabet_of(const IdVector<Symbol, Bytes>& classes);

}  // namespace nerode::reference
