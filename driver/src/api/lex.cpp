#include "nerode/lex.hpp"

#include <fmt/format.h>

#include <algorithm>
#include "data.hpp"
#include "nerode/backend/emit_lex.hpp"
#include "nerode/frontend/lex_file.hpp"
#include "nerode/text/quote.hpp"

namespace nerode {
namespace {

LexFile read_lex(Input content, std::vector<std::string> settings, const Options& options) {
    if (options.ignore_case) settings.emplace_back("case-insensitive");
    // Its comments and patterns may be in any code page: lex reads bytes.
    LexFile lex = parse_lex_file(
        decode_source(std::move(content.name), std::move(content.text), InvalidUtf8::keep),
        settings);
    for (const Diagnostic& warning : lex.warnings) warn(options, warning);
    return lex;
}

/// Under `nodefault`, a byte that no rule takes by itself can stop the program.
void warn_of_jams(const LexProgram& program, const Dfa& dfa, const Lexicon& lexicon,
                  const Options& options) {
    std::vector<RangeSet> sets = dfa.alphabet().classes();
    sets.push_back(all_bytes());
    const Alphabet bytes{Unit::byte, disjoint_classes(sets)};
    for (const ModeId mode : lexicon.modes.ids()) {
        const State start = dfa.starts()[lexicon.start(entry_of(mode), Context::other)];
        for (const Symbol probe : readable_order(bytes)) {
            const auto symbol = dfa.alphabet().symbol_of(bytes.members(probe).min());
            if (symbol && dfa.label(dfa.next(start, *symbol)) != Label::none) continue;
            warn(options,
                 {Severity::warning,
                  fmt::format("in {}, no rule takes {}, and there is no default rule",
                              program.conditions[index(mode)], quote(spell(bytes, {probe}))),
                  {program.file, 0, 0, {}, {}},
                  "the scanner stops the program there; add a rule for .|\\n"});
            break;
        }
    }
}

/// Build scripts look for flex's one line, "No backing up."
std::string backup_report(const Dfa& dfa, const Lexicon& lexicon) {
    const ShortestWords words{dfa, lexicon.mode_starts()};
    for (const State state : words.order()) {
        const bool is_start = std::ranges::count(dfa.starts(), state) > 0;
        for (const Symbol symbol : dfa.symbols()) {
            const State target = dfa.next(state, symbol);
            // After one byte, the default rule has matched.
            if (is_start || target == State::dead || dfa.label(target) != Label::none) continue;
            return fmt::format(
                "The scanner may back up.\nNo rule matches {}, which starts a longer match.\n",
                quote(spell(dfa.alphabet(), words.to(state).word) +
                      spell(dfa.alphabet(), {symbol})));
        }
    }
    return "No backing up.\n";
}

std::vector<LexOutput::File> lex_files(const LexProgram& program, const CompiledLex& compiled) {
    const auto& [subsets, minimal, tables] = compiled;
    const LexOptions& options = program.options;
    std::string path = options.outfile;
    if (path.empty()) {
        path = options.has("stdout") ? "<stdout>" : fmt::format("lex.{}.c", options.prefix);
    }

    std::vector<LexOutput::File> files;
    files.push_back({options.has("stdout") ? "" : path, emit_lex_scanner(program, tables, path)});
    if (!options.header_file.empty()) {
        files.push_back({options.header_file, emit_lex_header(program)});
    }
    if (options.has("backup"))
        files.push_back({options.backup_file, backup_report(minimal, subsets.lexicon)});
    return files;
}

Diagnostic summary_of(const Statistics& figures, const LexProgram& program) {
    return {Severity::note,
            fmt::format("{} rules, {} start conditions, {} states ({} before minimizing), {} "
                        "classes, {} bytes of tables, {} checks passed",
                        program.rule_lines.size(), program.conditions.size(), figures.min_states,
                        figures.dfa_states, figures.classes, figures.table_bytes,
                        figures.checks.size()),
            {program.file, 0, 0, {}, {}}};
}

}  // namespace

Rules parse_lex(Input content, const Options& options) {
    return rules_with(read_lex(std::move(content), {}, options).rules);
}

LexOutput translate_lex(Input content, const std::vector<std::string>& settings,
                        const Options& options) {
    const LexFile lex = read_lex(std::move(content), settings, options);
    const LexOptions& asked = lex.program.options;
    Pipeline pipeline{options};
    const CompiledLex compiled = pipeline.compile_lex(
        lex.rules, asked.has("reject") ? Rejection::possible : Rejection::never);
    if (asked.has("warn")) {
        for (const Finding& fault :
             review(lex.rules, compiled.subsets, compiled.minimal, Review::faults)) {
            warn(options, fault.diagnostic);
        }
        if (!asked.has("default"))
            warn_of_jams(lex.program, compiled.minimal, compiled.subsets.lexicon, options);
    }
    if (asked.has("verbose")) warn(options, summary_of(pipeline.statistics(), lex.program));
    return {lex_files(lex.program, compiled), pipeline.statistics()};
}

}  // namespace nerode
