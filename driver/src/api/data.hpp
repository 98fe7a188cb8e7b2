// What `Rules` and `Scanner` hold, and what all of the public interface needs.
#pragma once

#include <memory>
#include <optional>

#include "nerode/driver/pipeline.hpp"
#include "nerode/nerode.hpp"
#include "on_demand.hpp"
#include "part_finder.hpp"

namespace nerode {
namespace detail {

struct RulesData {
    RuleSet set;
};

/// It may be moved, since that leaves the elements of a vector in place.
struct FilterData {
    SearchFilter owner;
    engine::FilterTables tables = owner.tables();
};

struct ScannerData {
    ScannerData(CompiledLexer compiled, Statistics figures, const Options& options,
                std::optional<Rules> origin, std::shared_ptr<const PartFinder> finder);

    /// Throws unless the scanner has the mode.
    [[nodiscard]] ModeId mode_id(Mode mode) const;

    CompiledLexer lexer;
    Statistics statistics;
    std::uint64_t serial;                     ///< No other scanner has had it.
    std::optional<Rules> rules;               ///< For naming the rule that makes the tables huge.
    std::shared_ptr<const PartFinder> parts;  ///< None if no group has a name.
    OnDemand<FilterData> filter;              ///< So that only a search pays for it.
    std::optional<TableView<std::uint16_t>> narrow;
    std::optional<TableView<std::uint32_t>> wide;
};

}  // namespace detail

using detail::ScannerData;

/// Calls `use` with the `engine::Tables` of the right width.
template <class Use>
auto with_tables(const Scanner& scanner, Use use) {
    const ScannerData& data = data_of(scanner);
    return data.narrow ? use(data.narrow->tables()) : use(data.wide->tables());
}

[[nodiscard]] inline PatternOptions pattern_options(const Options& options) {
    return {options.bytes ? Unit::byte : Unit::character, options.ignore_case,
            options.first_match ? Match::first : Match::longest, options.lenient};
}

[[nodiscard]] inline Rules rules_with(RuleSet set) {
    return Rules{std::make_shared<const detail::RulesData>(detail::RulesData{std::move(set)})};
}

[[nodiscard]] inline Scanner scanner_of(CompiledLexer lexer, const Pipeline& pipeline,
                                        const Options& options, std::optional<Rules> rules = {},
                                        std::shared_ptr<const detail::PartFinder> parts = {}) {
    return Scanner{std::make_shared<const ScannerData>(
        std::move(lexer), pipeline.statistics(), options, std::move(rules), std::move(parts))};
}

inline void warn(const Options& options, const Diagnostic& diagnostic) {
    if (options.on_warning) options.on_warning(diagnostic);
}

inline void warn(const Options& options, std::vector<Finding> findings) {
    for (const Finding& finding : without_allowed(std::move(findings), options)) {
        warn(options, finding.diagnostic);
    }
}

/// The rules that a parser gives, once its doubts have been passed on.
[[nodiscard]] inline Rules parsed(RuleSet set, const Options& options) {
    warn(options, set.doubts);
    return rules_with(std::move(set));
}

/// Throws for a regex whose look-around no scanner can follow.
inline void require_tokens(const RuleSet& rules, const Options& options) {
    if (!rules.gives_no_tokens || options.whole_texts) return;
    throw Error{Failure::input, {*rules.gives_no_tokens}};
}

/// What comes before rules are made into a scanner.
inline void vet_for_scanning(const RuleSet& rules, const Options& options) {
    require_tokens(rules, options);
    warn(options, find_lazy_quantifiers(rules));
}

}  // namespace nerode
