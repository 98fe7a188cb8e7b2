#pragma once

#include <span>
#include <string>
#include <vector>

#include "nerode/frontend/rule_set.hpp"
#include "nerode/lexicon/lex_program.hpp"

namespace nerode {

struct LexFile {
    /// Each rule is a kind of its own, named for its line. The start conditions are the modes.
    RuleSet rules;
    LexProgram program;
    std::vector<Diagnostic> warnings;
};

/// Reads a file for flex. `settings` are options such as "reentrant" or "prefix=x", which the
/// file's own override. Throws an `Error` that holds all its mistakes.
[[nodiscard]] LexFile parse_lex_file(const SourcePtr& source,
                                     std::span<const std::string> settings = {});

}  // namespace nerode
