// What an `Automaton` holds: a graph at some stage, and the origin that gives it meaning.
#pragma once

#include <variant>

#include "data.hpp"
#include "nerode/frontend/automaton_files.hpp"
#include "nerode/frontend/blame.hpp"

namespace nerode {

struct MinimalDfa {
    Dfa dfa;
};

using Graph = std::variant<Nfa, Dfa, MinimalDfa>;

/// The graph reads bytes, and has the starts and the labels that the pipeline gave it.
struct FromRules {
    Rules rules;
    Construction construction;
    Lexicon lexicon{};  ///< Empty until the graph is a DFA.

    [[nodiscard]] const RuleSet& set() const { return data_of(rules).set; }
};

/// What a complement is taken in.
enum class Universe { own_symbols, all_text };

/// The graph comes from a file, or from an operation on languages.
struct FromTable {
    Names names{};
    TableTokens tokens{};
    Universe universe = Universe::own_symbols;
};

struct detail::AutomatonData {
    Graph graph;
    std::variant<FromRules, FromTable> origin;
    Statistics statistics{};

    [[nodiscard]] const Nfa* nfa() const { return std::get_if<Nfa>(&graph); }
    [[nodiscard]] bool is_minimal() const { return std::holds_alternative<MinimalDfa>(graph); }
    /// The graph must be no NFA.
    [[nodiscard]] const Dfa& dfa() const {
        return is_minimal() ? std::get<MinimalDfa>(graph).dfa : std::get<Dfa>(graph);
    }
    /// Calls `use` with the `Nfa` or the `Dfa`.
    template <class Use>
    [[nodiscard]] auto with_graph(Use use) const {
        return nfa() != nullptr ? use(*nfa()) : use(dfa());
    }

    [[nodiscard]] const FromRules* from_rules() const { return std::get_if<FromRules>(&origin); }
    [[nodiscard]] const FromTable* from_table() const { return std::get_if<FromTable>(&origin); }
    [[nodiscard]] Universe universe() const {
        return from_table() != nullptr ? from_table()->universe : Universe::all_text;
    }
    /// Those of the graph as it stands. Rules give none; see views.hpp for theirs.
    [[nodiscard]] const Names& names() const {
        static const Names none;
        return from_table() != nullptr ? from_table()->names : none;
    }
};

using detail::AutomatonData;

[[nodiscard]] inline Automaton automaton_of(AutomatonData data) {
    return Automaton{std::make_shared<const AutomatonData>(std::move(data))};
}

/// An automaton with the origin of `data`, but another graph. Only a table keeps `names`.
[[nodiscard]] Automaton with_graph(const AutomatonData& data, Graph graph, Names names,
                                   const Statistics& statistics);

/// The graph as it stands, whatever its stage.
[[nodiscard]] NamedNfa as_named_nfa(const AutomatonData& data);

/// Runs `work` on an automaton. If that comes from rules and reaches a limit, the error names one.
template <class Work>
auto blaming(const AutomatonData& data, const Options& options, Work work) {
    const FromRules* const rules = data.from_rules();
    return rules != nullptr ? blaming(rules->set(), Budget{options}, work) : work();
}

}  // namespace nerode
