// All of nerode's library. It needs C++17.
//
//     nerode::Regex number{R"(\d+(\.\d+)?)"};
//     number.matches("3.14");
//
//     nerode::Scanner words{nerode::parse_rules("word = /\\w+/\nspace = /\\s+/ -> skip")};
//     for (nerode::Token token : nerode::Lexer{words, "two words"}) { ... }
//
// It never prints or exits, and keeps no state between calls. A failure throws `nerode::Error`.
#pragma once

#include <string_view>

#include "nerode/automaton.hpp"
#include "nerode/error.hpp"
#include "nerode/lex.hpp"
#include "nerode/options.hpp"
#include "nerode/parts.hpp"
#include "nerode/regex.hpp"
#include "nerode/rules.hpp"
#include "nerode/scanner.hpp"

namespace nerode {

/// Such as "0.1.0".
[[nodiscard]] std::string_view version();

}  // namespace nerode
