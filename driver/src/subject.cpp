#include "nerode/driver/subject.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "nerode/automata/trim.hpp"
#include "token_names.hpp"

namespace nerode {
namespace {

/// A name lists its members, but not thousands of them.
std::string joined_names(const Names& names, std::span<const State> members,
                         std::string_view separator) {
    constexpr std::size_t most = 50;
    std::vector<std::string> parts;
    for (const State member : members.first(std::min(members.size(), most))) {
        parts.push_back(names.of(member));
    }
    if (members.size() > most) parts.push_back(fmt::format("{}more", members.size() - most));
    return fmt::format("{}", fmt::join(parts, separator));
}

struct SubsetNamer : Trace {
    SubsetNamer(const Names& names, const Budget& memory) : members{names}, budget{memory} {}

    void subset(State /*state*/, States closure) override {
        const std::string list = joined_names(members, closure, ",");
        subsets.add(closure.size() == 1 ? list : '[' + list + ']');
        budget.require(bytes += 64 + list.size(), "naming the subsets");
    }

    const Names& members;
    Budget budget;
    std::size_t bytes = 0;
    IdVector<State, std::string> subsets;
};

/// A copy with other labels, and with some of its starts.
template <class Relabel>
Nfa rebuilt(const Nfa& nfa, const std::vector<NamedStart>& starts, Relabel relabel) {
    NfaBuilder copy;
    for (const State state : nfa.states()) {
        copy.add_state(nfa.label(state) == Label::none ? Label::none : relabel(nfa.label(state)));
        for (const auto [symbol, target] : nfa.moves(state)) copy.add_move(state, symbol, target);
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

NamedNfa rules_nfa(Pipeline& pipeline, const RuleSet& rules, Reading reading) {
    const Nfa nfa = pipeline.to_nfa(rules);
    if (pipeline.options().verify) static_cast<void>(pipeline.to_dfa(rules, nfa));  // for its check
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
        Verdict verdict = no_verdict;
        for (const Context after : all_contexts) {
            if ((following & only(after)) != 0) verdict[index(after)] = rules.rules[rule].action;
        }
        return names.labels.add(verdict_name(rules.lexicon, verdict));
    });
    return {std::move(named), std::move(names)};
}

NamedDfa rules_dfa(Pipeline& pipeline, const RuleSet& rules, Reading reading) {
    RuleDfa subsets = pipeline.to_dfa(rules, pipeline.to_nfa(rules));
    Dfa& dfa = subsets.dfa;
    const Lexicon& lexicon = subsets.lexicon;
    Names names;
    std::vector<NamedStart> starts = first_start();
    if (reading == Reading::language) {
        require_language(rules);
        for (const State state : dfa.states()) {
            const bool is_whole =
                lexicon.verdicts[dfa.label(state)][index(Context::edge)] != ActionId::none;
            dfa.set_label(state, is_whole ? Label::accept : Label::none);
        }
    } else {
        starts = named_starts(lexicon, [&](std::size_t one, std::size_t other) {
            return dfa.starts()[one] != dfa.starts()[other];
        });
        names.starts = start_names(starts);
        for (const Verdict& verdict : lexicon.verdicts) {
            names.labels.add(verdict_name(lexicon, verdict));
        }
    }
    std::vector<State> kept;
    kept.reserve(starts.size());
    for (const NamedStart& each : starts) kept.push_back(dfa.starts()[each.start]);
    if (kept != dfa.starts()) {
        dfa.set_starts(std::move(kept));
        dfa = remove_unreachable(dfa);
    }
    return {std::move(dfa), std::move(names)};
}

bool has_tokens(const Names& names) {
    return !names.labels.empty() || !names.starts.empty();
}

/// The state of `minimal` that each state of `dfa` has become, or `dead`. This works for any
/// minimizer.
IdVector<State, State> images(const Dfa& dfa, const Dfa& minimal) {
    IdVector<State, State> image(dfa.size(), State::dead);
    std::vector<State> found;
    const auto map = [&](State state, State merged) {
        if (merged != State::dead && std::exchange(image[state], merged) == State::dead) {
            found.push_back(state);
        }
    };
    for (std::size_t i = 0; i < dfa.starts().size(); ++i) map(dfa.starts()[i], minimal.starts()[i]);
    for (std::size_t done = 0; done < found.size(); ++done) {
        const State state = found[done];
        for (const Symbol symbol : dfa.symbols()) {
            map(dfa.next(state, symbol), minimal.next(image[state], symbol));
        }
    }
    return image;
}

}  // namespace

Reading natural_reading(const Subject& subject) {
    if (const auto* const nfa = std::get_if<NamedNfa>(&subject)) {
        return has_tokens(nfa->names) ? Reading::tokens : Reading::language;
    }
    const auto& rules = std::get<RuleSet>(subject);
    return rules.is_one_regex && rules.lexicon.trailers.empty() ? Reading::language
                                                                : Reading::tokens;
}

NamedNfa nfa_of(Pipeline& pipeline, const Subject& subject, Reading reading) {
    if (const auto* const rules = std::get_if<RuleSet>(&subject)) {
        return rules_nfa(pipeline, *rules, reading);
    }
    const auto& nfa = std::get<NamedNfa>(subject);
    if (reading == Reading::tokens || !has_tokens(nfa.names)) return nfa;
    return {rebuilt(nfa.automaton, first_start(), [](Label /*label*/) { return Label::accept; }),
            {nfa.names.states}};
}

NamedDfa dfa_of(Pipeline& pipeline, const Subject& subject, Reading reading) {
    if (const auto* const rules = std::get_if<RuleSet>(&subject)) {
        return rules_dfa(pipeline, *rules, reading);
    }
    const auto& nfa = std::get<NamedNfa>(subject);
    if (reading == Reading::language && has_tokens(nfa.names)) {
        return dfa_of(pipeline, nfa_of(pipeline, subject, reading), reading);
    }

    SubsetNamer namer{nfa.names, pipeline.options().budget};
    NamedDfa dfa{pipeline.to_dfa(nfa, nfa.names.states.empty() ? nullptr : &namer), nfa.names};
    if (!namer.subsets.empty()) {
        dfa.names.states = std::move(namer.subsets);
        dfa.names.make_distinct();
    }
    return dfa;
}

NamedDfa minimal_of(Pipeline& pipeline, const NamedDfa& dfa) {
    NamedDfa minimal{pipeline.to_minimal(dfa.automaton), {{}, dfa.names.starts, dfa.names.labels}};
    if (dfa.names.states.empty()) return minimal;

    const IdVector<State, State> image = images(dfa.automaton, minimal.automaton);
    std::vector<State> members;
    for (const State state : image.ids()) {
        if (image[state] != State::dead) members.push_back(state);
    }
    std::ranges::stable_sort(members, {}, [&](State state) { return image[state]; });
    for (auto first = members.begin(); first != members.end();) {
        const auto last = std::find_if(first, members.end(),
                                       [&](State state) { return image[state] != image[*first]; });
        minimal.names.states.add(joined_names(dfa.names, {first, last}, "+"));
        first = last;
    }
    if (minimal.automaton.size() < members.size()) minimal.names.make_distinct();
    return minimal;
}

}  // namespace nerode
