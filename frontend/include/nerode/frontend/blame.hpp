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

/// `error`, pointing at the rule that adds the most to the automata, or naming several that
/// multiply. `built` is the NFA, or null if that has been dropped to make room; it must then fit in
/// `budget` again.
[[nodiscard]] Error blamed_on_heaviest(const RuleSet& rules, const Nfa* built, const Budget& budget,
                                       const Error& error);

/// Runs a stage after the NFA's construction. If that reaches a limit, the error names a rule.
template <class Work>
auto blaming(const RuleSet& rules, const Budget& budget, Work work, const Nfa* built = nullptr) {
    try {
        return work();
    } catch (const Error& error) {
        if (!needs_blame(error)) throw;
        throw blamed_on_heaviest(rules, built, budget, error);
    }
}

}  // namespace nerode
