// How nerode says what is wrong.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

namespace nerode {

/// A place in a source, with enough of its line to show it.
struct Place {
    std::string file;
    std::size_t line = 0;    ///< From 1; 0 if the message is about no line.
    std::size_t column = 0;  ///< From 1, in characters.
    std::string excerpt;     ///< The line, or the part of it around the place; safe to print.
    std::string underline;   ///< The carets that go below the excerpt.
};

enum class Severity { error, warning, note };

struct Diagnostic {
    Severity severity = Severity::error;
    std::string message;
    Place place{};
    std::string help{};  ///< The fix, where there is one.
};

/// Why work stopped. The values are the command line's exit statuses.
enum class Failure {
    input = 2,        ///< The source or the request is wrong.
    limit = 3,        ///< The job is too large.
    check = 4,        ///< A check between stages has found a fault in nerode.
    cancelled = 130,  ///< `Options::on_progress` said stop.
};

/// What nerode throws, beside `std::bad_alloc` and whatever a callback throws. `what()` has all its
/// diagnostics, as the command line prints them.
class Error : public std::runtime_error {
public:
    Error(Failure failure, std::vector<Diagnostic> diagnostics);
    Error(Failure failure, std::string message, std::string help = {});

    [[nodiscard]] Failure failure() const { return failure_; }
    [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }

private:
    Failure failure_;
    std::vector<Diagnostic> diagnostics_;
};

enum class Colour { off, on };

/// `file:line:column: error: message`, then the excerpt, the carets and the help, one a line.
[[nodiscard]] std::string render(const Diagnostic& diagnostic, Colour colour = Colour::off);

}  // namespace nerode
