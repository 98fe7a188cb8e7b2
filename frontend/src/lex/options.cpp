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
    for (const std::string_view accessor : lex_accessors) {
        names.push_back(fmt::format("yy{}", accessor));
    }
    // `detect_reject` holds until `reject` or `noreject` is given, and leaves it to the rest of the
    // file. So do the others.
    names.insert(names.end(), {"detect_reject", "detect_yymore", "detect_interactive"});
    return names;
}

constexpr std::array flags_that_are_off{"always-interactive",
                                        "array",
                                        "backup",
                                        "bison-bridge",
                                        "bison-locations",
                                        "c++",
                                        "case-insensitive",
                                        "debug",
                                        "full",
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
                                        "unicode",
                                        "verbose",
                                        "yylineno",
                                        "yymore"};

/// Accepted and ignored. Most choose among flex's forms of table.
constexpr std::array flags_without_effect{
    "7bit", "8bit", "align",    "ansi-definitions", "ansi-prototypes",
    "ecs",  "hex",  "meta-ecs", "perf-report",      "subset-sort"};

constexpr std::array unsupported_options{"skel", "tables-file", "tables-verify", "trace"};

/// The other names of a flag. One that starts with `no` here means its opposite.
const std::map<std::string_view, std::string_view>& synonyms() {
    static const std::map<std::string_view, std::string_view> names{
        {"batch", "nointeractive"},
        {"case-sensitive", "nocase-insensitive"},
        {"caseful", "nocase-insensitive"},
        {"caseless", "case-insensitive"},
        {"fast", "full"},
        {"pointer", "noarray"},
        {"posix", "posix-compat"},
        {"read", "interactive"}};
    return names;
}

std::string* value_named(LexOptions& options, std::string_view name) {
    if (name == "prefix") return &options.prefix;
    if (name == "extra-type") return &options.extra_type;
    if (name == "yyclass") return &options.yyclass;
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

std::string flag_for(std::string_view option) {
    std::string flag{option == "c++" ? "cxx" : option};
    std::ranges::replace(flag, '-', '_');
    return flag;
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
        known.insert(known.end(), {"prefix", "outfile", "header-file", "extra-type", "yyclass"});
        throw Mistake{written, fmt::format("unknown option {}", cite(written)),
                      suggest(written, known)};
    }
    const std::string flag = flag_for(name);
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

/// The members of the class are fixed, so its options have less to choose.
void complete_class_options(LexOptions& options, std::string_view where) {
    for (const std::string_view other : {"reentrant", "bison-bridge", "lex-compat", "main"}) {
        if (!options.has(flag_for(other))) continue;
        throw Mistake{where,
                      fmt::format("the options 'c++' and {} exclude each other", cite(other))};
    }
    for (const char* flag : {"array", "yy_scan_buffer", "yy_scan_bytes", "yy_scan_string"}) {
        options.flags.erase(flag);
    }
    options.flags.insert(
        {"input", "unput", "stack", "yy_push_state", "yy_pop_state", "yy_top_state"});
    if (!options.yyclass.empty()) options.flags.insert("yyclass");
    const bool is_batch = !options.has("detect_interactive") || options.has("full") ||
                          options.has("never_interactive");
    if (!is_batch || options.has("interactive") || options.has("always_interactive")) {
        options.flags.insert("byte_at_a_time");
    }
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
        throw Mistake{name, fmt::format("the option {} is not supported", cite(name))};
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

void complete_lex_options(LexOptions& options, std::string_view where) {
    if (options.has("bison_locations")) options.flags.insert("bison_bridge");
    if (options.has("lex_compat")) options.flags.insert({"array", "yylineno", "posix_compat"});
    if (options.has("cxx")) return complete_class_options(options, where);
    if (!options.yyclass.empty()) {
        throw Mistake{where, "the option 'yyclass' is only for a C++ scanner", "add %option c++"};
    }
    if (!options.has("reentrant")) options.flags.insert("plain");
}

}  // namespace nerode
