#pragma once

#include <map>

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

/// For each `(?~...)` met so far, its DFA from `stop_at_matches`.
using AbsentDfas = std::map<const Absent*, Dfa>;

/// Adds the DFA unless it is `known`. It is in thompson.cpp, since it needs the NFA of the body.
[[nodiscard]] const Dfa& absent_dfa(const Syntax& syntax, const Absent& absent,
                                    const Budget& budget, AbsentDfas& known);

}  // namespace nerode
