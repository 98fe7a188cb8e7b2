// The reference NFA of an automaton over characters. A state in the middle of a character is what
// is left of the character's class, and the state that the move leads to.

#include "nerode/automata/hash_interner.hpp"
#include "reference/reference.hpp"
#include "reference/residuals.hpp"

namespace nerode::reference {
namespace {

struct Partway {
    Residual left;
    State target;
    bool operator==(const Partway&) const = default;
};

Residuals residuals_of(const Alphabet& alphabet) {
    IdVector<SetId, UnitSet> sets;
    for (const Symbol symbol : alphabet.symbols()) {
        sets.add({alphabet.unit(), alphabet.members(symbol)});
    }
    return Residuals{sets};
}

}  // namespace

Nfa nfa_over_bytes(const Nfa& characters, const Budget& budget) {
    const Residuals residuals = residuals_of(characters.alphabet());
    HashInterner<State, Partway> states;
    NfaBuilder bytes;
    for (const State state : characters.states()) {
        states.intern({Residual::complete, state});
        bytes.add_state(characters.label(state));
    }
    const auto add_moves = [&](State source, Partway partway) {
        for (const Residuals::Step& step : residuals.steps(partway.left)) {
            const State target = states.intern({step.rest, partway.target});
            if (index(target) == bytes.size()) bytes.add_state();
            bytes.add_move(source, step.symbol, target);
        }
        budget.require(bytes.bytes() + states.bytes(), "checking the automaton over bytes");
    };
    for (const State source : characters.states()) {
        for (const auto [symbol, target] : characters.moves(source)) {
            if (symbol == Symbol::epsilon) {
                bytes.add_move(source, symbol, target);
            } else {
                add_moves(source, {residuals.whole(id_at<SetId>(index(symbol))), target});
            }
        }
    }
    for (std::size_t done = characters.size(); done < states.size(); ++done) {
        add_moves(id_at<State>(done), states[id_at<State>(done)]);
    }
    for (const StateSet& start : characters.starts()) bytes.add_start(start);
    return std::move(bytes).build(residuals.alphabet());
}

}  // namespace nerode::reference
