#pragma once

#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/interner.hpp"
#include "nerode/automata/nfa.hpp"

namespace nerode {

/// Builds an NFA whose moves read sets that may overlap. The alphabet is found at the end.
class SetNfaBuilder : public NfaBuilder {
public:
    enum class Set : std::uint32_t {};

    /// A set is part of the alphabet even if no move reads it.
    Set intern(const RangeSet& members) { return sets_.intern(members); }

    using NfaBuilder::add_move;
    void add_move(State source, Set set, State target) { reads_.push_back({source, set, target}); }

    using NfaBuilder::build;
    [[nodiscard]] Nfa build(Unit unit, const Budget& budget) &&;

private:
    struct Read {
        State source;
        Set set;
        State target;
    };

    Interner<Set, RangeSet> sets_;
    std::vector<Read> reads_;
};

}  // namespace nerode
