#include "nerode/scanner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>

#include "automaton_data.hpp"
#include "nerode/engine/search.hpp"
#include "nerode/engine/whole_match.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode {
namespace {

Scanner compile_rules(const Rules& given, const Options& options) {
    const RuleSet& rules = data_of(given).set;
    warn(options, find_lazy_quantifiers(rules));
    Pipeline pipeline{options};
    CompiledLexer lexer =
        pipeline.compile(rules, options.find_faults ? Review::faults : Review::none);
    lexer.findings = without_allowed(std::move(lexer.findings), options);
    return scanner_of(std::move(lexer), pipeline, given,
                      detail::PartFinder::by_name(given, options));
}

Scanner pack_rules(const Automaton& minimal, const Options& options) {
    const AutomatonData& data = data_of(minimal);
    const FromRules& origin = *data.from_rules();
    warn(options, find_lazy_quantifiers(origin.set()));
    Pipeline pipeline{options, data.statistics};
    return blaming(data, options, [&] {
        return scanner_of({origin.lexicon, pipeline.to_tables(data.dfa(), origin.lexicon)},
                          pipeline, origin.rules,
                          detail::PartFinder::by_name(origin.rules, options));
    });
}

Scanner compile_table(const NamedNfa& nfa, const TableTokens& tokens, const Options& options) {
    const std::vector<RangeSet> classes = nfa.automaton.alphabet().classes();
    if (!classes.empty() &&
        std::ranges::all_of(classes, [](const RangeSet& set) { return set.max() < '\t'; })) {
        warn(options, {Severity::note, "the automaton reads only control bytes", Place{},
                       "if the labels of an AT&T file are digits, use --from att-symbols"});
    }
    Pipeline pipeline{options};
    return scanner_of(pipeline.compile(nfa, tokens), pipeline);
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

ScannerData::ScannerData(CompiledLexer compiled, Statistics figures, std::optional<Rules> origin,
                         std::shared_ptr<const PartFinder> finder)
    : lexer{std::move(compiled)},
      statistics{std::move(figures)},
      serial{next_serial()},
      rules{std::move(origin)},
      parts{std::move(finder)} {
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

bool Scanner::matches(std::string_view text) const {
    return !text.empty() && accepts(text);
}

bool Scanner::accepts(std::string_view text) const {
    return with_tables(*this,
                       [&](const auto& table) { return engine::is_whole_match(table, text); });
}

std::optional<Token> Scanner::find(std::string_view text, std::size_t from) const {
    return with_tables(*this, [&](const auto& table) -> std::optional<Token> {
        const auto found =
            engine::Finder{table, engine::Window::whole(text), from}.template next<Kind>();
        if (!found) return std::nullopt;
        return Token{found->kind, found->text, found->offset};
    });
}

std::vector<Finding> Scanner::faults() const {
    return data_of(*this).lexer.findings;
}

Statistics Scanner::statistics() const {
    return data_of(*this).statistics;
}

}  // namespace nerode
