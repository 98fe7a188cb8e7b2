#pragma once

#include <span>

#include "arguments.hpp"
#include "nerode/automata/error.hpp"

namespace nerode::cli {

/// Prints to standard error, in colour on a terminal.
void report(const Diagnostic& diagnostic);

/// Reports warnings and notes. Under `--werror`, throws if there is a warning.
void warn(const Arguments& arguments, std::span<const Diagnostic> diagnostics);

}  // namespace nerode::cli
