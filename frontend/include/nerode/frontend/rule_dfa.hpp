#pragma once

#include <optional>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/checks.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/frontend/rule_set.hpp"
#include "nerode/frontend/thompson.hpp"

namespace nerode {

/// The DFA of a rule set, as the subset construction leaves it.
struct RuleDfa {
    Dfa dfa;  ///< Its labels are those of `lexicon`.
    Lexicon lexicon;

    /// All the rules that match in a state, and not only the winner: `matches[match_of[state]]`.
    IdVector<State, Label> match_of;
    IdVector<Label, std::vector<Acceptance>> matches;
};

/// Determinizes the NFA of `rules`, and lets the earliest rule win in each state.
[[nodiscard]] RuleDfa determinize_rules(const RuleSet& rules, const Nfa& nfa,
                                        const Budget& budget = {});

/// Checks Thompson's construction and the subset construction, in one walk of the DFA against a
/// second construction from the regexes. `nfa` is run on a fault's example, to name the stage.
[[nodiscard]] std::optional<Fault> check_rule_dfa(const RuleSet& rules, const Nfa& nfa,
                                                  const RuleDfa& result, const Budget& budget = {});

/// The same states, labelled with all the rules that match, for a scanner that can reject a match.
/// The label `l` stands for `matches[l]`. Context after a match must play no part.
[[nodiscard]] Dfa with_all_matches(const RuleDfa& subsets);

[[nodiscard]] std::optional<Fault> check_all_matches(const RuleSet& rules, const RuleDfa& subsets,
                                                     const Dfa& dfa, const Budget& budget = {});

}  // namespace nerode
