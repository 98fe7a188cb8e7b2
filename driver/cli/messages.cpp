#include "messages.hpp"

#include <unistd.h>

#include <cstdlib>
#include <string_view>

#include "descriptors.hpp"
#include "progress.hpp"

namespace nerode::cli {
namespace {

std::string_view environment(const char* name) {
    const char* const value = std::getenv(name);
    return value == nullptr ? "" : value;
}

}  // namespace

bool has_terminal() {
    return environment("TERM") != "dumb" && ::isatty(STDERR_FILENO) != 0;
}

void report(const Diagnostic& diagnostic) {
    const Colour colour =
        has_terminal() && environment("NO_COLOR").empty() ? Colour::on : Colour::off;
    hide_progress();
    write_standard_error(render(diagnostic, colour));
}

void warn(const Arguments& arguments, std::span<const Diagnostic> diagnostics) {
    std::vector<Diagnostic> errors;
    for (const Diagnostic& diagnostic : diagnostics) {
        if (arguments.werror && diagnostic.severity == Severity::warning) {
            errors.emplace_back(diagnostic).severity = Severity::error;
        } else {
            report(diagnostic);
        }
    }
    if (!errors.empty()) throw Error{Failure::input, std::move(errors)};
}

void warn(const Arguments& arguments, const std::vector<Finding>& findings) {
    std::vector<Diagnostic> diagnostics;
    diagnostics.reserve(findings.size());
    for (const Finding& finding : findings) diagnostics.push_back(finding.diagnostic);
    warn(arguments, diagnostics);
}

}  // namespace nerode::cli
