#include "automaton_data.hpp"

#include "nerode/automata/convert.hpp"

namespace nerode {

Automaton with_graph(const AutomatonData& data, Graph graph, Names names,
                     const Statistics& statistics) {
    if (const FromTable* const table = data.from_table()) {
        return automaton_of({std::move(graph),
                             FromTable{std::move(names), table->tokens, table->universe},
                             statistics});
    }
    return automaton_of({std::move(graph), data.origin, statistics});
}

NamedNfa as_named_nfa(const AutomatonData& data) {
    return {data.nfa() != nullptr ? *data.nfa() : as_nfa(data.dfa()), data.names()};
}

}  // namespace nerode
