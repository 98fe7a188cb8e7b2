// Rules from bare regexes: `-e` and `-f`.

#include <fmt/format.h>

#include "mistake.hpp"
#include "nerode/frontend/rule_set.hpp"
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

}  // namespace

RuleSet parse_regexes(std::span<const Origin> regexes, const PatternOptions& options) {
    RuleSetBuilder builder;
    Mistakes mistakes;
    std::vector<Diagnostic> lazy_quantifiers;
    std::size_t number = 0;
    for (const Origin& regex : regexes) {
        const Action action{builder.kind(fmt::format("rule{}", ++number))};
        try {
            const ParsedRegex parsed =
                parse_regex(regex.part, flags_for(options), builder.syntax());
            builder.add_rule(regex, parsed.pattern, action, {ModeId::initial});
            if (parsed.lazy_quantifier.empty()) continue;
            lazy_quantifiers.push_back(
                {Severity::warning, "the quantifier is lazy, but the longest match is taken",
                 regex.source->locate(parsed.lazy_quantifier), lazy_quantifier_help});
        } catch (const Mistake& mistake) {
            mistakes.add(*regex.source, mistake);
        }
    }
    mistakes.require_none();
    RuleSet rules = std::move(builder).finish(options.unit);
    rules.is_one_regex = regexes.size() == 1;
    rules.lazy_quantifiers = std::move(lazy_quantifiers);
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

Origin regex_origin(std::string regex, std::string name) {
    const auto source = std::make_shared<const Source>(std::move(name), std::move(regex));
    return {source, source->text()};
}

}  // namespace nerode
