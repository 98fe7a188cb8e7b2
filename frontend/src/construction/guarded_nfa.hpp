#pragma once

#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/interner.hpp"
#include "nerode/automata/nfa.hpp"
#include "nerode/frontend/construction.hpp"

namespace nerode {

/// An NFA as a construction leaves it. Its moves read sets of bytes, for which there are
/// no classes yet, and its empty moves may be guarded by assertions.
struct GuardedNfa {
    enum class ByteSet : std::uint32_t {};

    struct Read {
        State source;
        ByteSet bytes;
        State target;
    };
    struct EpsilonMove {
        State source;
        State target;
    };
    struct Guard {
        State source;
        Assertion assertion;
        State target;
    };

    /// An empty move that a `LookAround` must allow. Only whole_text.cpp resolves these.
    struct Look {
        State source;
        NodeId look_around;
        State target;
    };

    IdVector<State, RuleId> rules;              // that each state accepts
    IdVector<State, Subsumption> subsumptions;  ///< As far as the last state that has one.
    std::vector<StateSet> entries;
    Interner<ByteSet, RangeSet> byte_sets;
    std::vector<Read> reads;
    std::vector<EpsilonMove> epsilon_moves;
    std::vector<Guard> guards;
    std::vector<Look> looks;

    [[nodiscard]] std::size_t bytes() const {
        return 2 * (rules.size() * sizeof(RuleId) + reads.size() * sizeof(Read) +
                    epsilon_moves.size() * sizeof(EpsilonMove) + guards.size() * sizeof(Guard));
    }
};

/// A plain NFA with `starts_per_entry` starts for each entry, in which guards have become states
/// and labels.
[[nodiscard]] Nfa resolve_guards(const GuardedNfa& guarded, std::size_t starts_per_entry,
                                 const Budget& budget);

}  // namespace nerode
