// All of a lex file but its patterns: text that passes from the front end to the back end.
#pragma once

#include <array>
#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace nerode {

/// C or C++ of the user's, and the line on which it starts.
struct Code {
    std::size_t line = 0;
    std::string text;
};

struct LexAction {
    /// What leads to it: several, if `|` has joined them. Rules count from 1, as `yy_act` does.
    std::vector<std::size_t> rules{};
    std::vector<std::size_t> end_conditions{};
    bool is_for_end = false;  ///< Whether the last of those is an `<<EOF>>`.
    Code code{};
    std::vector<Code> after{};  ///< Blocks of code between it and the next rule.
};

/// The functions that read and write a scanner's variables, without their prefix `yy`. Each has an
/// option of its own name, which is on unless `%option noyyget_text` or the like removes it.
constexpr std::array<std::string_view, 18> lex_accessors{
    "get_text",   "get_leng",   "get_in",     "set_in",     "get_out",   "set_out",
    "get_lineno", "set_lineno", "get_column", "set_column", "get_debug", "set_debug",
    "get_extra",  "set_extra",  "get_lval",   "set_lval",   "get_lloc",  "set_lloc"};

struct LexOptions {
    /// The options that are on, with `_` for `-`: "bison_bridge", "yywrap". `c++` is "cxx", and a
    /// scanner that is neither that nor "reentrant" is "plain".
    std::set<std::string, std::less<>> flags;
    std::string prefix = "yy";
    std::string extra_type{};
    std::string yyclass{};
    std::string outfile{};
    std::string header_file{};
    std::string backup_file = "lex.backup";
    std::vector<std::string> macros{};  ///< `NAME value`, from -D.

    [[nodiscard]] bool has(std::string_view flag) const { return flags.contains(flag); }
};

struct LexProgram {
    std::string file;
    LexOptions options;
    std::vector<std::string> conditions{"INITIAL"};
    std::vector<std::size_t> rule_lines{};

    std::vector<Code> top{};
    std::vector<Code> definitions{};
    std::vector<Code> prologue{};  ///< Runs on each call of `yylex`.
    std::vector<LexAction> actions{};
    std::vector<Code> epilogue{};
};

}  // namespace nerode
