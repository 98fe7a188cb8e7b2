#include "messages.hpp"

#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace nerode::cli {
namespace {

std::string_view environment(const char* name) {
    const char* const value = std::getenv(name);
    return value == nullptr ? "" : value;
}

Colour colour() {
    const bool is_wanted = environment("NO_COLOR").empty() && environment("TERM") != "dumb";
    return is_wanted && ::isatty(STDERR_FILENO) != 0 ? Colour::on : Colour::off;
}

}  // namespace

void report(const Diagnostic& diagnostic) {
    static_cast<void>(std::fputs(render(diagnostic, colour()).c_str(), stderr));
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

}  // namespace nerode::cli
