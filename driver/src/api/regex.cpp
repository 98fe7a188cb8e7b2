#include "nerode/regex.hpp"

#include "data.hpp"

namespace nerode {
namespace {

/// No faults are looked for: they are about lexers.
Scanner compile_regex(const RuleSet& regex, const Options& options) {
    vet_for_scanning(regex, options);
    Pipeline pipeline{options};
    return scanner_of(pipeline.compile(regex), pipeline, options);
}

Scanner compile_longest(RuleSet regex, const Options& options) {
    Match& match = regex.rules[RuleId{}].match;
    if (match == Match::first) match = Match::longest;
    return compile_regex(regex, options);
}

}  // namespace

struct detail::RegexData {
    RegexData(const Rules& regex, const Options& options)
        : scanner{compile_regex(data_of(regex).set, options)},
          longest{[this, regex, kept = without_callbacks(options)] {
              return kept.first_match ? compile_longest(data_of(regex).set, kept) : scanner;
          }},
          parts{std::make_shared<const PartFinder>(regex, Capture::by_name_and_number, options)} {}

    Scanner scanner;
    /// For whole texts: `a|ab` matches "ab", though its first match there is "a".
    OnDemand<Scanner> longest;
    std::shared_ptr<const PartFinder> parts;
};

Regex::Regex(std::string_view pattern, const Options& options)
    : data_{std::make_shared<const detail::RegexData>(
          parse_regex(Input{pattern, "<regex>"}, options), options)} {}

bool Regex::matches(std::string_view text) const {
    return data_of(data_).longest.get().accepts(text);
}

std::optional<Token> Regex::find(std::string_view text, std::size_t from) const {
    return data_of(data_).scanner.find(text, from);
}

std::optional<Parts> Regex::parts(std::string_view text) const {
    // The tables for parts know only the head.
    const Lexicon& lexicon = data_of(data_of(data_).scanner).lexer.lexicon;
    if (!lexicon.trailing_contexts.empty() && !matches(text)) return std::nullopt;
    return data_of(data_).parts->of_whole_text(KindId{}, text);
}

Parts Regex::parts(const Token& match) const {
    return data_of(data_).parts->of_token(KindId{}, match.text);
}

std::vector<Token> Regex::find_all(std::string_view text) const {
    return data_of(data_).scanner.find_all(text);
}

}  // namespace nerode
