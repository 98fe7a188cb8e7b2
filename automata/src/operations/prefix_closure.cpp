#include "nerode/automata/operations.hpp"
#include "nerode/automata/trim.hpp"

namespace nerode {

Dfa prefix_closure(const Dfa& dfa) {
    const StateMask live = coreachable(dfa);
    Dfa result = dfa;
    for (const State state : dfa.states()) {
        result.set_label(state, live[state] ? Label::accept : Label::none);
    }
    result.set_starts({dfa.starts().front()});
    return result;
}

}  // namespace nerode
