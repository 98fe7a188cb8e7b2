// Trailing context can be written in many ways that give the same tokens, so two lexers whose
// automata differ in it must be told apart by their tokens.
#pragma once

#include <string>

#include "nerode/automata/dfa.hpp"
#include "nerode/automaton.hpp"
#include "nerode/lexicon/lexicon.hpp"

namespace nerode {

struct LexerDfa {
    const Dfa& dfa;
    const Lexicon& lexicon;
};

/// Whether token_names.hpp gives this name to a start, or a label, of trailing context.
[[nodiscard]] bool names_trailing_start(const Lexicon& lexicon, const std::string& name);
[[nodiscard]] bool names_trailing_label(const Lexicon& lexicon, const std::string& name);

/// Runs both lexers on their shorter matches, until their first tokens differ. Throws if they never
/// do, since they may still differ on a longer text.
[[nodiscard]] Difference difference_in_tokens(const LexerDfa& left, const LexerDfa& right);

}  // namespace nerode
