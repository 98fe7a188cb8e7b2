// How far a scanner may read past the end of a token.
#pragma once

#include <optional>

#include "nerode/automata/dfa.hpp"

namespace nerode {

/// A scanner has matched `token`, reads `excess` through states that do not accept, and has to give
/// that back.
struct BackUp {
    std::size_t start;
    Word token;
    Word excess;
    Word loop;  ///< If not empty, `excess` may go on with any number of these.
};

/// The furthest back-up from the first `starts` starts of a DFA with no dead states, if there is
/// any. A depth-first search for the longest path, or for a cycle; linear.
[[nodiscard]] std::optional<BackUp> furthest_back_up(const Dfa& dfa, std::size_t starts);

}  // namespace nerode
