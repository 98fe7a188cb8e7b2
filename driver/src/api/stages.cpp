#include "automaton_data.hpp"
#include "nerode/automata/state_names.hpp"
#include "nerode/automata/trim.hpp"
#include "nerode/automaton.hpp"

namespace nerode {
namespace {

/// Gives `step` a pipeline that adds to the statistics of `data`.
template <class Step>
Automaton next_stage(const AutomatonData& data, const Options& options, Step step) {
    return blaming(data, options, [&] {
        Pipeline pipeline{options, data.statistics};
        return step(pipeline);
    });
}

Automaton determinize_rules(Pipeline& pipeline, const Nfa& nfa, const FromRules& origin) {
    RuleDfa subsets = pipeline.to_dfa(origin.set(), nfa);
    return automaton_of({std::move(subsets.dfa),
                         FromRules{origin.rules, origin.construction, std::move(subsets.lexicon)},
                         pipeline.statistics()});
}

Automaton determinize_table(Pipeline& pipeline, const AutomatonData& data, const Options& options) {
    const Names& given = data.names();
    const bool names_states = options.keep_names && !given.states.empty();
    SubsetNamer namer{given, pipeline.budget()};
    Dfa dfa = pipeline.to_dfa(*data.nfa(), given, names_states ? &namer : nullptr);
    Names names = names_states ? std::move(namer).names() : given.without_states();
    return with_graph(data, std::move(dfa), std::move(names), pipeline.statistics());
}

}  // namespace

std::size_t Automaton::size() const {
    return data_of(*this).with_graph([](const auto& graph) { return graph.size(); });
}

Statistics Automaton::statistics() const {
    return data_of(*this).statistics;
}

Automaton to_nfa(const Rules& rules, const Options& options) {
    Pipeline pipeline{options};
    Nfa nfa = pipeline.to_nfa(data_of(rules).set);
    return automaton_of(
        {std::move(nfa), FromRules{rules, options.construction}, pipeline.statistics()});
}

Automaton determinize(const Automaton& automaton, const Options& options) {
    const AutomatonData& data = data_of(automaton);
    if (data.nfa() == nullptr) return automaton;
    return next_stage(data, options, [&](Pipeline& pipeline) {
        const FromRules* const rules = data.from_rules();
        return rules != nullptr ? determinize_rules(pipeline, *data.nfa(), *rules)
                                : determinize_table(pipeline, data, options);
    });
}

Automaton trim(const Automaton& automaton, const Options& options) {
    const AutomatonData& data = data_of(automaton);
    if (data.is_minimal()) return automaton;
    const StateMask kept = data.with_graph([](const auto& graph) { return useful(graph); });
    return next_stage(data, options, [&](Pipeline& pipeline) {
        Graph graph = data.nfa() != nullptr ? Graph{keep_states(*data.nfa(), kept)}
                                            : Graph{pipeline.to_trimmed(data.dfa())};
        return with_graph(data, std::move(graph), keep_names(data.names(), kept),
                          pipeline.statistics());
    });
}

Automaton minimize(const Automaton& automaton, const Options& options) {
    if (data_of(automaton).is_minimal()) return automaton;
    const Automaton deterministic = determinize(automaton, options);
    const AutomatonData& data = data_of(deterministic);
    return next_stage(data, options, [&](Pipeline& pipeline) {
        Dfa minimal = pipeline.to_minimal(data.dfa());
        Names names = options.keep_names ? merged_names(data.dfa(), data.names(), minimal)
                                         : data.names().without_states();
        return with_graph(data, MinimalDfa{std::move(minimal)}, std::move(names),
                          pipeline.statistics());
    });
}

Automaton minimize_until(const Automaton& automaton, const std::function<bool()>& should_stop,
                         const Options& options) {
    const Automaton deterministic = determinize(automaton, options);
    const AutomatonData& data = data_of(deterministic);
    return next_stage(data, options, [&](Pipeline& pipeline) {
        Dfa smaller = pipeline.to_smaller(data.dfa(), should_stop);
        return with_graph(data, std::move(smaller), data.names().without_states(),
                          pipeline.statistics());
    });
}

}  // namespace nerode
