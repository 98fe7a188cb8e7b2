// Which rule has made an automaton outgrow its limits.
#pragma once

#include "nerode/automata/budget.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

/// Whether `error` is that of a limit, and does not yet point at anything.
[[nodiscard]] bool needs_blame(const Error& error);

/// `error`, pointing at `rule`.
[[nodiscard]] Error blamed_on(const RuleSet& rules, RuleId rule, const Error& error);

/// The rule that adds the most to the automata of `rules`. `built` is their NFA, or null if that
/// has been dropped to make room; it must then fit in `budget` again.
[[nodiscard]] RuleId heaviest_rule(const RuleSet& rules, const Nfa* built, const Budget& budget);

/// Runs a stage after Thompson's. If that reaches a limit, the error names a rule.
template <class Work>
auto blaming(const RuleSet& rules, const Budget& budget, Work work, const Nfa* built = nullptr) {
    try {
        return work();
    } catch (const Error& error) {
        if (!needs_blame(error)) throw;
        throw blamed_on(rules, heaviest_rule(rules, built, budget), error);
    }
}

}  // namespace nerode
