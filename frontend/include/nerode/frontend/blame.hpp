// Which rule has made an automaton outgrow its limits.
#pragma once

#include "nerode/automata/budget.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

/// Whether `error` is that of a limit, and does not yet point at anything.
[[nodiscard]] bool needs_blame(const Error& error);

/// `error`, pointing at `rule`.
[[nodiscard]] Error blamed_on(const RuleSet& rules, RuleId rule, const Error& error);

/// The rule that adds the most to the automata of `rules`, whose NFA must fit in `budget`.
[[nodiscard]] RuleId heaviest_rule(const RuleSet& rules, const Budget& budget);

/// Runs a stage after Thompson's. If that reaches a limit, the error names a rule.
template <class Work>
auto blaming(const RuleSet& rules, const Budget& budget, Work work) {
    try {
        return work();
    } catch (const Error& error) {
        if (!needs_blame(error)) throw;
        throw blamed_on(rules, heaviest_rule(rules, budget), error);
    }
}

}  // namespace nerode
