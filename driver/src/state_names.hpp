// The user's names for states, carried through the stages.
#pragma once

#include "nerode/driver/pipeline.hpp"

namespace nerode {

/// A state that is a set of named states is called `[q0,q1]`.
[[nodiscard]] NamedDfa determinize_with_names(Pipeline& pipeline, const NamedNfa& nfa);

/// A state that merges named states is called `q4+q5`.
[[nodiscard]] NamedDfa minimize_with_names(Pipeline& pipeline, const NamedDfa& dfa);

}  // namespace nerode
