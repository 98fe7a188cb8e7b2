#pragma once

#include <algorithm>
#include <span>

#include "nerode/automata/nfa.hpp"

namespace nerode {

/// Computes ε-closures, each in time that depends on its own size and not on the automaton's.
class Closure {
public:
    explicit Closure(const Nfa& nfa) : nfa_{nfa}, is_member_(nfa.size()) {}

    /// The states that empty moves lead to from `seeds`, those included. Valid until the next call.
    const StateSet& of(std::span<const State> seeds) {
        members_.clear();
        for (const State seed : seeds) add(seed);
        for (std::size_t done = 0; done < members_.size(); ++done) {
            for (const Move move : nfa_.empty_moves(members_[done])) add(move.target);
        }
        for (const State member : members_) is_member_[member] = 0;
        std::sort(members_.begin(), members_.end());
        return members_;
    }

private:
    void add(State state) {
        if (is_member_[state] != 0) return;
        is_member_[state] = 1;
        members_.push_back(state);
    }

    const Nfa& nfa_;
    IdVector<State, std::uint16_t> is_member_;  // not a char type, whose stores alias everything
    StateSet members_;
};

}  // namespace nerode
