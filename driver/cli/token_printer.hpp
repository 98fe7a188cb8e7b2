// The output of `scan` and `find`.
#pragma once

#include <string>
#include <vector>

#include "arguments.hpp"

namespace nerode::cli {

struct Tally {
    std::size_t tokens = 0;
    std::size_t errors = 0;
};

/// Streams files through a scanner, and prints what `scan` and `find` print.
Tally print_tokens(const Arguments& arguments, const Scanner& scanner, StreamOptions options,
                   const std::vector<std::string>& paths);

}  // namespace nerode::cli
