// `option lenient`, under which `.` and negated classes also take bytes that are not UTF-8.
//
// Call a byte invalid if it is part of no well-formed character. The parser gives such a class one
// more member, `invalid_byte`, which every construction encodes as the byte 0xFF. So up to the
// minimal DFA, the automata read a text in which 0xFF stands for each invalid byte. The stage here
// makes a DFA for the text as it really is.
#pragma once

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/lexicon/lexicon.hpp"

namespace nerode {

struct LenientDfa {
    Dfa dfa;
    Lexicon lexicon;  ///< With the starts and labels of `dfa`.
};

/// A DFA that does on a text what `strict` does once each invalid byte has become 0xFF.
///
/// A token never ends inside a well-formed character. Where only the bytes after the token could
/// tell whether it does, it may end only before a newline, a word character or the end of the text.
[[nodiscard]] LenientDfa admit_invalid_bytes(const Dfa& strict, const Lexicon& lexicon,
                                             const Budget& budget = {});

}  // namespace nerode
