#pragma once

#include "construction/goals.hpp"
#include "construction/guarded_nfa_builder.hpp"

namespace nerode {

/// Adds an entry from which the NFA matches each of the goals.
void add_thompson_entry(GuardedNfaBuilder& nfa, const std::vector<Goal>& goals);

}  // namespace nerode
