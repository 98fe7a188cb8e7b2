// Keeps the subsets of an NFA few and small when its branches have equal parts.
//
// In `.*amber.*|.*birch.*|...`, a subset says which of the words have been seen, and so n words
// give 2^n subsets. But the last `.*` is the same in every branch, and one of them is as good as
// all. The first `.*` is the same too, and need be in a subset only once.
#pragma once

#include <functional>
#include <optional>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/checks.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/automata/partition.hpp"

namespace nerode {

/// How labels compete. One makes another needless if they are of one `variant`, and its `rank` is
/// not greater.
struct Precedence {
    std::uint32_t rank;
    std::uint64_t variant;
};
using PrecedenceOf = std::function<Precedence(Label)>;

/// The new NFA, and the evidence for it. Its states keep their numbers.
struct Reduction {
    /// In place of a rank: the state leads to no label, or to labels of several ranks.
    static constexpr std::uint32_t no_rank = UINT32_MAX;
    static constexpr std::uint32_t several_ranks = UINT32_MAX - 1;

    Nfa nfa;
    Nfa half_way;                        ///< Once states of the same past are merged.
    IdVector<State, State> merged_into;  ///< Itself, or an earlier state that the same words reach.
    IdVector<State, std::uint32_t> ranks;  ///< Of the labels that it leads to.
    IdVector<State, Block> futures;        ///< The states of a block differ only in that rank.
};

/// Each word leads to the same labels as before. Of the states of one future and one rank, one is
/// used. Those of one future form a chain (see "Subsumption", in nfa.hpp), by which a subset may
/// lose labels that others make needless.
[[nodiscard]] Reduction reduce(const Nfa& nfa, const PrecedenceOf& precedence_of,
                               const Budget& budget = {});

/// Checks the evidence, state by state.
[[nodiscard]] std::optional<Fault> check_reduced(const Nfa& nfa, const Reduction& reduction,
                                                 const PrecedenceOf& precedence_of);

}  // namespace nerode
