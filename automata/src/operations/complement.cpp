#include "nerode/automata/operations.hpp"
#include "nerode/automata/questions.hpp"

namespace nerode {

Dfa complete(const Dfa& dfa) {
    if (is_complete(dfa)) return dfa;
    Dfa result = dfa;
    const State trap = result.add_state();
    for (const State state : result.states()) {
        for (const Symbol symbol : result.symbols()) {
            if (result.next(state, symbol) == State::dead) result.set_move(state, symbol, trap);
        }
    }
    std::vector<State> starts = dfa.starts();
    for (State& start : starts) start = start == State::dead ? trap : start;
    result.set_starts(std::move(starts));
    return result;
}

Dfa complement(const Dfa& dfa) {
    Dfa result = complete(dfa);
    for (const State state : result.states()) {
        result.set_label(state, result.label(state) == Label::none ? Label::accept : Label::none);
    }
    result.set_starts({result.starts().front()});
    return result;
}

}  // namespace nerode
