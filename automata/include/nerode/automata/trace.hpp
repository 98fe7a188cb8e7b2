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

    /// The subset construction has found a new DFA state, the closure of `seeds`.
    virtual void subset(State /*state*/, States /*seeds*/, States /*closure*/) {}
    /// The members of `source` move on `symbol` to `moved`, whose closure is `target`.
    virtual void subset_move(State /*source*/, Symbol /*symbol*/, States /*moved*/,
                             State /*target*/) {}

    /// The first partition, or the one after another round of Moore's algorithm.
    virtual void partition(const Partition& /*partition*/) {}
    /// The moves on `symbol` into `splitter` are about to be examined.
    virtual void splitter(States /*splitter*/, Symbol /*symbol*/) {}
    /// The last splitter has cut a block in two.
    virtual void split(States /*one*/, States /*other*/) {}
};

}  // namespace nerode
