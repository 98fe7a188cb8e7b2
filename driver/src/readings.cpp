#include "readings.hpp"

#include "nerode/automata/convert.hpp"
#include "nerode/automata/trim.hpp"
#include "nerode/driver/display.hpp"
#include "nerode/lexicon/token_names.hpp"
#include "state_names.hpp"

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

NamedNfa rules_nfa(const RuleSet& rules, const Nfa& nfa, Reading reading) {
    if (reading == Reading::language) {
        require_language(rules);
        return {rebuilt(nfa, first_start(), [](Label label) {
            return (acceptance_of(label).following & only(Context::edge)) != 0 ? Label::accept
                                                                               : Label::none;
        })};
    }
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
    return {std::move(named), std::move(names)};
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

template <class Accepts>
void keep_language(NamedDfa& named, Accepts accepts) {
    Dfa& dfa = named.automaton;
    for (const State state : dfa.states()) {
        dfa.set_label(state, accepts(dfa.label(state)) ? Label::accept : Label::none);
    }
    named.names.labels = {};
    keep_starts(named, first_start());
}

void name_tokens(NamedDfa& named, const Lexicon& lexicon) {
    for (const AcceptActions& actions : lexicon.accept_actions) {
        named.names.labels.add(accept_name(lexicon, actions));
    }
    const std::vector<State>& starts = named.automaton.starts();
    keep_starts(named, named_starts(lexicon, [&](std::size_t one, std::size_t other) {
                    return starts[one] != starts[other];
                }));
}

bool has_tokens(const Names& names) {
    return !names.labels.empty() || !names.starts.empty();
}

Unit unit_of(const AutomatonData& data) {
    return std::visit([](const auto& named) { return named.automaton.alphabet().unit(); },
                      data.graph);
}

}  // namespace

Reading natural_reading(const Automaton& automaton) {
    const AutomatonData& data = data_of(automaton);
    const RuleSet* const rules = data.rule_set();
    const bool is_plain =
        rules != nullptr
            ? rules->is_one_regex && rules->lexicon.trailing_contexts.empty()
            : std::visit([](const auto& named) { return !has_tokens(named.names); }, data.graph);
    return is_plain ? Reading::language : Reading::tokens;
}

NamedNfa read_nfa(const Automaton& automaton, Reading reading, const Options& options) {
    const AutomatonData& data = data_of(automaton);
    const NamedNfa* const nfa = data.nfa();
    if (nfa == nullptr) {
        NamedDfa dfa = read_dfa(automaton, reading, options);
        return {as_nfa(dfa.automaton), std::move(dfa.names)};
    }
    if (data.rules) {
        if (options.verify) static_cast<void>(determinize(automaton, options));  // for its check
        return rules_nfa(*data.rule_set(), nfa->automaton, reading);
    }
    if (reading == Reading::tokens || !has_tokens(nfa->names)) return *nfa;
    return {rebuilt(nfa->automaton, first_start(), [](Label /*label*/) { return Label::accept; }),
            {nfa->names.states}};
}

NamedDfa read_dfa(const Automaton& automaton, Reading reading, const Options& options) {
    const Automaton deterministic = determinize(automaton, options);
    const AutomatonData& data = data_of(deterministic);
    NamedDfa dfa = data.dfa();
    if (!data.rules) {
        if (reading == Reading::language) {
            keep_language(dfa, [](Label label) { return label != Label::none; });
        }
    } else if (reading == Reading::language) {
        require_language(*data.rule_set());
        keep_language(dfa, [&](Label label) {
            return data.lexicon.accept_actions[label][index(Context::edge)] != ActionId::none;
        });
    } else {
        name_tokens(dfa, data.lexicon);
    }
    if (!data.is_minimal) return dfa;

    Pipeline pipeline{options};
    if (dfa.automaton != data.dfa().automaton) dfa = minimize_with_names(pipeline, dfa);
    // The symbols of a file are the user's. Those of rules need be no finer than the automaton.
    if (data.rules) dfa.automaton = merge_symbols(dfa.automaton);
    return dfa;
}

void require_combinable(const Automaton& left, const Automaton& right) {
    const AutomatonData& one = data_of(left);
    const AutomatonData& other = data_of(right);
    if ((one.is_about_text && unit_of(other) == Unit::name) ||
        (other.is_about_text && unit_of(one) == Unit::name)) {
        throw Error{Failure::input,
                    "an automaton over names cannot be combined with a regex, which reads text"};
    }
}

void unify_units(NamedDfa& left, NamedDfa& right, const Options& options) {
    const auto unit = [](const NamedDfa* dfa) { return dfa->automaton.alphabet().unit(); };
    const auto [bytes, characters] =
        unit(&left) == Unit::byte ? std::pair{&left, &right} : std::pair{&right, &left};
    if (unit(bytes) != Unit::byte || unit(characters) != Unit::character) return;

    Pipeline pipeline{options};
    *bytes = as_characters(*bytes, pipeline.budget());
    if (unit(bytes) == Unit::character) return;
    characters->names.states = {};
    characters->automaton = pipeline.to_dfa(
        {to_bytes(as_nfa(characters->automaton), pipeline.budget()), characters->names});
}

}  // namespace nerode
