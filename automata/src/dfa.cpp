#include "nerode/automata/dfa.hpp"

#include <algorithm>

namespace nerode {
namespace {

/// The groups of symbols with equal columns, less those with no move at all.
std::vector<std::vector<Symbol>> equal_columns(const Dfa& dfa) {
    // Hashes find the candidates in one pass over the table; comparing them makes it exact.
    IdVector<Symbol, std::uint64_t> hashes(dfa.alphabet().size());
    IdVector<Symbol, std::size_t> move_counts(dfa.alphabet().size());
    for (const State state : dfa.states()) {
        for (const Symbol symbol : dfa.symbols()) {
            const State target = dfa.next(state, symbol);
            hashes[symbol] = (hashes[symbol] + index(target)) * 0x9E3779B97F4A7C15U;
            move_counts[symbol] += target == State::dead ? 0 : 1;
        }
    }
    const auto are_equal = [&](Symbol one, Symbol other) {
        if (hashes[one] != hashes[other]) return false;
        std::size_t differences = 0;
        for (const State state : dfa.states()) {
            if (dfa.next(state, one) != dfa.next(state, other)) ++differences;
        }
        return differences == 0;
    };
    std::vector<std::vector<Symbol>> groups;
    for (const Symbol symbol : dfa.symbols()) {
        if (move_counts[symbol] == 0) continue;
        const auto group = std::ranges::find_if(
            groups, [&](const auto& symbols) { return are_equal(symbols.front(), symbol); });
        (group == groups.end() ? groups.emplace_back() : *group).push_back(symbol);
    }
    return groups;
}

}  // namespace

State run(const Dfa& dfa, State from, const Word& word) {
    for (const Symbol symbol : word) from = dfa.next(from, symbol);
    return from;
}

Dfa merge_symbols(const Dfa& dfa) {
    if (dfa.alphabet().unit() == Unit::name) return dfa;
    const auto groups = equal_columns(dfa);
    std::vector<RangeSet> classes;
    for (const auto& group : groups) {
        RangeSet& members = classes.emplace_back();
        for (const Symbol symbol : group) members = members | dfa.alphabet().members(symbol);
    }
    Dfa merged{Alphabet{dfa.alphabet().unit(), classes}};
    merged.reserve(dfa.size());
    merged.set_starts(dfa.starts());
    for (const State state : dfa.states()) {
        merged.add_state(dfa.label(state));
        for (const Symbol symbol : merged.symbols()) {
            merged.set_move(state, symbol, dfa.next(state, groups[index(symbol)].front()));
        }
    }
    return merged;
}

}  // namespace nerode
