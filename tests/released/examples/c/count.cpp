// Prints the most frequent identifiers of the C source on standard input.

#include <algorithm>
#include <iostream>
#include <iterator>
#include <map>
#include <string>
#include <vector>

#include "c.hpp"

int main() {
    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    std::map<std::string_view, int> counts;
    c::scan(text, [&](c::Token token) {
        if (token.kind == c::Kind::identifier) ++counts[token.text];
    });

    std::vector<std::pair<std::string_view, int>> ranking{counts.begin(), counts.end()};
    std::stable_sort(ranking.begin(), ranking.end(),
                     [](const auto& one, const auto& other) { return one.second > other.second; });
    ranking.resize(std::min<std::size_t>(ranking.size(), 10));
    for (const auto& [name, count] : ranking) std::cout << count << '\t' << name << '\n';
}
