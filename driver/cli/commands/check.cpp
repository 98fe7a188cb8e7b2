// `nerode check` reports the findings of `review`, for people or as JSON.

#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "commands.hpp"
#include "files.hpp"
#include "messages.hpp"
#include "nerode/text/json.hpp"
#include "sources.hpp"

namespace nerode::cli {
namespace {

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count == 0 ? "no" : fmt::to_string(count), noun,
                       count == 1 ? "" : "s");
}

void print_json_finding(Printer& out, const Finding& finding) {
    const auto& [severity, message, place, help] = finding.diagnostic;
    std::vector<std::string> others(finding.other_rules.size());
    std::ranges::transform(finding.other_rules, others.begin(), json_string);
    out.print(
        R"({{"severity":"{}","code":"{}","file":{},"line":{},"column":{},"name":{},"message":{},"example":{},"other_rules":[{}]}})"
        "\n",
        severity == Severity::note ? "note" : "warning", finding.code, json_string(place.file),
        place.line, place.column, json_string(finding.subject), json_string(message),
        finding.example ? json_string(*finding.example) : "null", fmt::join(others, ","));
}

/// An automaton has no rules to be wrong, but its stages are checked all the same.
std::vector<Finding> findings_in(const Subject& subject, const Options& options) {
    if (const auto* const rules = std::get_if<Rules>(&subject)) return review(*rules, options);
    static_cast<void>(minimize(std::get<Automaton>(subject), options));
    return {};
}

/// A real lexer has many more notes than faults, and printing them all would hide those.
void report_note_counts(const std::vector<Finding>& notes) {
    if (notes.empty()) return;
    std::map<std::string_view, std::size_t> counts;
    for (const Finding& note : notes) ++counts[note.code];
    std::vector<std::string> clauses;
    clauses.reserve(counts.size());
    for (const auto& [code, count] : counts) clauses.push_back(fmt::format("{} {}", count, code));
    report({Severity::note, fmt::format("--notes shows {}: {}", counted(notes.size(), "note"),
                                        fmt::join(clauses, ", "))});
}

}  // namespace

Answer check(const Arguments& arguments) {
    Arguments for_loading = arguments;
    for_loading.options.allow.emplace_back("class-syntax");  // these come with the findings
    const std::vector<Finding> findings =
        findings_in(load(for_loading, sole_source(arguments)), arguments.options);
    Printer out;
    std::size_t faults = 0;
    std::vector<Finding> unshown;
    for (const Finding& finding : findings) {
        const bool is_fault = finding.diagnostic.severity == Severity::warning;
        if (is_fault) ++faults;
        if (arguments.json) {
            print_json_finding(out, finding);
        } else if (is_fault || arguments.notes) {
            report(finding.diagnostic);
        } else {
            unshown.push_back(finding);
        }
    }
    report_note_counts(unshown);
    if (!arguments.json) out.print("{} found\n", counted(faults, "fault"));
    out.flush();
    return faults == 0 ? Answer::yes : Answer::no;
}

}  // namespace nerode::cli
