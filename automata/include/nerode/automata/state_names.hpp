// The user's names for states, carried through the stages.
#pragma once

#include "nerode/automata/named.hpp"
#include "nerode/automata/trace.hpp"

namespace nerode {

/// Watches a subset construction, and calls the set of `q0` and `q1` `[q0,q1]`.
class SubsetNamer : public Trace {
public:
    SubsetNamer(const Names& members, const Budget& budget) : members_{members}, budget_{budget} {}

    void subset(State state, States closure) override;

    /// Those of the NFA if no subset was made, as for an NFA that is deterministic already.
    [[nodiscard]] Names names() &&;

private:
    const Names& members_;
    Budget budget_;
    std::size_t bytes_ = 0;
    IdVector<State, std::string> subsets_;
};

/// The names for `minimal`, which is `dfa` minimized. A state that merges two is called `q4+q5`.
[[nodiscard]] Names merged_names(const Dfa& dfa, const Names& names, const Dfa& minimal);

}  // namespace nerode
