#pragma once

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/automata/partition.hpp"
#include "nerode/automata/trace.hpp"

namespace nerode {

/// Groups the states that no word tells apart. `dfa` must be complete or have no dead states.
[[nodiscard]] Partition hopcroft(const Dfa& dfa, const Budget& budget = {}, Trace* trace = nullptr);

/// The DFA with the fewest states that gives every word the same label from every start.
[[nodiscard]] Dfa minimize(const Dfa& dfa, const Budget& budget = {});

}  // namespace nerode
