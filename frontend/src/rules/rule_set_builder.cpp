#include "rules/rule_set_builder.hpp"

#include <algorithm>
#include <utility>

#include "mistake.hpp"
#include "regex/builder.hpp"

namespace nerode {
namespace {

/// A look-around must at least tell the end of the text from more of it.
bool sees_contexts(const Syntax& syntax, const Rule& rule) {
    const auto [head, tail] = rule.pattern;
    return rule.forbidden || rule.match == Match::whole_text ||
           syntax.measures(head).has_assertion || (tail && syntax.measures(*tail).has_assertion);
}

bool reads_only_ascii(const Syntax& syntax, NodeId node) {
    node = ungrouped(syntax, node);
    if (const auto* const one = std::get_if<OneOf>(&syntax[node])) {
        return syntax.sets()[one->set].members.is_ascii();
    }
    return std::ranges::all_of(children_of(syntax[node]),
                               [&](NodeId child) { return reads_only_ascii(syntax, child); });
}

}  // namespace

NodeId joined(Syntax& syntax, Pattern pattern, std::optional<NodeId> forbidden) {
    if (!pattern.tail && !forbidden) return pattern.head;
    LookAround look{pattern.tail ? *pattern.tail : *forbidden};
    if (forbidden) look.polarity = LookAround::Polarity::negative;
    return syntax.add(Sequence{{pattern.head, syntax.add(look)}});
}

std::optional<Mistake> why_no_tokens(const Syntax& syntax, const ParsedRegex& parsed, Match match,
                                     const PatternOptions& options) {
    if (!parsed.forbidden) return parsed.gives_no_tokens;
    if (match == Match::first) {
        return Mistake{parsed.look_ahead,
                       "a final (?!...) is not supported with a lazy quantifier or --first",
                       "list what may follow in (?=...), or take the longest match"};
    }
    if (options.lenient && options.unit != Unit::byte &&
        !reads_only_ascii(syntax, *parsed.forbidden)) {
        return Mistake{parsed.look_ahead, "in lenient rules, a final (?!...) can forbid only ASCII",
                       "list what may follow in (?=...)"};
    }
    return std::nullopt;
}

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

void RuleSetBuilder::add_rule(const Origin& origin, const ParsedRegex& parsed, Action action,
                              std::vector<ModeId> modes, Match match) {
    add_rule(origin, parsed.pattern, action, std::move(modes), match);
    if (!parsed.forbidden) return;
    require_size(size_ += syntax().measures(*parsed.forbidden).size, origin.part);
    set_.rules[id_at<RuleId>(set_.rules.size() - 1)].forbidden = Forbidden{*parsed.forbidden};
}

void RuleSetBuilder::add_doubt(const Source& source, const Mistake& doubt) {
    if (!doubted_.insert(doubt.part.data()).second) return;  // a let is parsed once for each use
    set_.doubts.push_back(
        {"class-syntax",
         {Severity::warning, doubt.message, source.locate(doubt.part), doubt.help},
         ""});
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
    if (set_.dialect != Dialect::lex &&
        (!lexicon.trailing_contexts.empty() || forbids_text(set_))) {
        lexicon.search = id_at<Entry>(count++);
    }
    for (Rule& rule : set_.rules) {
        if (rule.forbidden) rule.forbidden->entry = id_at<Entry>(count++);
        if (sees_contexts(syntax(), rule)) lexicon.starts_per_entry = all_contexts.size();
    }
}

RuleSet for_whole_texts(RuleSet rules) {
    for (Rule& rule : rules.rules) {
        if (!rule.pattern.tail && !rule.forbidden) continue;
        const std::optional<Forbidden> forbidden = std::exchange(rule.forbidden, {});
        rule.pattern = {joined(rules.syntax, rule.pattern,
                               forbidden ? std::optional{forbidden->regex} : std::nullopt)};
        rule.match = Match::whole_text;
    }
    Lexicon& lexicon = rules.lexicon;
    for (Action& action : lexicon.actions) action.trailing = TrailingId::none;
    lexicon.trailing_contexts = {};
    lexicon.search = entry_of(ModeId::initial);
    lexicon.starts_per_entry = all_contexts.size();
    return rules;
}

}  // namespace nerode
