// What `show` and `op` share: `--stage`, `--format` and `-o`.
#pragma once

#include "arguments.hpp"

namespace nerode::cli {

enum class ShownStage { nfa, dfa, min };

/// Writes an automaton as the arguments ask, at the stage `usual` if they name none.
void present(const Arguments& arguments, Automaton automaton, ShownStage usual);

}  // namespace nerode::cli
