// Comparing a filtered search with the plain one.
#pragma once

#include <string>
#include <string_view>

#include "support/lexing.hpp"

namespace nerode::test {

/// Checked, and with room for all but what blows up.
[[nodiscard]] SearchFilter filter_of(const CompiledLexer& lexer, std::size_t max_bytes = 1 << 20);

/// Searches with each tool alone and with both, with every kernel that the processor has, in the
/// whole text and in pieces. Names the first way that differs from the plain search, or gives "".
[[nodiscard]] std::string way_that_differs(const CompiledLexer& lexer, const SearchFilter& filter,
                                           std::string_view text, const PieceSize& piece_size);

}  // namespace nerode::test
