#include <fmt/ranges.h>

#include "commands.hpp"
#include "files.hpp"
#include "nerode/backend/json.hpp"
#include "sources.hpp"

namespace nerode::cli {
namespace {

struct Size {
    const char* key;
    const char* label;
    std::size_t value;
};

struct TableSizes {
    std::size_t classes;
    std::size_t rows;
    std::size_t bytes;
};

/// An automaton from a file is measured over its own symbols, and its table is that of its moves.
TableSizes run_stages(Pipeline& pipeline, const Subject& subject) {
    if (const auto* const nfa = std::get_if<NamedNfa>(&subject)) {
        const Dfa minimal = pipeline.to_minimal(pipeline.to_dfa(*nfa));
        return {minimal.alphabet().size(), minimal.size(), minimal.bytes()};
    }
    const PackedTables tables = compile(pipeline, subject).tables;
    return {tables.class_count, tables.rows.count, tables.bytes()};
}

std::string steps_json(const std::vector<Report::Step>& steps) {
    std::vector<std::string> objects;
    objects.reserve(steps.size());
    for (const auto& [name, seconds] : steps) {
        objects.push_back(
            fmt::format(R"({{"name":{},"seconds":{:.6f}}})", json_string(name), seconds));
    }
    return fmt::format("[{}]", fmt::join(objects, ","));
}

void print_json(Printer& out, const std::vector<Size>& sizes, const Report& report) {
    out.print("{{");
    for (const Size& size : sizes) out.print("\"{}\":{},", size.key, size.value);
    out.print("\"stages\":{},\"checks\":{}}}\n", steps_json(report.stages),
              steps_json(report.checks));
}

void print_text(Printer& out, const std::vector<Size>& sizes, const Report& report) {
    const auto print_steps = [&](const char* heading, const std::vector<Report::Step>& steps) {
        out.print("{}\n", heading);
        for (const auto& [name, seconds] : steps) {
            out.print("  {:<22}{:>10.2f} ms\n", name, 1000 * seconds);
        }
    };
    out.print("sizes\n");
    for (const Size& size : sizes) out.print("  {:<22}{:>10}\n", size.label, size.value);
    print_steps("stages", report.stages);
    print_steps(report.checks.empty() ? "checks skipped" : "checks passed", report.checks);
}

}  // namespace

Answer stats(const Arguments& arguments) {
    Pipeline pipeline{arguments.compile};
    const Subject subject = load(arguments, sole_source(arguments));
    const auto [classes, rows, bytes] = run_stages(pipeline, subject);
    const Report& report = pipeline.report();
    const std::vector<Size> sizes{{"nfa_states", "NFA states", report.nfa_states},
                                  {"dfa_states", "DFA states", report.dfa_states},
                                  {"trimmed_states", "trimmed DFA states", report.trimmed_states},
                                  {"min_states", "minimal DFA states", report.min_states},
                                  {"classes", "classes", classes},
                                  {"table_rows", "table rows", rows},
                                  {"table_bytes", "table bytes", bytes}};
    Printer out;
    (arguments.json ? print_json : print_text)(out, sizes, report);
    out.flush();
    return Answer::yes;
}

}  // namespace nerode::cli
