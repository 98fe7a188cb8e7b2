// Reads the three sections of a lex file in turn, and then sets the options that its code implies.

#include "nerode/frontend/lex_file.hpp"

#include <algorithm>

#include "lex/c_code.hpp"
#include "lex/options.hpp"
#include "lex/sections.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode {
namespace {

LexOptions options_from(std::span<const std::string> settings) {
    LexOptions options = default_lex_options();
    for (const std::string_view setting : settings) {
        const std::string_view name = setting.substr(0, setting.find('='));
        try {
            set_lex_option(
                options, name,
                name == setting ? std::nullopt : std::optional{setting.substr(name.size() + 1)});
        } catch (const Mistake& mistake) {
            throw Error{Failure::input, mistake.message, mistake.help};
        }
    }
    return options;
}

bool any_mentions(const std::vector<Code>& code, std::string_view name) {
    return std::ranges::any_of(code, [&](const Code& each) { return mentions(each.text, name); });
}

/// Code outside the actions may define a macro that uses `name`, and any action may call that.
bool is_used_outside_actions(const LexProgram& program, std::string_view name) {
    // Before the rules, REJECT can do its work only as part of a macro. Elsewhere it is a name.
    const auto defines_use = [&](const Code& code) {
        return name == "REJECT" ? macro_mentions(code.text, name) : mentions(code.text, name);
    };
    return std::ranges::any_of(program.definitions, defines_use) ||
           any_mentions(program.prologue, name) ||
           std::ranges::any_of(program.actions, [&](const LexAction& action) {
               return any_mentions(action.after, name);
           });
}

/// Turns on an option that has not been set, if the code uses what it provides.
void detect(LexProgram& program, const std::string& flag, std::string_view name) {
    const auto uses = [&](const LexAction& action) { return mentions(action.code.text, name); };
    if (program.options.has("detect_" + flag) &&
        (is_used_outside_actions(program, name) || std::ranges::any_of(program.actions, uses))) {
        program.options.flags.insert(flag);
    }
}

void describe_actions(const LexProgram& program, RuleSet& rules) {
    rules.may_reject = program.options.has("reject");
    const bool all_may_reject = is_used_outside_actions(program, "REJECT");
    for (const LexAction& action : program.actions) {
        const bool may_reject = program.options.has("reject") &&
                                (all_may_reject || mentions(action.code.text, "REJECT"));
        const auto code = std::make_shared<const std::string>(without_layout(action.code.text));
        for (const std::size_t number : action.rules) {
            Rule& rule = rules.rules[id_at<RuleId>(number - 1)];
            rule.may_reject = may_reject;
            rule.code = code;
        }
    }
}

/// Patterns match the bytes that they are written in, as in flex. That may not be what is meant.
void note_code_page(LexParse& parse, const RuleSet& rules) {
    std::vector<std::string_view> patterns;
    for (const auto& [name, body] : parse.scope.definitions) patterns.push_back(body);
    for (const Rule& rule : rules.rules) patterns.push_back(rule.origin.part);
    for (const std::string_view pattern : patterns) {
        const std::size_t invalid = find_invalid_utf8(pattern);
        if (invalid == pattern.npos) continue;
        return parse.warnings.push_back(
            {Severity::note, "the pattern is not UTF-8, and matches the bytes that it is saved in",
             parse.source->locate(pattern.substr(invalid, 1)),
             "the file may be in Latin-1 or another code page; to scan UTF-8, save it as that"});
    }
}

}  // namespace

LexFile parse_lex_file(const SourcePtr& source, std::span<const std::string> settings) {
    LexParse parse{source, options_from(settings)};
    LexProgram& program = parse.program;
    if (!read_definitions(parse)) {
        parse.mistakes.add(*source, {parse.cursor.rest, "the file has no line %%",
                                     "the rules of a lex file go after one"});
    }
    try {
        complete_lex_options(program.options, parse.last_option);
    } catch (const Mistake& mistake) {
        parse.mistakes.add(*source, mistake);
    }
    if (read_rules(parse)) parse.cursor.add_code(program.epilogue, parse.cursor.rest);

    detect(program, "reject", "REJECT");
    detect(program, "yymore", "yymore");
    RuleSet rules = std::move(parse.builder).finish(Unit::byte);
    describe_actions(program, rules);
    note_code_page(parse, rules);
    if (!program.options.has("warn")) parse.warnings.clear();
    return {std::move(rules), std::move(program), std::move(parse.warnings)};
}

}  // namespace nerode
