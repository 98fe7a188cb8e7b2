#include "nerode/automata/operations.hpp"

namespace nerode {

Nfa reverse(const Nfa& nfa) {
    NfaBuilder reversed;
    StateSet accepting;
    for (const State state : nfa.states()) {
        reversed.add_state();
        if (nfa.label(state) != Label::none) accepting.push_back(state);
        for (const auto [symbol, target] : nfa.moves(state)) {
            reversed.add_move(target, symbol, state);
        }
    }
    for (const State start : nfa.starts().front()) reversed.set_label(start, Label::accept);
    reversed.add_start(std::move(accepting));
    return std::move(reversed).build(nfa.alphabet());
}

}  // namespace nerode
