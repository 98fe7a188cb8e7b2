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
    std::string_view pattern;  ///< With its quotes or slashes. Empty if the line is broken.
    std::string_view flags;
    std::vector<Command> commands;
};

/// Reads every line. A broken one adds to `mistakes`, and is kept if it has a name, so that uses of
/// that name cause no more errors.
[[nodiscard]] std::vector<Statement> parse_statements(const Source& source, Mistakes& mistakes);

}  // namespace nerode
