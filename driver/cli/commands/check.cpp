#include <fmt/ranges.h>

#include <algorithm>

#include "commands.hpp"
#include "files.hpp"
#include "messages.hpp"
#include "nerode/text/json.hpp"
#include "sources.hpp"

namespace nerode::cli {
namespace {

void print_finding(Printer& out, const Finding& finding) {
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

}  // namespace

Answer check(const Arguments& arguments) {
    const std::vector<Finding> findings =
        findings_in(load(arguments, sole_source(arguments)), arguments.options);
    Printer out;
    std::size_t faults = 0;
    for (const Finding& finding : findings) {
        arguments.json ? print_finding(out, finding) : report(finding.diagnostic);
        if (finding.diagnostic.severity == Severity::warning) ++faults;
    }
    if (!arguments.json) {
        out.print("{} fault{} found\n", faults == 0 ? "no" : fmt::to_string(faults),
                  faults == 1 ? "" : "s");
    }
    out.flush();
    return faults == 0 ? Answer::yes : Answer::no;
}

}  // namespace nerode::cli
