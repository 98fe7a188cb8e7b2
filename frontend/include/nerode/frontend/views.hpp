// The two meanings of an automaton, with the starts, labels and names that people see.
//
// Its *language* is the texts that match as a whole, in the initial mode. Its *tokens* are the
// token that each text is, in each mode and context, and there starts and labels have names.
#pragma once

#include "nerode/automata/named.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

// For the automata of rules. With trailing context they have no language, and `language_of` throws.

[[nodiscard]] NamedNfa language_of(const RuleSet& rules, const Nfa& nfa);
[[nodiscard]] NamedDfa language_of(const RuleSet& rules, const Lexicon& lexicon, Dfa dfa);
[[nodiscard]] NamedNfa tokens_of(const RuleSet& rules, const Nfa& nfa);
[[nodiscard]] NamedDfa tokens_of(const Lexicon& lexicon, Dfa dfa);

// For the automata of files, which show their tokens as they are.

[[nodiscard]] bool has_tokens(const Names& names);
[[nodiscard]] NamedNfa language_of(NamedNfa nfa);
[[nodiscard]] NamedDfa language_of(NamedDfa dfa);

}  // namespace nerode
