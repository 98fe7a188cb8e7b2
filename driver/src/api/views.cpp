#include "views.hpp"

#include "nerode/automata/convert.hpp"
#include "nerode/automata/state_names.hpp"
#include "nerode/frontend/views.hpp"

namespace nerode {
namespace {

NamedDfa view_of(const AutomatonData& data, View view) {
    if (const FromRules* const rules = data.from_rules()) {
        return view == View::language ? language_of(rules->set(), rules->lexicon, data.dfa())
                                      : tokens_of(rules->lexicon, data.dfa());
    }
    NamedDfa dfa{data.dfa(), data.names()};
    return view == View::language ? language_of(std::move(dfa)) : std::move(dfa);
}

/// Rules that end in a look-ahead are compiled anew for their language, to the same stage. Trailing
/// context keeps its refusal in a rule file, where it is there for the tokens.
std::optional<Automaton> for_language(const AutomatonData& data, const Options& options) {
    if (data.from_rules() == nullptr) return std::nullopt;
    const RuleSet& rules = data.from_rules()->set();
    const bool has_tails = !rules.lexicon.trailing_contexts.empty();
    if (has_tails ? !rules.is_one_regex : !forbids_text(rules)) return std::nullopt;
    const Automaton nfa = to_nfa(rules_with(for_whole_texts(rules)), options);
    if (data.nfa() != nullptr) return nfa;
    return data.is_minimal() ? minimize(nfa, options) : determinize(nfa, options);
}

bool reads_names(const AutomatonData& data) {
    return data.with_graph([](const auto& graph) { return graph.alphabet().unit(); }) == Unit::name;
}

}  // namespace

bool has_trailing_context(const Automaton& automaton) {
    const FromRules* const rules = data_of(automaton).from_rules();
    return rules != nullptr && !rules->set().lexicon.trailing_contexts.empty();
}

View natural_view(const Automaton& automaton) {
    const AutomatonData& data = data_of(automaton);
    const bool is_plain = data.from_rules() != nullptr ? data.from_rules()->set().is_one_regex &&
                                                             !has_trailing_context(automaton)
                                                       : !has_tokens(data.names());
    return is_plain ? View::language : View::tokens;
}

NamedNfa view_nfa(const Automaton& automaton, View view, const Options& options) {
    const AutomatonData& data = data_of(automaton);
    if (const auto whole = view == View::language ? for_language(data, options) : std::nullopt) {
        return view_nfa(*whole, view, options);
    }
    // Only the DFA knows what a final (?!...) forbids.
    if (data.nfa() == nullptr ||
        (data.from_rules() != nullptr && forbids_text(data.from_rules()->set()))) {
        NamedDfa dfa = view_dfa(automaton, view, options);
        return {as_nfa(dfa.automaton), std::move(dfa.names)};
    }
    if (const FromRules* const rules = data.from_rules()) {
        // An NFA is checked in one walk with its DFA.
        if (options.verify) static_cast<void>(determinize(automaton, options));
        return view == View::language ? language_of(rules->set(), *data.nfa())
                                      : tokens_of(rules->set(), *data.nfa());
    }
    return view == View::language ? language_of(as_named_nfa(data)) : as_named_nfa(data);
}

NamedDfa view_dfa(const Automaton& automaton, View view, const Options& options) {
    if (const auto whole =
            view == View::language ? for_language(data_of(automaton), options) : std::nullopt) {
        return view_dfa(*whole, view, options);
    }
    const Automaton deterministic = determinize(automaton, options);
    const AutomatonData& data = data_of(deterministic);
    NamedDfa named = view_of(data, view);
    if (!data.is_minimal()) return named;

    // A view that drops labels or starts can make states alike.
    auto& [dfa, names] = named;
    if (dfa != data.dfa()) {
        Dfa minimal = Pipeline{options}.to_minimal(dfa);
        names = merged_names(dfa, names, minimal);
        dfa = std::move(minimal);
    }
    // The symbols of a file are the user's. Those of rules need be no finer than the automaton.
    if (data.from_rules() != nullptr) dfa = merge_symbols(dfa);
    return named;
}

void require_combinable(const Automaton& left, const Automaton& right) {
    const AutomatonData& one = data_of(left);
    const AutomatonData& other = data_of(right);
    if ((one.universe() == Universe::all_text && reads_names(other)) ||
        (other.universe() == Universe::all_text && reads_names(one))) {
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
    characters->automaton = pipeline.to_byte_dfa(as_nfa(characters->automaton), characters->names);
}

}  // namespace nerode
