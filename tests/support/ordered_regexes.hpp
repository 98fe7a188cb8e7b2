// Random regexes in which the order of preference matters, for comparing with RE2.
#pragma once

#include <string>
#include <vector>

#include "support/random.hpp"

namespace nerode::test {

/// RE2 has no `(?~...)`, and gets a greedy loop that means the same.
struct TwoSpellings {
    std::string ours;
    std::string re2;
};

inline const std::vector<std::string> ordered_characters{"a", "a", "a", "b", "b", " ", "\n", "é"};

/// Its groups have no names. No repeat holds just another, which RE2 would join with it.
[[nodiscard]] TwoSpellings random_ordered_regex(Random& random, std::size_t depth);

}  // namespace nerode::test
