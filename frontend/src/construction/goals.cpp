#include "construction/goals.hpp"

namespace nerode {

IdVector<Entry, std::vector<Goal>> goals_of(const RuleSet& rules) {
    const Lexicon& lexicon = rules.lexicon;
    const bool has_search_entry = lexicon.search != entry_of(ModeId::initial);
    IdVector<Entry, std::vector<Goal>> goals(
        lexicon.modes.size() + 2 * lexicon.trailing_contexts.size() + (has_search_entry ? 1 : 0));
    for (const RuleId rule : rules.rules.ids()) {
        const Pattern& pattern = rules.rules[rule].pattern;
        const bool may_be_empty = !pattern.tail || rules.dialect == Dialect::lex;
        for (const ModeId mode : rules.rules[rule].modes) {
            goals[entry_of(mode)].push_back(
                {rule, pattern, may_be_empty ? Goal::Head::any : Goal::Head::not_empty});
            if (has_search_entry && mode == ModeId::initial) {
                goals[lexicon.search].push_back({rule, pattern});
            }
        }
        if (!pattern.tail) continue;
        const auto [head, tail] = lexicon.trailing_contexts[rules.action(rule).trailing];
        goals[head].push_back({rule, {pattern.head}});
        goals[tail].push_back({rule, {*pattern.tail}});
    }
    return goals;
}

}  // namespace nerode
