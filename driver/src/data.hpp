// What the handles of the public interface hold.
#pragma once

#include <memory>
#include <variant>

#include <optional>
#include "nerode/driver/pipeline.hpp"
#include "nerode/frontend/blame.hpp"
#include "nerode/nerode.hpp"

namespace nerode {
namespace detail {

struct RulesData {
    RuleSet set;
};

struct AutomatonData {
    /// With `rules`, it is over bytes, has the pipeline's own starts and labels, and has no names.
    /// readings.hpp makes those fit to show.
    std::variant<NamedNfa, NamedDfa> graph;
    std::optional<Rules> rules{};
    Lexicon lexicon{};  ///< For the DFA of `rules`.
    bool is_minimal = false;
    /// It is made from rules, and so speaks of all text, and not only of its own symbols.
    bool is_about_text = rules.has_value();
    Statistics statistics{};

    [[nodiscard]] const NamedNfa* nfa() const { return std::get_if<NamedNfa>(&graph); }
    [[nodiscard]] const NamedDfa& dfa() const { return std::get<NamedDfa>(graph); }
    [[nodiscard]] const RuleSet* rule_set() const { return rules ? &data_of(*rules).set : nullptr; }
};

struct ScannerData {
    ScannerData(CompiledLexer compiled, Statistics figures);

    /// Throws unless the scanner has the mode.
    [[nodiscard]] ModeId mode_id(Mode mode) const;

    CompiledLexer lexer;
    Statistics statistics;
    std::uint64_t serial;  ///< No other scanner has had it.
    std::optional<TableView<std::uint16_t>> narrow;
    std::optional<TableView<std::uint32_t>> wide;
};

}  // namespace detail

using detail::AutomatonData;
using detail::ScannerData;

/// Calls `use` with the `engine::Tables` of the right width.
template <class Use>
auto with_tables(const Scanner& scanner, Use use) {
    const ScannerData& data = data_of(scanner);
    return data.narrow ? use(data.narrow->tables()) : use(data.wide->tables());
}

[[nodiscard]] inline PatternOptions pattern_options(const Options& options) {
    return {options.bytes ? Unit::byte : Unit::character, options.ignore_case};
}

[[nodiscard]] inline Rules rules_with(RuleSet set) {
    return Rules{std::make_shared<const detail::RulesData>(detail::RulesData{std::move(set)})};
}

[[nodiscard]] inline Automaton automaton_of(AutomatonData data) {
    return Automaton{std::make_shared<const AutomatonData>(std::move(data))};
}

[[nodiscard]] inline Scanner scanner_of(CompiledLexer lexer, const Pipeline& pipeline) {
    return Scanner{std::make_shared<const ScannerData>(std::move(lexer), pipeline.statistics())};
}

inline void warn(const Options& options, const Diagnostic& diagnostic) {
    if (options.on_warning) options.on_warning(diagnostic);
}

inline void warn(const Options& options, std::vector<Finding> findings) {
    for (const Finding& finding : without_allowed(std::move(findings), options)) {
        warn(options, finding.diagnostic);
    }
}

/// Runs `work` on an automaton. If that comes from rules and reaches a limit, the error names one.
template <class Work>
auto blaming(const AutomatonData& data, const Options& options, Work work) {
    return data.rules ? blaming(*data.rule_set(), Budget{options}, work) : work();
}

}  // namespace nerode
