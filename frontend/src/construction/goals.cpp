#include "construction/goals.hpp"

namespace nerode {

IdVector<Entry, std::vector<Goal>> goals_of(const RuleSet& rules, const FirstMatches& automata) {
    const Lexicon& lexicon = rules.lexicon;
    const bool has_search_entry = lexicon.search != entry_of(ModeId::initial);
    IdVector<Entry, std::vector<Goal>> goals(
        lexicon.modes.size() + 2 * lexicon.trailing_contexts.size() + (has_search_entry ? 1 : 0));
    for (const RuleId rule : rules.rules.ids()) {
        const Pattern& pattern = rules.rules[rule].pattern;
        const bool may_be_empty = !pattern.tail || rules.dialect == Dialect::lex;
        const auto goal = [&](Pattern matched, Dfa FirstMatchDfas::*dfa,
                              Goal::Head head = Goal::Head::any) {
            const auto first = automata.find(rule);
            return Goal{rule, matched, head,
                        first == automata.end() ? nullptr : &(first->second.*dfa)};
        };
        const Goal whole = goal(pattern, &FirstMatchDfas::whole);
        const Goal token =
            may_be_empty ? whole : goal(pattern, &FirstMatchDfas::not_empty, Goal::Head::not_empty);
        for (const ModeId mode : rules.rules[rule].modes) {
            goals[entry_of(mode)].push_back(token);
            if (has_search_entry && mode == ModeId::initial) goals[lexicon.search].push_back(whole);
        }
        if (const auto& forbidden = rules.rules[rule].forbidden) {
            goals.resize(index(forbidden->entry) + 1);
            goals[forbidden->entry].push_back({rule, {forbidden->regex}});
        }
        if (!pattern.tail) continue;
        const auto [head, tail] = lexicon.trailing_contexts[rules.action(rule).trailing];
        goals[head].push_back(goal({pattern.head}, &FirstMatchDfas::head));
        goals[tail].push_back(goal({*pattern.tail}, &FirstMatchDfas::tail));
    }
    return goals;
}

}  // namespace nerode
