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
        sort_members();
        for (const State member : members_) is_member_[member] = 0;
        return members_;
    }

private:
    /// A set that is dense in its range is read off the marks, which is quicker than comparing.
    void sort_members() {
        if (members_.empty()) return;
        const auto [first, last] = std::ranges::minmax(members_);
        if (index(last) - index(first) > 8 * members_.size()) {
            return std::sort(members_.begin(), members_.end());
        }
        for (std::size_t at = index(first), count = 0; at <= index(last); ++at) {
            members_[count] = id_at<State>(at);
            count += is_member_[id_at<State>(at)];
        }
    }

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
