// Readers of automaton files. docs/automaton-files.md describes the formats. All throw `Error`.
#pragma once

#include <string>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/named.hpp"
#include "nerode/frontend/source.hpp"
#include "nerode/lexicon/lexicon.hpp"

namespace nerode {

/// A cell of a table's column `(token)`: `number`, or `space -> skip`.
struct TableToken {
    std::string kind;
    bool skip = false;
};

/// By label. Empty if the automaton only accepts or rejects.
using TableTokens = IdVector<Label, TableToken>;

struct AutomatonFile {
    NamedNfa nfa;
    std::vector<Diagnostic> warnings{};
    TableTokens tokens{};
};

[[nodiscard]] AutomatonFile read_fa(const Source& source, const Budget& budget = {});

/// How to read an AT&T file where tools disagree.
enum class AttDialect {
    codes,    ///< It starts at the first line. Labels that are all numbers are codes of bytes.
    symbols,  ///< It starts at the first line, and a number is a symbol like any other.
    foma,     ///< It starts at state 0, and a number is a symbol.
};

[[nodiscard]] AutomatonFile read_att(const Source& source, AttDialect dialect = AttDialect::codes,
                                     const Budget& budget = {});

/// The files of JFLAP 6, 7 and 8.
[[nodiscard]] AutomatonFile read_jflap(const Source& source, const Budget& budget = {});

/// What an automaton's labels mean to a scanner. Throws if it cannot be run on text.
[[nodiscard]] Lexicon lexicon_of(const Nfa& nfa, const TableTokens& tokens);

}  // namespace nerode
