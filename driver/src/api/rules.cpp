#include "nerode/rules.hpp"

#include <algorithm>

#include "data.hpp"

namespace nerode {
namespace {

SourcePtr source_of(Input file) {
    return decode_source(std::move(file.name), std::move(file.text));
}

}  // namespace

Rules parse_rules(Input content, const Options& options) {
    return parsed(parse_rules(source_of(std::move(content)), pattern_options(options)), options);
}

Rules parse_regexes(std::vector<Input> regexes, const Options& options) {
    std::vector<Origin> origins;
    for (Input& input : regexes) {
        if (input.is_list) {
            for (const Origin& line : regex_lines(source_of(std::move(input)))) {
                if (const auto warning = unintended_blank(line)) warn(options, *warning);
                origins.push_back(line);
            }
        } else {
            origins.push_back(regex_origin(std::move(input.text), std::move(input.name)));
        }
    }
    return parsed(parse_regexes(std::span{origins}, pattern_options(options)), options);
}

Rules parse_regex(Input regex, const Options& options) {
    return parse_regexes(std::vector{std::move(regex)}, options);
}

std::vector<Finding> review(const Rules& rules, const Options& options) {
    const RuleSet& set = data_of(rules).set;
    require_tokens(set, options);
    std::vector<Finding> findings = set.doubts;
    std::ranges::move(find_lazy_quantifiers(set), std::back_inserter(findings));
    std::ranges::move(Pipeline{options}.compile(set, Review::faults_and_notes).findings,
                      std::back_inserter(findings));
    return without_allowed(std::move(findings), options);
}

}  // namespace nerode
