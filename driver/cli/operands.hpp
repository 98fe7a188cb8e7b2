// The two sources of `equiv` and `op`.
#pragma once

#include <span>
#include <vector>

#include "arguments.hpp"
#include "nerode/driver/subject.hpp"

namespace nerode::cli {

/// Each file, `-e` or `-f` is one source. Throws unless there are `count`.
[[nodiscard]] std::vector<Subject> load_each(const Arguments& arguments,
                                             std::span<const Operand> operands, std::size_t count);

/// Brings automata over bytes and over characters to one unit: characters if they allow it.
void unify_units(NamedDfa& left, NamedDfa& right, Pipeline& pipeline);

}  // namespace nerode::cli
