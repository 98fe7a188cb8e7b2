// Automata as text. docs/automaton-files.md describes the formats.
#pragma once

#include <string>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/named.hpp"

namespace nerode {

/// Gives the sets whose names may stand for large classes. It is called only if there is one.
using SetNames = std::vector<NamedSet> (*)();

[[nodiscard]] std::string write_fa(const NamedNfa& named, const Budget& budget = {},
                                   SetNames set_names = nullptr);
[[nodiscard]] std::string write_dot(const NamedNfa& named);
[[nodiscard]] std::string write_mermaid(const NamedNfa& named);
[[nodiscard]] std::string write_json(const NamedNfa& named);

// These formats know only acceptors: any label accepts, and only the first start counts.
[[nodiscard]] std::string write_att(const Nfa& nfa, const Budget& budget = {});
/// The symbol table with which OpenFst reads what `write_att` writes.
[[nodiscard]] std::string write_att_symbols(const Nfa& nfa, const Budget& budget = {});
/// AT&T text whose labels are the characters themselves.
[[nodiscard]] std::string write_foma(const Nfa& nfa, const Budget& budget = {});
[[nodiscard]] std::string write_jflap(const NamedNfa& named);
[[nodiscard]] std::string write_regex(const Dfa& dfa, const Budget& budget = {});

/// The Myhill-Nerode classes of a minimal DFA: a shortest string in each, and suffixes that tell
/// all of them apart.
[[nodiscard]] std::string write_classes(const NamedDfa& minimal, const Budget& budget = {});

/// How a table heads the column of a symbol: `a`, `[0-9]`, `arrive` or `ε`.
[[nodiscard]] std::string symbol_text(const Alphabet& alphabet, Symbol symbol);

}  // namespace nerode
