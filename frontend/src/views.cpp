#include "nerode/frontend/views.hpp"

#include <algorithm>

#include "nerode/frontend/construction.hpp"
#include "nerode/lexicon/token_names.hpp"

namespace nerode {
namespace {

/// A copy with other labels, and with some of its starts.
template <class Relabel>
Nfa rebuilt(const Nfa& nfa, const std::vector<NamedStart>& starts, Relabel relabel) {
    NfaBuilder copy{nfa};
    for (const State state : nfa.states()) {
        if (nfa.label(state) != Label::none) copy.set_label(state, relabel(nfa.label(state)));
    }
    for (const NamedStart& each : starts) copy.add_start(nfa.starts()[each.start]);
    return std::move(copy).build(nfa.alphabet());
}

std::vector<std::string> start_names(const std::vector<NamedStart>& starts) {
    std::vector<std::string> names;
    for (const NamedStart& each : starts) {
        if (starts.size() > 1) names.push_back(each.name);
    }
    return names;
}

void require_language(const RuleSet& rules) {
    for (const Rule& rule : rules.rules) {
        if (!rule.pattern.tail) continue;
        throw rule.origin.source->error(
            rule.origin.part,
            "a rule with trailing context is no plain set of strings, as is needed here");
    }
}

std::vector<NamedStart> first_start() {
    return {{0, "initial"}};
}

/// Drops the other starts, and the states that only they lead to.
void keep_starts(NamedDfa& named, const std::vector<NamedStart>& starts) {
    Dfa& dfa = named.automaton;
    std::vector<State> kept;
    kept.reserve(starts.size());
    for (const NamedStart& each : starts) kept.push_back(dfa.starts()[each.start]);
    named.names.starts = start_names(starts);
    if (kept == dfa.starts()) return;
    dfa.set_starts(std::move(kept));
    named = keep_states(named, reachable(dfa));
}

/// An `end` rule has no regex. It is shown as a start of its own, which accepts at once. Names one
/// for each mode that has such a rule, and calls `add_start` with its label.
template <class AddStart>
void add_end_starts(const Lexicon& lexicon, Names& names, AddStart add_start) {
    for (const ModeId mode : lexicon.end_actions.ids()) {
        const ActionId action = lexicon.end_actions[mode];
        if (action == ActionId::none) continue;
        if (names.starts.empty()) names.starts = {lexicon.modes[ModeId::initial]};
        names.starts.push_back(lexicon.modes[mode] + ".end");
        const std::string name = accept_name(lexicon, {action, action, action, action});
        const auto known = std::ranges::find(names.labels, name);
        add_start(known == names.labels.end()
                      ? names.labels.add(name)
                      : id_at<Label>(static_cast<std::size_t>(known - names.labels.begin())));
    }
}

template <class Accepts>
void keep_language(NamedDfa& named, Accepts accepts) {
    Dfa& dfa = named.automaton;
    for (const State state : dfa.states()) {
        dfa.set_label(state, accepts(dfa.label(state)) ? Label::accept : Label::none);
    }
    named.names.labels = {};
    keep_starts(named, first_start());
}

}  // namespace

NamedNfa language_of(const RuleSet& rules, const Nfa& nfa) {
    require_language(rules);
    return {rebuilt(nfa, first_start(), [](Label label) {
        const bool may_end = (acceptance_of(label).following & only(Context::edge)) != 0;
        return may_end ? Label::accept : Label::none;
    })};
}

NamedDfa language_of(const RuleSet& rules, const Lexicon& lexicon, Dfa dfa) {
    require_language(rules);
    NamedDfa named{std::move(dfa)};
    keep_language(named, [&](Label label) {
        return lexicon.accept_actions[label][index(Context::edge)] != ActionId::none;
    });
    return named;
}

NamedNfa tokens_of(const RuleSet& rules, const Nfa& nfa) {
    const auto starts = named_starts(rules.lexicon, [&](std::size_t one, std::size_t other) {
        return nfa.starts()[one] != nfa.starts()[other];
    });
    Names names{.starts = start_names(starts), .labels = {""}};
    Nfa named = rebuilt(nfa, starts, [&](Label label) {
        const auto [rule, following] = acceptance_of(label);
        AcceptActions actions = no_actions;
        for (const Context after : all_contexts) {
            if ((following & only(after)) != 0) actions[index(after)] = rules.rules[rule].action;
        }
        return names.labels.add(accept_name(rules.lexicon, actions));
    });
    if (rules.end_rules.empty()) return {std::move(named), std::move(names)};

    NfaBuilder with_ends{named};
    for (const StateSet& start : named.starts()) with_ends.add_start(start);
    add_end_starts(rules.lexicon, names,
                   [&](Label label) { with_ends.add_start({with_ends.add_state(label)}); });
    return {std::move(with_ends).build(named.alphabet()), std::move(names)};
}

NamedDfa tokens_of(const Lexicon& lexicon, Dfa dfa) {
    NamedDfa named{std::move(dfa)};
    for (const AcceptActions& actions : lexicon.accept_actions) {
        named.names.labels.add(accept_name(lexicon, actions));
    }
    const std::vector<State>& starts = named.automaton.starts();
    keep_starts(named, named_starts(lexicon, [&](std::size_t one, std::size_t other) {
                    return starts[one] != starts[other];
                }));
    add_end_starts(lexicon, named.names, [&](Label label) {
        named.automaton.add_start(named.automaton.add_state(label));
    });
    return named;
}

bool has_tokens(const Names& names) {
    return !names.labels.empty() || !names.starts.empty();
}

NamedNfa language_of(NamedNfa nfa) {
    if (!has_tokens(nfa.names)) return nfa;
    return {rebuilt(nfa.automaton, first_start(), [](Label /*label*/) { return Label::accept; }),
            {std::move(nfa.names.states)}};
}

NamedDfa language_of(NamedDfa dfa) {
    keep_language(dfa, [](Label label) { return label != Label::none; });
    return dfa;
}

}  // namespace nerode
