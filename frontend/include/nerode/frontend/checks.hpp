// The checks of the front end's stages, in src/checks/. Each walks a DFA against an NFA of
// src/reference/, which shares no logic with those stages.
#pragma once

#include <optional>

#include "nerode/automata/checks.hpp"
#include "nerode/frontend/lenient.hpp"
#include "nerode/frontend/rule_set.hpp"
#include "nerode/lexicon/rule_dfa.hpp"

namespace nerode {

/// Checks simplification, first matches, the construction of the NFA and the subset construction,
/// against the rules as they were written. `nfa` serves only to name the stage of a fault.
[[nodiscard]] std::optional<Fault> check_rule_dfa(const RuleSet& written, const Nfa& nfa,
                                                  const RuleDfa& subsets,
                                                  const Budget& budget = {});

/// Checks `resolve_look_ahead`, against the DFA that it was given.
[[nodiscard]] std::optional<Fault> check_look_ahead(const RuleSet& rules, const RuleDfa& subsets,
                                                    const RuleDfa& resolved,
                                                    const Budget& budget = {});

/// Checks `to_bytes` and the subset construction, against an automaton as it was read. `bytes`
/// serves only to name the stage of a fault.
[[nodiscard]] std::optional<Fault> check_byte_dfa(const Nfa& given, const Nfa& bytes,
                                                  const Dfa& dfa, const Agreement& agrees,
                                                  const Budget& budget = {});

/// Checks `admit_invalid_bytes`, against a decoder of its own.
[[nodiscard]] std::optional<Fault> check_lenient(const Dfa& strict, const Lexicon& lexicon,
                                                 const LenientDfa& lenient,
                                                 const Budget& budget = {});

}  // namespace nerode
