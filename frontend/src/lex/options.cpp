#include "lex/options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "mistake.hpp"
#include "nerode/text/strings.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode {
namespace {

using OptionNames = std::vector<std::string>;

OptionNames flags_that_are_on() {
    OptionNames names{"default",      "input",          "line",          "unistd",
                      "unput",        "warn",           "yywrap",        "yyalloc",
                      "yyrealloc",    "yyfree",         "yy_push_state", "yy_pop_state",
                      "yy_top_state", "yy_scan_buffer", "yy_scan_bytes", "yy_scan_string"};
    for (const std::string_view accessor : lex_accessors)
        names.push_back(fmt::format("yy{}", accessor));
    // `detect_reject` holds until `reject` or `noreject` is given, and lets the actions' code
    // decide.
    names.insert(names.end(), {"detect_reject", "detect_yymore"});
    return names;
}

constexpr std::array flags_that_are_off{"always-interactive",
                                        "array",
                                        "backup",
                                        "bison-bridge",
                                        "bison-locations",
                                        "case-insensitive",
                                        "debug",
                                        "interactive",
                                        "lex-compat",
                                        "main",
                                        "never-interactive",
                                        "posix-compat",
                                        "reentrant",
                                        "reject",
                                        "stack",
                                        "stdinit",
                                        "stdout",
                                        "verbose",
                                        "yylineno",
                                        "yymore"};

/// Accepted and ignored. Most choose among flex's forms of table, of which nerode has only one.
constexpr std::array flags_without_effect{
    "7bit", "8bit", "align", "ansi-definitions", "ansi-prototypes", "ecs",
    "fast", "full", "hex",   "meta-ecs",         "perf-report",     "subset-sort"};

constexpr std::array unsupported_options{"c++",         "yyclass",       "skel",
                                         "tables-file", "tables-verify", "trace"};

/// The other names of a flag. One that starts with `no` here means its opposite.
const std::map<std::string_view, std::string_view>& synonyms() {
    static const std::map<std::string_view, std::string_view> names{
        {"batch", "nointeractive"},
        {"case-sensitive", "nocase-insensitive"},
        {"caseful", "nocase-insensitive"},
        {"caseless", "case-insensitive"},
        {"pointer", "noarray"},
        {"posix", "posix-compat"},
        {"read", "interactive"}};
    return names;
}

std::string* value_named(LexOptions& options, std::string_view name) {
    if (name == "prefix") return &options.prefix;
    if (name == "extra-type") return &options.extra_type;
    if (name == "outfile") return &options.outfile;
    if (name == "header-file" || name == "header") return &options.header_file;
    if (name == "backup-file") return &options.backup_file;
    return nullptr;
}

OptionNames all_flags() {
    OptionNames names = flags_that_are_on();
    names.insert(names.end(), flags_that_are_off.begin(), flags_that_are_off.end());
    return names;
}

bool is_among(std::string_view name, const auto& names) {
    return std::ranges::find(names, name) != names.end();
}

void set_flag(LexOptions& options, std::string_view written, std::string_view name) {
    bool is_on = true;
    const auto take_negations = [&] {
        for (; name.starts_with("no"); name.remove_prefix(2)) is_on = !is_on;
    };
    take_negations();
    if (synonyms().contains(name)) name = synonyms().at(name);
    take_negations();

    if (is_among(name, flags_without_effect) || (is_among(name, unsupported_options) && !is_on)) {
        return;
    }
    if (!is_among(name, all_flags())) {
        OptionNames known = all_flags();
        for (const std::string& flag : all_flags()) known.push_back("no" + flag);
        known.insert(known.end(), {"prefix", "outfile", "header-file", "extra-type"});
        throw Mistake{written, fmt::format("unknown option {}", cite(written)),
                      suggest(written, known)};
    }
    std::string flag{name};
    std::ranges::replace(flag, '-', '_');
    options.flags.erase("detect_" + flag);
    options.flags.erase(flag);
    if (is_on) options.flags.insert(flag);
    if (is_on && flag == "main") options.flags.erase("yywrap");
}

void add_macro(LexOptions& options, std::string_view where, std::string_view definition) {
    const std::string_view name = definition.substr(0, definition.find('='));
    const std::string_view value = name == definition ? "1" : definition.substr(name.size() + 1);
    if (!is_identifier(name) || value.find('\n') != value.npos || value.ends_with('\\')) {
        throw Mistake{where, fmt::format("{} defines no macro", cite(definition)),
                      "write -DNAME or -DNAME=VALUE"};
    }
    options.macros.push_back(fmt::format("{} {}", name, value));
}

}  // namespace

LexOptions default_lex_options() {
    const OptionNames flags = flags_that_are_on();
    return {{flags.begin(), flags.end()}};
}

void set_lex_option(LexOptions& options, std::string_view name,
                    std::optional<std::string_view> value) {
    const std::string lower = lower_case(name);
    if (is_among(lower, unsupported_options)) {
        const bool is_about_class = lower == "c++" || lower == "yyclass";
        throw Mistake{name, fmt::format("the option {} is not supported", cite(name)),
                      is_about_class ? "a scanner with %option reentrant compiles as C++, and so "
                                       "does one from 'nerode gen'"
                                     : ""};
    }
    if (lower == "define" && value) return add_macro(options, name, *value);

    std::string* const target = value_named(options, lower);
    if (target == nullptr) set_flag(options, name, lower);
    if ((target != nullptr) != value.has_value()) {
        throw Mistake{
            name, fmt::format("the option {} {} value", cite(name), value ? "takes no" : "needs a"),
            value ? "" : fmt::format("write {}=\"...\"", name)};
    }
    if (target == &options.prefix && !is_identifier(*value)) {
        throw Mistake{name, fmt::format("the prefix {} cannot start a name in C", cite(*value))};
    }
    if (target != nullptr) *target = *value;
}

void complete_lex_options(LexOptions& options) {
    if (options.has("bison_locations")) options.flags.insert("bison_bridge");
    if (options.has("lex_compat")) options.flags.insert({"array", "yylineno", "posix_compat"});
}

}  // namespace nerode
