#include "rules/rule_set_builder.hpp"

#include <algorithm>

#include "mistake.hpp"
#include "regex/builder.hpp"

namespace nerode {

Flags flags_for(const PatternOptions& options) {
    return {.ignore_case = options.ignore_case,
            .unicode = options.unit != Unit::byte,
            .lenient = options.lenient && options.unit != Unit::byte};
}

Match match_for(const Syntax& syntax, Pattern pattern, const PatternOptions& options) {
    const bool is_lazy = syntax.measures(pattern.head).has_lazy_repeat ||
                         (pattern.tail && syntax.measures(*pattern.tail).has_lazy_repeat);
    return is_lazy ? Match::first : options.match;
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
    if (index(mode) == set_.mode_origins.size()) {
        set_.mode_origins.add(origin);
        set_.lexicon.end_actions.add(ActionId::none);
    }
    return mode;
}

std::optional<ModeId> RuleSetBuilder::find_mode(std::string_view name) const {
    return modes_.find(std::string{name});
}

std::vector<std::string> RuleSetBuilder::mode_names() const {
    return {modes_.values().begin(), modes_.values().end()};
}

void RuleSetBuilder::add_end_rule(const Origin& origin, Action action, std::vector<ModeId> modes) {
    if (action.jump != Jump::stay) {
        throw Mistake{origin.part, "an end rule cannot change the mode, since nothing follows it",
                      "skip is the only command that it takes"};
    }
    const ActionId id = actions_.intern(action);
    for (const ModeId mode : modes) {
        ActionId& winner = set_.lexicon.end_actions[mode];
        if (winner == ActionId::none) winner = id;
    }
    set_.end_rules.push_back({origin, id, std::move(modes)});
}

void RuleSetBuilder::add_rule(const Origin& origin, Pattern pattern, Action action,
                              std::vector<ModeId> modes, Match match) {
    size_ += modes.size() * syntax().measures(pattern.head).size;
    const bool has_lenient_head = syntax().measures(pattern.head).takes_invalid_bytes;
    const bool has_lenient_tail =
        pattern.tail && syntax().measures(*pattern.tail).takes_invalid_bytes;
    if (has_lenient_head && has_lenient_tail) {
        throw Mistake{origin.part,
                      "the rule and its trailing context both take bytes that are not UTF-8, so "
                      "they could split a character between them",
                      "keep one of them to characters: write [\\p{Any}--[x]] for [^x]"};
    }
    if (has_lenient_head || has_lenient_tail) set_.lexicon.is_lenient = true;
    if (pattern.tail) {
        size_ += syntax().measures(*pattern.tail).size;
        action.trailing = set_.lexicon.trailing_contexts.add({});  // `finish` knows its entries
    }
    require_size(size_, origin.part);
    set_.rules.add({origin, pattern, actions_.intern(action), std::move(modes), match});
}

RuleSet RuleSetBuilder::finish(Unit unit) && {
    Lexicon& lexicon = set_.lexicon;
    lexicon.unit = unit;
    lexicon.kinds = kinds_.values();
    lexicon.modes = modes_.values();
    lexicon.actions = actions_.values();

    number_entries();
    return std::move(set_);
}

void RuleSetBuilder::number_entries() {
    Lexicon& lexicon = set_.lexicon;
    std::size_t count = modes_.size();
    for (TrailingContext& trailing : lexicon.trailing_contexts) {
        trailing.head = id_at<Entry>(count++);
        trailing.tail = id_at<Entry>(count++);
    }
    if (!lexicon.trailing_contexts.empty() && set_.dialect != Dialect::lex) {
        lexicon.search = id_at<Entry>(count);
    }
    for (const Rule& rule : set_.rules) {
        const auto [head, tail] = rule.pattern;
        if (syntax().measures(head).has_assertion ||
            (tail && syntax().measures(*tail).has_assertion)) {
            lexicon.starts_per_entry = all_contexts.size();
        }
    }
}

}  // namespace nerode
