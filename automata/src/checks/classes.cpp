// Checks the classes of an automaton file by counting members. If the classes that are listed for a
// set are disjoint and lie within it, and have as many members as it has, then they are that set.

#include <algorithm>

#include "nerode/automata/checks.hpp"

namespace nerode {
namespace {

bool are_disjoint(const Alphabet& alphabet) {
    std::vector<Range> all;
    for (const Symbol symbol : alphabet.symbols()) {
        std::ranges::copy(alphabet.members(symbol).ranges(), std::back_inserter(all));
    }
    std::sort(all.begin(), all.end());
    const auto overlap = [](Range one, Range next) { return next.first <= one.last; };
    return std::ranges::adjacent_find(all, overlap) == all.end();
}

bool is_union(const RangeSet& set, const Alphabet& alphabet, const std::vector<Symbol>& symbols) {
    std::size_t members = 0;
    for (const Symbol symbol : symbols) {
        if ((alphabet.members(symbol) & set) != alphabet.members(symbol)) return false;
        members += alphabet.members(symbol).size();
    }
    return members == set.size() &&
           std::ranges::adjacent_find(symbols, std::greater_equal{}) == symbols.end();
}

}  // namespace

std::optional<Fault> check_classes(const Alphabet& alphabet, std::span<const RangeSet> sets,
                                   std::span<const std::vector<Symbol>> symbols) {
    if (!are_disjoint(alphabet)) return Fault{Stage::byte_classes, 0, "", "two classes overlap"};
    for (std::size_t i = 0; i < sets.size(); ++i) {
        if (is_union(sets[i], alphabet, symbols[i])) continue;
        return Fault{Stage::byte_classes, 0, "", "a set is not the union of its classes"};
    }
    return std::nullopt;
}

}  // namespace nerode
