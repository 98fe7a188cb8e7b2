// Second NFAs over bytes, which the checks of src/checks/ compare the DFA with.
//
// They start from the source as it was parsed. This folder includes nothing from simplify/ or
// construction/, and uses none of their algorithms from other layers, so that a fault cannot hide
// on both sides of a check.
#pragma once

#include <vector>

#include "first_matches.hpp"
#include "nerode/automata/budget.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/frontend/rule_set.hpp"
#include "nerode/lexicon/rule_dfa.hpp"

namespace nerode::reference {

struct RuleNfa {
    Nfa nfa;
    /// For each of its starts, the start of the DFA that must do the same. Several may share one.
    std::vector<std::size_t> dfa_starts;
    /// What each label but `none` stands for.
    IdVector<Label, Acceptance> acceptances;
};

/// Made of partial derivatives, and of copies of the `automata`, which have a check of their own.
[[nodiscard]] RuleNfa nfa_of_rules(const RuleSet& rules, const FirstMatches& automata,
                                   const Budget& budget);

/// Accepts the texts that a regex with look-around matches as a whole. It has a start for each
/// context before, of which only that after the edge leads anywhere.
[[nodiscard]] Nfa nfa_of_whole_text(const Syntax& syntax, NodeId regex, const Budget& budget);

/// The same starts and labels as `to_bytes(characters)`.
[[nodiscard]] Nfa nfa_over_bytes(const Nfa& characters, const Budget& budget);

}  // namespace nerode::reference
