// From a command's operands to its source, and to the files of text that follow it.
#pragma once

#include <string>
#include <vector>

#include "arguments.hpp"
#include "nerode/driver/subject.hpp"

namespace nerode::cli {

struct Operands {
    std::vector<Operand> source;     ///< One file, or any number of `-e` and `-f`.
    std::vector<std::string> texts;  ///< Standard input if no file is named.
};

[[nodiscard]] Operands source_and_texts(const Arguments& arguments);
/// For a command that reads no text.
[[nodiscard]] std::vector<Operand> sole_source(const Arguments& arguments);

/// Reads a source of any format, and reports its reader's warnings.
[[nodiscard]] Subject load(const Arguments& arguments, const std::vector<Operand>& source);

[[nodiscard]] CompiledLexer compile(Pipeline& pipeline, const Subject& subject,
                                    Review review = Review::none);

/// Compiles for a command that takes the longest match, and warns of what that makes misleading.
[[nodiscard]] CompiledLexer load_lexer(const Arguments& arguments,
                                       const std::vector<Operand>& source,
                                       Review review = Review::none);

}  // namespace nerode::cli
