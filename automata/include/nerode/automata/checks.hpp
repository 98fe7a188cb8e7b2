// What every check reports, and the checks that need nothing but automata, in src/checks/. None
// shares logic with the stage that it checks.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/automata/witness.hpp"

namespace nerode {

/// What a check can find at fault. `reference` is the second NFA that the first check compares
/// with.
enum class Stage {
    simplify,
    byte_classes,
    to_bytes,
    first_match,
    construction,
    look_around,
    look_ahead,
    reduce,
    determinize,
    trim,
    minimize,
    lenient,
    pack,
    part_nfa,
    part_tables,
    filter,
    emit,
    reference
};

/// What a failed check has found.
struct Fault {
    Stage stage;
    std::size_t start;    ///< The start to read `example` from.
    std::string example;  ///< A shortest text that shows the fault.
    std::string problem;  ///< What goes wrong after it.
};

/// Throws a `Failure::check` if there is a fault.
void require_no_fault(const std::optional<Fault>& fault);

/// Says whether a DFA state, which may be `dead`, is right for the labels of the NFA states that
/// the same word leads to. Those are sorted and distinct, and there may be none.
using Agreement = std::function<bool(std::span<const Label>, State)>;

/// A shortest text on which an NFA and a DFA disagree, as a fault of the subset construction.
///
/// If the DFA reads bytes, the two may have different classes, and every byte is covered. Otherwise
/// they must have one alphabet. With no `agrees`, the least label must win. With no `dfa_starts`,
/// each start of the NFA goes with that of the same number. A fault has the NFA's start.
[[nodiscard]] std::optional<Fault> check_determinized(const Nfa& nfa, const Dfa& dfa,
                                                      const Budget& budget = {},
                                                      Agreement agrees = {},
                                                      std::vector<std::size_t> dfa_starts = {});

/// Checks that the classes of `alphabet` are disjoint, and that each of `sets` is the union of its
/// `symbols`.
[[nodiscard]] std::optional<Fault> check_classes(const Alphabet& alphabet,
                                                 std::span<const RangeSet> sets,
                                                 std::span<const std::vector<Symbol>> symbols);

/// Checks that `stage` has left the label of every word as it was.
[[nodiscard]] std::optional<Fault> check_equivalent(const Dfa& before, const Dfa& after,
                                                    Stage stage);

/// Checks that every state is reachable, can still accept, and differs from every other.
[[nodiscard]] std::optional<Fault> check_minimal(const Dfa& dfa, const Budget& budget = {});

}  // namespace nerode
