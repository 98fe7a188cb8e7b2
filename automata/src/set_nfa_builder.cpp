#include "nerode/automata/set_nfa_builder.hpp"

#include "nerode/automata/checks.hpp"

namespace nerode {

Nfa SetNfaBuilder::build(Unit unit, const Budget& budget) && {
    const std::vector<RangeSet> sets{sets_.values().begin(), sets_.values().end()};
    Alphabet alphabet{unit, disjoint_classes(sets)};
    IdVector<Set, std::vector<Symbol>> symbols;
    for (const RangeSet& members : sets) symbols.add(alphabet.symbols_in(members));
    require_no_fault(check_classes(alphabet, sets, {symbols.begin(), symbols.end()}));
    for (const auto [source, set, target] : reads_) {
        for (const Symbol symbol : symbols[set]) add_move(source, symbol, target);
        budget.require(bytes(), "the automaton");
    }
    return std::move(*this).build(std::move(alphabet));
}

}  // namespace nerode
