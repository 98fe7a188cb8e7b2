// The checks that need nothing but automata. None shares logic with the stage that it checks.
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

enum class Stage { thompson, determinize, trim, minimize, pack };

/// What a failed check has found.
struct Fault {
    Stage stage;
    std::size_t start;    ///< The start to read `example` from.
    std::string example;  ///< A shortest text that shows the fault.
    std::string problem;  ///< What goes wrong after it.
};

/// Throws a `Failure::check` if there is a fault.
void require_no_fault(const std::optional<Fault>& fault);

/// Says whether a DFA state's label is right for a set of NFA labels: sorted, distinct, maybe
/// empty.
using Agreement = std::function<bool(std::span<const Label>, Label)>;

/// The `Agreement` for a DFA made with `least_label`.
[[nodiscard]] bool is_least_label(std::span<const Label> labels, Label label);

/// A shortest text on which an NFA and a DFA disagree, as a fault of the subset construction.
/// Alphabets of classes may differ, and then the DFA's classes are checked as well.
[[nodiscard]] std::optional<Fault> check_determinized(const Nfa& nfa, const Dfa& dfa,
                                                      const Budget& budget = {},
                                                      const Agreement& agrees = is_least_label);

/// Checks that `stage` has left the label of every word as it was.
[[nodiscard]] std::optional<Fault> check_equivalent(const Dfa& before, const Dfa& after,
                                                    Stage stage);

/// Checks that every state is reachable, can still accept, and differs from every other.
[[nodiscard]] std::optional<Fault> check_minimal(const Dfa& dfa, const Budget& budget = {});

}  // namespace nerode
