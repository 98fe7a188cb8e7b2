// From a command's operands to its source, and to the files of text that follow it.
#pragma once

#include <span>
#include <string>
#include <variant>
#include <vector>

#include "arguments.hpp"

namespace nerode::cli {

struct Operands {
    std::vector<Operand> source;     ///< One file, or any number of `-e` and `-f`.
    std::vector<std::string> texts;  ///< Standard input if no file is named.
};

[[nodiscard]] Operands source_and_texts(const Arguments& arguments);
/// For a command that reads no text.
[[nodiscard]] std::vector<Operand> sole_source(const Arguments& arguments);

/// Throws if the file is also an output of the command.
[[nodiscard]] Input read_source(const std::string& path, const Arguments& arguments);

using Subject = std::variant<Rules, Automaton>;

/// Reads a source of any format.
[[nodiscard]] Subject load(const Arguments& arguments, const std::vector<Operand>& source);
[[nodiscard]] Automaton load_automaton(const Arguments& arguments,
                                       const std::vector<Operand>& source);
[[nodiscard]] Scanner compile(const Subject& subject, const Options& options);
/// For scanning text, and so without a search for faults in the rules.
[[nodiscard]] Scanner load_scanner(const Arguments& arguments, const std::vector<Operand>& source);

/// Each file, `-e` or `-f` is one source. Throws unless there are `count`.
[[nodiscard]] std::vector<Automaton> load_each(const Arguments& arguments,
                                               std::span<const Operand> operands,
                                               std::size_t count);

}  // namespace nerode::cli
