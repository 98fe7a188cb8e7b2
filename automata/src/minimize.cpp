#include "nerode/automata/minimize.hpp"

#include "nerode/automata/trim.hpp"

namespace nerode {

Dfa minimize(const Dfa& dfa, const Budget& budget) {
    const Dfa trimmed = trim(dfa);
    return quotient(trimmed, hopcroft(trimmed, budget));
}

}  // namespace nerode
