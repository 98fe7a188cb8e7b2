// A line on the terminal that says what is taking long.
#pragma once

#include "nerode/options.hpp"

namespace nerode::cli {

/// Shows nothing in the first second of a run, or unless standard error is a terminal.
void show_progress(const Progress& progress);

/// To be called before anything else is written.
void hide_progress();

}  // namespace nerode::cli
