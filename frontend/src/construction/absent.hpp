#pragma once

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

/// The two rules of the NFA that searches for the body of a `(?~...)`.
constexpr auto whole_text = RuleId{0};
constexpr auto forbidden_text = RuleId{1};

/// The minimal DFA for the `whole_text` that has no prefix in `forbidden_text`. Its labels are the
/// `Contexts` that may follow. Complementing needs a DFA, so this can cost exponential time.
[[nodiscard]] Dfa stop_at_matches(const Nfa& search, const Budget& budget);

}  // namespace nerode
