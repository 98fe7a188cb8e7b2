#pragma once

#include <exception>
#include <string>
#include <string_view>
#include <vector>

#include "nerode/frontend/source.hpp"

namespace nerode {

/// What the parsers throw among themselves: an error at a view of the text being parsed.
/// It never leaves the front end, where `Mistakes` turns it into an `Error`.
struct Mistake : std::exception {
    Mistake(std::string_view where, std::string what, std::string fix = {},
            Failure kind = Failure::input)
        : part{where}, message{std::move(what)}, help{std::move(fix)}, failure{kind} {}

    std::string_view part;
    std::string message;
    std::string help;
    Failure failure;
};

[[nodiscard]] Error error_for(const Source& source, const Mistake& mistake);

/// Collects the mistakes of a source, so that one run reports them all.
class Mistakes {
public:
    /// Throws at once past a limit, or when there are too many to be of use.
    void add(const Source& source, const Mistake& mistake);
    /// Throws if there are any, sorted by line.
    void require_none();

private:
    std::vector<Diagnostic> diagnostics_;
};

/// The help for a character that word processors put in place of an ASCII one, or "".
[[nodiscard]] std::string lookalike_help(std::string_view text);

}  // namespace nerode
