#include "nerode/regex.hpp"

#include "data.hpp"
#include "nerode/engine/search.hpp"

namespace nerode {
namespace {

/// No faults are looked for: they are about lexers.
Scanner compile_regex(std::string_view pattern, const Options& options) {
    const Rules rules = parse_regex(Input{pattern, "<regex>"}, options);
    const RuleSet& set = data_of(rules).set;
    warn(options, find_lazy_quantifiers(set));
    Pipeline pipeline{options};
    return scanner_of(pipeline.compile(set), pipeline);
}

}  // namespace

Regex::Regex(std::string_view pattern, const Options& options)
    : scanner_{compile_regex(pattern, options)} {}

bool Regex::matches(std::string_view text) const {
    return scanner_.accepts(text);
}

std::optional<Token> Regex::find(std::string_view text, std::size_t from) const {
    return scanner_.find(text, from);
}

std::vector<Token> Regex::find_all(std::string_view text) const {
    return with_tables(scanner_, [&](const auto& table) {
        std::vector<Token> matches;
        engine::Finder finder{table, engine::Window::whole(text)};
        while (const auto found = finder.template next<Kind>()) {
            matches.push_back({found->kind, found->text, found->offset});
        }
        return matches;
    });
}

}  // namespace nerode
