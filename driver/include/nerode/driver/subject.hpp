// Any source as an automaton with names, at any stage: what `show`, `trace`, `equiv` and `op` work
// on.
#pragma once

#include <variant>

#include "nerode/automata/named.hpp"
#include "nerode/driver/pipeline.hpp"

namespace nerode {

/// Rules give automata over bytes.
using Subject = std::variant<RuleSet, NamedNfa>;

/// Which of a subject's two meanings an automaton has.
enum class Reading {
    /// The texts that match as a whole, in the initial mode.
    language,
    /// The token that each text is, in each mode and context. Starts and labels have names.
    tokens,
};

/// `tokens` for what has named tokens, several regexes, or trailing context.
[[nodiscard]] Reading natural_reading(const Subject& subject);

/// These throw for the language of rules with trailing context, which have none.
[[nodiscard]] NamedNfa nfa_of(Pipeline& pipeline, const Subject& subject, Reading reading);
/// A state that is a set of the user's states is called `[q0,q1]`.
[[nodiscard]] NamedDfa dfa_of(Pipeline& pipeline, const Subject& subject, Reading reading);
/// A state that merges the user's states is called `q4+q5`.
[[nodiscard]] NamedDfa minimal_of(Pipeline& pipeline, const NamedDfa& dfa);

}  // namespace nerode
