#pragma once

#include "construction/goals.hpp"
#include "construction/guarded_nfa_builder.hpp"

namespace nerode {

/// Adds an entry from which the NFA matches each of the goals, by any construction but Thompson's.
void add_position_entry(GuardedNfaBuilder& nfa, const std::vector<Goal>& goals,
                        Construction construction);

}  // namespace nerode
