#pragma once

#include <cstddef>
#include <span>

#include "nerode/automata/ids.hpp"

namespace nerode {

struct Partition;

struct StatePair {
    State first;
    State second;
    bool operator==(const StatePair&) const = default;
};

/// Watches an algorithm work. Each one reports the steps that a textbook would show for it.
class Trace {
public:
    using States = std::span<const State>;

    virtual ~Trace() = default;

    /// The subset construction has found a new DFA state. The step that found it is reported next.
    virtual void subset(State /*state*/, States /*members*/) {}
    /// The closure of `seeds` is the start `target`.
    virtual void subset_start(States /*seeds*/, State /*target*/) {}
    /// The members of `source` move on `symbol` to `moved`, whose closure is `target`.
    virtual void subset_move(State /*source*/, Symbol /*symbol*/, States /*moved*/,
                             State /*target*/) {}

    /// The first partition, or the one after another round of Moore's algorithm.
    virtual void partition(const Partition& /*partition*/) {}
    /// The moves on `symbol` into `splitter` are about to be examined.
    virtual void splitter(States /*splitter*/, Symbol /*symbol*/) {}
    /// The last splitter has cut a block in two.
    virtual void split(States /*one*/, States /*other*/) {}

    /// Another pass over the groups or the pairs begins. Pairs with different labels are pass 0.
    virtual void pass(std::size_t /*number*/) {}
    /// The pair is distinguishable: by its moves on `symbol`, or for `epsilon` by its labels.
    virtual void marked(StatePair /*pair*/, Symbol /*symbol*/) {}
    /// `pair` is put on the list of `successors`, to be marked if that is.
    virtual void depends(StatePair /*pair*/, Symbol /*symbol*/, StatePair /*successors*/) {}
    /// The pair has been shown to be equivalent.
    virtual void merged(StatePair /*pair*/) {}

    /// The last automaton is reversed. The subsets that follow are sets of its states.
    virtual void reversed() {}
};

}  // namespace nerode
