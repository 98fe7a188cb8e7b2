// `nerode stats` prints the size and the time of each stage.

#include <fmt/ranges.h>

#include "commands.hpp"
#include "files.hpp"
#include "nerode/text/json.hpp"
#include "sources.hpp"

namespace nerode::cli {
namespace {

struct Size {
    const char* key;
    const char* label;
    std::size_t value;
};

/// An automaton from a file is measured over its own symbols, and its table is that of its moves.
Statistics run_stages(const Subject& subject, Options options) {
    options.keep_names = false;
    options.whole_texts = true;
    options.find_faults = false;
    options.allow.emplace_back("lazy-quantifier");  // no text is scanned
    if (const auto* const rules = std::get_if<Rules>(&subject)) {
        return Scanner{*rules, options}.statistics();
    }
    return minimize(std::get<Automaton>(subject), options).statistics();
}

std::string steps_json(const std::vector<Statistics::Step>& steps) {
    std::vector<std::string> objects;
    objects.reserve(steps.size());
    for (const auto& [name, seconds] : steps) {
        objects.push_back(
            fmt::format(R"({{"name":{},"seconds":{:.6f}}})", json_string(name), seconds));
    }
    return fmt::format("[{}]", fmt::join(objects, ","));
}

void print_json(Printer& out, const std::vector<Size>& sizes, const Statistics& report) {
    out.print("{{");
    for (const Size& size : sizes) out.print("\"{}\":{},", size.key, size.value);
    out.print("\"stages\":{},\"checks\":{}}}\n", steps_json(report.stages),
              steps_json(report.checks));
}

void print_text(Printer& out, const std::vector<Size>& sizes, const Statistics& report) {
    const auto print_steps = [&](const char* heading, const std::vector<Statistics::Step>& steps) {
        out.print("{}\n", heading);
        for (const auto& [name, seconds] : steps) {
            out.print("  {:<22}{:>10.2f} ms\n", name, 1000 * seconds);
        }
    };
    out.print("sizes\n");
    for (const Size& size : sizes) out.print("  {:<22}{:>10}\n", size.label, size.value);
    if (report.table_rows > report.min_states) {
        out.print(
            "  (The table has a row for each minimal state, and more so that one step can both "
            "end\n"
            "  a token and begin the next.)\n");
    }
    print_steps("stages", report.stages);
    print_steps(report.checks.empty() ? "checks skipped" : "checks passed", report.checks);
}

}  // namespace

Answer stats(const Arguments& arguments) {
    const Statistics report =
        run_stages(load(arguments, sole_source(arguments)), arguments.options);
    const std::vector<Size> sizes{{"nfa_states", "NFA states", report.nfa_states},
                                  {"dfa_states", "DFA states", report.dfa_states},
                                  {"trimmed_states", "trimmed DFA states", report.trimmed_states},
                                  {"min_states", "minimal DFA states", report.min_states},
                                  {"classes", "classes", report.classes},
                                  {"table_rows", "table rows", report.table_rows},
                                  {"table_bytes", "table bytes", report.table_bytes}};
    Printer out;
    (arguments.json ? print_json : print_text)(out, sizes, report);
    out.flush();
    return Answer::yes;
}

}  // namespace nerode::cli
