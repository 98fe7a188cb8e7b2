// Yes-or-no questions about DFAs. Two operands may have different alphabets, as `join` allows, but
// must have as many starts.
#pragma once

#include <optional>
#include <string>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"

namespace nerode {

/// Whether every start and every move is there.
[[nodiscard]] bool is_complete(const Dfa& dfa);
[[nodiscard]] bool is_empty(const Dfa& dfa);
[[nodiscard]] bool is_finite(const Dfa& dfa);
/// Whether `minimize` would leave it as large. One with a trap state is not minimal.
[[nodiscard]] bool is_minimal(const Dfa& dfa, const Budget& budget = {});

/// Whether the parts that the starts reach are the same but for the numbers of their states.
[[nodiscard]] bool are_isomorphic(const Dfa& left, const Dfa& right);

/// A shortest and readable text on which two automata disagree, and their labels for it.
struct Counterexample {
    std::size_t start;
    std::string text;
    Label left;
    Label right;
};

/// Nothing if every word gets the same label from both.
[[nodiscard]] std::optional<Counterexample> why_not_equivalent(const Dfa& left, const Dfa& right);
/// Nothing if every word that `left` accepts gets the same label from `right`.
[[nodiscard]] std::optional<Counterexample> why_not_included(const Dfa& left, const Dfa& right,
                                                             const Budget& budget = {});

[[nodiscard]] inline bool are_equivalent(const Dfa& left, const Dfa& right) {
    return !why_not_equivalent(left, right);
}
}  // namespace nerode
