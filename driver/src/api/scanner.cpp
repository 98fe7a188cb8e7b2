#include "nerode/scanner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>

#include "automaton_data.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode {
namespace {

Scanner compile_rules(const Rules& given, const Options& options) {
    const RuleSet& rules = data_of(given).set;
    vet_for_scanning(rules, options);
    Pipeline pipeline{options};
    CompiledLexer lexer =
        pipeline.compile(rules, options.find_faults ? Review::faults : Review::none);
    lexer.findings = without_allowed(std::move(lexer.findings), options);
    return scanner_of(std::move(lexer), pipeline, options, given,
                      detail::PartFinder::by_name(given, options));
}

Scanner pack_rules(const Automaton& minimal, const Options& options) {
    const AutomatonData& data = data_of(minimal);
    const FromRules& origin = *data.from_rules();
    vet_for_scanning(origin.set(), options);
    Pipeline pipeline{options, data.statistics};
    return blaming(data, options, [&] {
        return scanner_of({origin.lexicon, pipeline.to_tables(data.dfa(), origin.lexicon)},
                          pipeline, options, origin.rules,
                          detail::PartFinder::by_name(origin.rules, options));
    });
}

Scanner compile_table(const NamedNfa& nfa, const TableTokens& tokens, const Options& options) {
    Pipeline pipeline{options};
    return scanner_of(pipeline.compile(nfa, tokens), pipeline, options);
}

Scanner compile_automaton(const Automaton& automaton, const Options& options) {
    const AutomatonData& data = data_of(automaton);
    const FromTable* const table = data.from_table();
    return table != nullptr ? compile_table(as_named_nfa(data), table->tokens, options)
                            : pack_rules(minimize(automaton, options), options);
}

template <class Id>
std::size_t position_of(std::string_view name, const IdVector<Id, std::string>& names,
                        std::string_view what) {
    const auto found = std::ranges::find(names, name);
    if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
    throw Error{Failure::input, fmt::format("no {} is named {}", what, cite(name)),
                suggest(name, {names.begin(), names.end()})};
}

std::uint64_t next_serial() {
    static std::atomic<std::uint64_t> last{0};
    return ++last;
}

}  // namespace

ScannerData::ScannerData(CompiledLexer compiled, Statistics figures, const Options& options,
                         std::optional<Rules> origin, std::shared_ptr<const PartFinder> finder)
    : lexer{std::move(compiled)},
      statistics{std::move(figures)},
      serial{next_serial()},
      rules{std::move(origin)},
      parts{std::move(finder)},
      filter{[this, kept = without_callbacks(options)] {
          // Building it takes some dozens of times the memory that it keeps.
          return detail::FilterData{Pipeline{kept}.to_filter(lexer.tables, kept.max_memory / 64)};
      }} {
    const PackedTables& tables = lexer.tables;
    if (const auto* const arrays = std::get_if<RowArrays<std::uint16_t>>(&tables.arrays)) {
        narrow.emplace(tables, *arrays);
    } else {
        wide.emplace(tables, std::get<RowArrays<std::uint32_t>>(tables.arrays));
    }
}

ModeId ScannerData::mode_id(Mode mode) const {
    if (index(mode) < lexer.lexicon.modes.size()) return static_cast<ModeId>(mode);
    throw Error{Failure::input, fmt::format("the scanner has no mode {}", index(mode))};
}

Scanner::Scanner(const Rules& rules, const Options& options)
    : Scanner{compile_rules(rules, options)} {}

Scanner::Scanner(const Automaton& automaton, const Options& options)
    : Scanner{compile_automaton(automaton, options)} {}

Kind Scanner::kind(std::string_view name) const {
    if (name == "error") return error_kind();
    return id_at<Kind>(position_of(name, data_of(*this).lexer.lexicon.kinds, "rule"));
}

Mode Scanner::mode(std::string_view name) const {
    return id_at<Mode>(position_of(name, data_of(*this).lexer.lexicon.modes, "mode"));
}

std::string_view Scanner::name(Kind kind) const {
    if (kind < error_kind()) return data_of(*this).lexer.lexicon.kinds[static_cast<KindId>(kind)];
    if (kind == error_kind()) return "error";
    throw Error{Failure::input, fmt::format("the scanner has no kind {}", index(kind))};
}

std::string_view Scanner::name(Mode mode) const {
    const ScannerData& data = data_of(*this);
    return data.lexer.lexicon.modes[data.mode_id(mode)];
}

Kind Scanner::error_kind() const {
    return Kind{data_of(*this).lexer.tables.error_kind};
}

bool Scanner::reads_utf8() const {
    return data_of(*this).lexer.lexicon.unit == Unit::character;
}

std::vector<Finding> Scanner::faults() const {
    return data_of(*this).lexer.findings;
}

Statistics Scanner::statistics() const {
    return data_of(*this).statistics;
}

}  // namespace nerode
