// Errors, warnings and notes on standard error.
#pragma once

#include <span>

#include "arguments.hpp"
#include "nerode/error.hpp"

namespace nerode::cli {

/// Whether standard error is a terminal that takes escape codes.
[[nodiscard]] bool has_terminal();

/// Prints to standard error, in colour on a terminal.
void report(const Diagnostic& diagnostic);

/// Reports warnings and notes. Under `--werror`, throws if there is a warning.
void warn(const Arguments& arguments, std::span<const Diagnostic> diagnostics);
void warn(const Arguments& arguments, const std::vector<Finding>& findings);

}  // namespace nerode::cli
