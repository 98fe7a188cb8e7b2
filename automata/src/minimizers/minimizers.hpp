// Each groups the states that no word tells apart. A missing move leads to the dead state, which is
// alone in its block; so the DFA must have no dead states of its own, or else be complete.
#pragma once

#include <functional>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/partition.hpp"
#include "nerode/automata/trace.hpp"

namespace nerode {

[[nodiscard]] Partition hopcroft(const Dfa& dfa, const Budget& budget, Trace& trace);
[[nodiscard]] Partition moore(const Dfa& dfa, const Budget& budget, Trace& trace);
[[nodiscard]] Partition dragon(const Dfa& dfa, const Budget& budget, Trace& trace);
[[nodiscard]] Partition table_filling(const Dfa& dfa, const Budget& budget, Trace& trace);
[[nodiscard]] Partition hopcroft_ullman(const Dfa& dfa, const Budget& budget, Trace& trace);
/// If it stops early, equivalent states may still be in different blocks.
[[nodiscard]] Partition watson(const Dfa& dfa, const Budget& budget, Trace& trace,
                               const std::function<bool()>& should_stop);

}  // namespace nerode
