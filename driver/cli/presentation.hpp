// What `show` and `op` share: `--stage`, `--format` and `-o`.
#pragma once

#include "arguments.hpp"
#include "nerode/driver/subject.hpp"

namespace nerode::cli {

enum class ShownStage { nfa, dfa, min };

/// Writes `subject` as the arguments ask, at the stage `usual` if they name none.
void present(const Arguments& arguments, Subject subject, ShownStage usual);

}  // namespace nerode::cli
