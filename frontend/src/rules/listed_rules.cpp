// Rules from bare regexes: `-e`, `-f` and the library's `RuleBuilder`.

#include <fmt/format.h>

#include <set>

#include "mistake.hpp"
#include "nerode/frontend/rule_set.hpp"
#include "nerode/text/suggest.hpp"
#include "regex/parser.hpp"
#include "rules/rule_set_builder.hpp"

namespace nerode {
namespace {

/// Editors leave blanks at the ends of lines, so they count only after a backslash.
std::string_view without_trailing_blanks(std::string_view line) {
    const std::string_view kept = line.substr(0, line.find_last_not_of(" \t") + 1);
    const std::size_t backslashes = kept.size() - (kept.find_last_not_of('\\') + 1);
    return line.substr(0, kept.size() + backslashes % 2);
}

Action action_of(const ListedRule& rule, RuleSetBuilder& builder) {
    const std::string_view where = rule.regex.part;
    Action action{builder.kind(rule.name, where), rule.skip, rule.jump};
    if (rule.jump != Jump::go && rule.jump != Jump::push) return action;
    const auto target = builder.find_mode(rule.target);
    if (!target) {
        throw Mistake{where, fmt::format("no mode is named {}", cite(rule.target)),
                      suggest(rule.target, builder.mode_names())};
    }
    action.target = *target;
    return action;
}

std::vector<ModeId> modes_of(const ListedRule& rule, const RuleSetBuilder& builder) {
    std::set<ModeId> modes;
    for (const std::string& name : rule.modes) modes.insert(builder.find_mode(name).value());
    return {modes.begin(), modes.end()};
}

/// In a rule, `^` and `$` mean lines. A bare regex may be for whole texts, with look-around
/// anywhere.
enum class ReadAs { rules, bare_regexes };

class RuleList {
public:
    RuleList(ReadAs read_as, RuleSetBuilder builder, const PatternOptions& options)
        : read_as_{read_as}, builder_{std::move(builder)}, options_{options} {
        flags_.multiline = read_as == ReadAs::rules;
    }

    RuleSet read(std::span<const ListedRule> listed) && {
        if (listed.empty()) throw Error{Failure::input, "there are no rules"};
        Mistakes mistakes;
        for (const ListedRule& rule : listed) {
            try {
                add(rule);
            } catch (const Mistake& mistake) {
                mistakes.add(*rule.regex.source, mistake);
            }
        }
        mistakes.require_none();
        RuleSet rules = std::move(builder_).finish(flags_.unit());
        rules.lazy_quantifiers = std::move(lazy_quantifiers_);
        rules.gives_no_tokens = std::move(gives_no_tokens_);
        return rules;
    }

private:
    void add(const ListedRule& rule) {
        const Origin& regex = rule.regex;
        const std::vector<ModeId> modes = modes_of(rule, builder_);
        if (rule.is_end) return builder_.add_end_rule(regex, action_of(rule, builder_), modes);

        Syntax& syntax = builder_.syntax();
        const ParsedRegex parsed = parse_regex(regex.part, flags_, syntax);
        for (const Mistake& doubt : parsed.doubts) builder_.add_doubt(*regex.source, doubt);
        const Action action = action_of(rule, builder_);
        const Match match = options_.match;
        if (const auto obstacle = why_no_tokens(syntax, parsed, match, options_)) {
            admit_for_whole_texts(*regex.source, *obstacle);
            const Pattern whole{joined(syntax, parsed.pattern, parsed.forbidden)};
            return builder_.add_rule(regex, whole, action, modes, Match::whole_text);
        }
        builder_.add_rule(regex, parsed, action, modes, match);
        if (parsed.lazy_quantifier.empty() || match == Match::first) return;
        lazy_quantifiers_.push_back(
            {Severity::warning, "the quantifier is lazy, but the longest match is taken",
             regex.source->locate(parsed.lazy_quantifier),
             "for the match that Perl would choose, add --first (Options::first_match)"});
    }

    void admit_for_whole_texts(const Source& source, const Mistake& obstacle) {
        if (read_as_ == ReadAs::rules) throw Mistake{obstacle};
        if (gives_no_tokens_) return;
        gives_no_tokens_ = {Severity::error, obstacle.message, source.locate(obstacle.part),
                            obstacle.help + "; match, equiv, show, stats and op take it as it is"};
    }

    ReadAs read_as_;
    RuleSetBuilder builder_;
    PatternOptions options_;
    Flags flags_ = flags_for(options_);
    std::vector<Diagnostic> lazy_quantifiers_;
    std::optional<Diagnostic> gives_no_tokens_;
};

}  // namespace

RuleSet parse_listed(std::span<const ListedRule> rules, std::span<const ListedMode> modes,
                     const PatternOptions& options) {
    RuleSetBuilder builder;
    for (const auto& [name, is_extern] : modes) {
        const ModeId mode = builder.declare_mode(name, regex_origin(name, "<mode>"));
        if (is_extern) builder.mark_extern(mode);
    }
    return RuleList{ReadAs::rules, std::move(builder), options}.read(rules);
}

RuleSet parse_regexes(std::span<const Origin> regexes, const PatternOptions& options) {
    std::vector<ListedRule> listed;
    for (const Origin& regex : regexes) {
        listed.push_back({regex, fmt::format("rule{}", listed.size() + 1)});
    }
    RuleSet rules = RuleList{ReadAs::bare_regexes, RuleSetBuilder{}, options}.read(listed);
    rules.is_one_regex = regexes.size() == 1;
    return rules;
}

std::vector<Origin> regex_lines(const SourcePtr& source) {
    std::vector<Origin> regexes;
    for (const std::string_view line : source->lines()) {
        const std::string_view regex = without_trailing_blanks(line);
        if (!regex.empty()) regexes.push_back({source, regex});
    }
    if (regexes.empty()) throw source->error(source->text(), "the file has no regexes");
    return regexes;
}

std::optional<Diagnostic> unintended_blank(const Origin& regex) {
    const std::string_view text = regex.part;
    const auto warning = [&](std::string_view part, std::string message, std::string help) {
        return Diagnostic{Severity::warning, std::move(message), regex.source->locate(part),
                          std::move(help)};
    };
    if (text.starts_with(' ') || text.starts_with('\t')) {
        return warning(text.substr(0, 1), "the regex starts with a blank, which it must match",
                       "remove it, or write [ ] or \\t if it is meant");
    }
    for (const std::string_view blank : {"\u00A0", "\u202F", "\u3000", "\uFEFF"}) {
        if (!text.starts_with(blank) && !text.ends_with(blank)) continue;
        return warning(
            text.substr(text.starts_with(blank) ? 0 : text.size() - blank.size(), blank.size()),
            "the regex must match this invisible character", lookalike_help(blank));
    }
    return std::nullopt;
}

Origin regex_origin(std::string regex, std::string name) {
    const auto source = std::make_shared<const Source>(std::move(name), std::move(regex));
    return {source, source->text()};
}

}  // namespace nerode
