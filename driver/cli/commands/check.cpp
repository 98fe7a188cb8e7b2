#include <fmt/ranges.h>

#include <algorithm>

#include "commands.hpp"
#include "files.hpp"
#include "messages.hpp"
#include "nerode/backend/json.hpp"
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

std::vector<Finding> findings_in(const Subject& subject, Pipeline& pipeline) {
    const auto* const rules = std::get_if<RuleSet>(&subject);
    if (rules == nullptr) {
        static_cast<void>(pipeline.to_minimal(pipeline.to_dfa(std::get<NamedNfa>(subject))));
        return {};
    }
    std::vector<Finding> findings;
    for (const Diagnostic& lazy : rules->lazy_quantifiers) {
        findings.push_back({"lazy-quantifier", lazy, ""});
    }
    std::ranges::move(pipeline.compile(*rules, Review::faults_and_notes).findings,
                      std::back_inserter(findings));
    return findings;
}

}  // namespace

Answer check(const Arguments& arguments) {
    Pipeline pipeline{arguments.compile};
    const std::vector<Finding> findings =
        findings_in(load(arguments, sole_source(arguments)), pipeline);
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
