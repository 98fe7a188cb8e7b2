// What `nerode check` finds in rules that compile.
#pragma once

#include <string>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/frontend/rule_set.hpp"
#include "nerode/lexicon/lex_program.hpp"
#include "nerode/lexicon/rule_dfa.hpp"
#include "nerode/rules.hpp"

namespace nerode {

enum class Review {
    none,
    /// Rules that never win or that match the empty string, modes never entered, and unused lets.
    faults,
    /// Also what may well be meant: rules that overlap, text that no rule takes, and backing up.
    faults_and_notes,
};

[[nodiscard]] std::vector<Finding> review(const RuleSet& rules, const RuleDfa& subsets,
                                          const Dfa& minimal, Review depth, const Budget& budget);

/// Warnings for the commands that take the longest match. They need no automaton.
[[nodiscard]] std::vector<Finding> find_lazy_quantifiers(const RuleSet& rules);

/// Drops the findings whose codes are in `options.allow`.
[[nodiscard]] std::vector<Finding> without_allowed(std::vector<Finding> findings,
                                                   const Options& options);

// For `nerode lex`

/// Under `nodefault`, a byte that no rule takes stops the program, which flex calls a jam. Gives a
/// warning for each start condition that has such a byte.
[[nodiscard]] std::vector<Finding> find_jams(const LexProgram& program, const RuleDfa& subsets);

/// The text of lex.backup for a minimal DFA. Build scripts look for flex's line "No backing up."
[[nodiscard]] std::string backup_report(const Dfa& dfa, const Lexicon& lexicon);

}  // namespace nerode
