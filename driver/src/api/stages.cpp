#include "data.hpp"
#include "nerode/automata/trim.hpp"
#include "nerode/automaton.hpp"
#include "nerode/driver/display.hpp"
#include "state_names.hpp"

namespace nerode {
namespace {

/// The automaton after one more stage. `step` sets its graph, and whatever else changes.
template <class Step>
Automaton next_stage(const AutomatonData& data, const Options& options, Step step) {
    return blaming(data, options, [&] {
        Pipeline pipeline{options, data.statistics};
        AutomatonData next{.graph = {},
                           .rules = data.rules,
                           .lexicon = data.lexicon,
                           .is_about_text = data.is_about_text};
        step(pipeline, next);
        next.statistics = pipeline.statistics();
        return automaton_of(std::move(next));
    });
}

}  // namespace

std::size_t Automaton::size() const {
    return std::visit([](const auto& named) { return named.automaton.size(); },
                      data_of(*this).graph);
}

Statistics Automaton::statistics() const {
    return data_of(*this).statistics;
}

Automaton to_nfa(const Rules& rules, const Options& options) {
    Pipeline pipeline{options};
    NamedNfa nfa{pipeline.to_nfa(data_of(rules).set)};
    return automaton_of(
        {.graph = std::move(nfa), .rules = rules, .statistics = pipeline.statistics()});
}

Automaton determinize(const Automaton& automaton, const Options& options) {
    const AutomatonData& data = data_of(automaton);
    const NamedNfa* const nfa = data.nfa();
    if (nfa == nullptr) return automaton;
    return next_stage(data, options, [&](Pipeline& pipeline, AutomatonData& next) {
        if (data.rules) {
            RuleDfa subsets = pipeline.to_dfa(*data.rule_set(), nfa->automaton);
            next.graph = NamedDfa{std::move(subsets.dfa)};
            next.lexicon = std::move(subsets.lexicon);
        } else if (options.keep_names) {
            next.graph = determinize_with_names(pipeline, *nfa);
        } else {
            next.graph = NamedDfa{pipeline.to_dfa(*nfa), nfa->names.without_states()};
        }
    });
}

Automaton trim(const Automaton& automaton, const Options& options) {
    const AutomatonData& data = data_of(automaton);
    if (data.is_minimal) return automaton;
    return next_stage(data, options, [&](Pipeline& pipeline, AutomatonData& next) {
        if (const NamedNfa* const nfa = data.nfa()) {
            next.graph = keep_states(*nfa, useful(nfa->automaton));
        } else {
            const auto& [dfa, names] = data.dfa();
            next.graph = NamedDfa{pipeline.to_trimmed(dfa), keep_names(names, useful(dfa))};
        }
    });
}

Automaton minimize(const Automaton& automaton, const Options& options) {
    if (data_of(automaton).is_minimal) return automaton;
    const Automaton deterministic = determinize(automaton, options);
    const AutomatonData& data = data_of(deterministic);
    return next_stage(data, options, [&](Pipeline& pipeline, AutomatonData& next) {
        const NamedDfa& dfa = data.dfa();
        next.graph = options.keep_names
                         ? minimize_with_names(pipeline, dfa)
                         : NamedDfa{pipeline.to_minimal(dfa.automaton), dfa.names.without_states()};
        next.is_minimal = true;
    });
}

Automaton minimize_until(const Automaton& automaton, const std::function<bool()>& should_stop,
                         const Options& options) {
    const Automaton deterministic = determinize(automaton, options);
    const AutomatonData& data = data_of(deterministic);
    return next_stage(data, options, [&](Pipeline& pipeline, AutomatonData& next) {
        const auto& [dfa, names] = data.dfa();
        next.graph = NamedDfa{pipeline.to_smaller(dfa, should_stop), names.without_states()};
    });
}

}  // namespace nerode
