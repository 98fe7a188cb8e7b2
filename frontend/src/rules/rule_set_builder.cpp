#include "rules/rule_set_builder.hpp"

#include <algorithm>

#include "mistake.hpp"
#include "regex/builder.hpp"

namespace nerode {

Flags flags_for(const PatternOptions& options) {
    return {.ignore_case = options.ignore_case, .unicode = options.unit != Unit::byte};
}

RuleSetBuilder::RuleSetBuilder(Dialect dialect) {
    set_.dialect = dialect;
    declare_mode("initial", {});
}

KindId RuleSetBuilder::kind(std::string_view name, std::string_view where) {
    if (name.empty()) throw Mistake{where, "the rule has no name"};
    if (name == "error") {
        throw Mistake{where, "'error' is the kind of text that no rule takes",
                      "give the rule another name"};
    }
    return kinds_.intern(std::string{name});
}

ModeId RuleSetBuilder::declare_mode(std::string_view name, const Origin& origin) {
    const ModeId mode = modes_.intern(std::string{name});
    if (index(mode) == set_.mode_origins.size()) set_.mode_origins.add(origin);
    return mode;
}

std::optional<ModeId> RuleSetBuilder::find_mode(std::string_view name) const {
    return modes_.find(std::string{name});
}

std::vector<std::string> RuleSetBuilder::mode_names() const {
    return {modes_.values().begin(), modes_.values().end()};
}

void RuleSetBuilder::add_rule(const Origin& origin, Pattern pattern, Action action,
                              std::vector<ModeId> modes) {
    size_ += modes.size() * syntax().measures(pattern.head).size;
    if (pattern.tail) {
        size_ += syntax().measures(*pattern.tail).size;
        action.trailing = set_.lexicon.trailing_contexts.add({});  // `finish` knows its entries
    }
    require_size(size_, origin.part);
    set_.rules.add({origin, pattern, actions_.intern(action), std::move(modes)});
}

RuleSet RuleSetBuilder::finish(Unit unit) && {
    Lexicon& lexicon = set_.lexicon;
    lexicon.unit = unit;
    lexicon.kinds = kinds_.values();
    lexicon.modes = modes_.values();
    lexicon.actions = actions_.values();

    set_.entries.resize(modes_.size());
    for (const RuleId rule : set_.rules.ids()) {
        const auto [head, tail] = set_.rules[rule].pattern;
        NodeId whole = head;
        if (tail) {
            const NodeId token = set_.dialect == Dialect::lex ? head : syntax().add(NonEmpty{head});
            whole = syntax().add(Sequence{{token, *tail}});
            lexicon.trailing_contexts[set_.action(rule).trailing] = {add_entry(head, rule),
                                                                     add_entry(*tail, rule)};
        }
        for (const ModeId mode : set_.rules[rule].modes) {
            set_.entries[entry_of(mode)].push_back({whole, rule});
        }
        if (syntax().measures(whole).has_assertion) lexicon.starts_per_entry = all_contexts.size();
    }
    if (!lexicon.trailing_contexts.empty() && set_.dialect != Dialect::lex) add_search_entry();
    return std::move(set_);
}

Entry RuleSetBuilder::add_entry(NodeId regex, RuleId rule) {
    return set_.entries.add({{regex, rule}});
}

void RuleSetBuilder::add_search_entry() {
    std::vector<Goal> goals = set_.entries[entry_of(ModeId::initial)];
    for (Goal& goal : goals) {
        const auto [head, tail] = set_.rules[goal.rule].pattern;
        if (tail) goal.regex = syntax().add(Sequence{{head, *tail}});
    }
    set_.lexicon.search = set_.entries.add(std::move(goals));
}

}  // namespace nerode
