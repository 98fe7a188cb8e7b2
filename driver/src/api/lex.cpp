#include "nerode/lex.hpp"

#include <fmt/format.h>

#include "data.hpp"
#include "nerode/backend/emit_lex.hpp"
#include "nerode/frontend/lex_file.hpp"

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

std::vector<LexOutput::File> lex_files(const LexProgram& program, const CompiledLex& compiled,
                                       Pipeline& pipeline) {
    const auto& [subsets, minimal, tables] = compiled;
    const LexOptions& options = program.options;
    std::string path = options.outfile;
    if (path.empty() && options.has("stdout")) path = "<stdout>";
    if (path.empty()) {
        path = fmt::format("lex.{}.{}", options.prefix, options.has("cxx") ? "cc" : "c");
    }

    std::vector<LexOutput::File> files;
    files.push_back(
        {options.has("stdout") ? "" : path, pipeline.to_lex_text(program, tables, path)});
    if (!options.header_file.empty()) {
        files.push_back({options.header_file, emit_lex_header(program)});
    }
    if (options.has("backup")) {
        files.push_back({options.backup_file, backup_report(minimal, subsets.lexicon)});
    }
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
        lex.rules, asked.has("reject") ? Rejection::possible : Rejection::never,
        asked.has("full") ? TableForm::dense : TableForm::compact);
    if (asked.has("warn")) {
        warn(options, review(lex.rules, compiled.subsets, compiled.minimal, Review::faults,
                             Budget{options}));
        if (!asked.has("default")) warn(options, find_jams(lex.program, compiled.subsets));
    }
    std::vector<LexOutput::File> files = lex_files(lex.program, compiled, pipeline);
    if (asked.has("verbose")) warn(options, summary_of(pipeline.statistics(), lex.program));
    return {std::move(files), pipeline.statistics()};
}

}  // namespace nerode
