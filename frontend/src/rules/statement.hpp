// The lines of a rule file, as syntax. rule_file.cpp gives them meaning.
#pragma once

#include <string_view>
#include <vector>

#include "mistake.hpp"

namespace nerode {

/// One line of a rule file, cut into its parts. All are views into the source.
struct Statement {
    enum class Type { blank, option, mode, let, rule };
    struct Command {
        std::string_view verb;
        std::string_view argument{};
    };

    Type type = Type::blank;
    std::string_view name;
    /// With its quotes or slashes, or the word `end`. Empty if the line is broken.
    std::string_view pattern;
    std::string_view flags;
    std::vector<Command> commands;

    // Of a `mode` line, which has these in place of a name:
    std::vector<std::string_view> modes;
    bool is_extern = false;

    [[nodiscard]] bool is_end_rule() const { return pattern == "end"; }
};

/// Reads every line. A broken one adds to `mistakes`, and is kept if it has a name, so that uses of
/// that name cause no more errors.
[[nodiscard]] std::vector<Statement> parse_statements(const Source& source, Mistakes& mistakes);

}  // namespace nerode
