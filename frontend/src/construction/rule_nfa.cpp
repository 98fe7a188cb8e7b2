// Puts the NFA of a rule set together: an entry at a time, by the chosen construction.

#include "construction/first_match.hpp"
#include "construction/position_automata.hpp"
#include "construction/thompson.hpp"
#include "construction/whole_text.hpp"
#include "nerode/frontend/blame.hpp"

namespace nerode {

std::string_view name(Construction construction) {
    constexpr std::array names{"thompson", "glushkov", "reverse-glushkov", "antimirov"};
    return names.at(index(construction));
}

Nfa construct_nfa(const RuleSet& rules, Construction construction, const Budget& budget) {
    FirstMatches automata = first_matches(rules, budget);
    automata.merge(whole_text_dfas(rules, budget));
    AbsentDfas absent_dfas;
    GuardedNfaBuilder builder{rules.syntax, budget, absent_dfas};
    try {
        for (const std::vector<Goal>& goals : goals_of(rules, automata)) {
            construction == Construction::thompson
                ? add_thompson_entry(builder, goals)
                : add_position_entry(builder, goals, construction);
        }
        return resolve_guards(builder.nfa(), rules.lexicon.starts_per_entry, budget);
    } catch (const Error& error) {
        if (!needs_blame(error)) throw;
        throw blamed_on(rules, builder.rule_to_blame(), error);
    }
}

}  // namespace nerode
