#pragma once

#include <vector>

#include "nerode/automata/dfa.hpp"
#include "nerode/automata/nfa.hpp"
#include "support/random.hpp"

namespace nerode::test {

/// The characters from `first` on.
inline Alphabet letters(std::size_t count, char32_t first = 'a') {
    std::vector<RangeSet> classes;
    for (char32_t i = 0; i < count; ++i) classes.push_back(RangeSet::of(first + i));
    return {Unit::character, classes};
}

struct Shape {
    std::size_t states;
    std::size_t labels = 1;
    std::size_t starts = 1;
};

/// Partial, and likely to have unreachable and dead states.
inline Dfa random_dfa(Random& random, const Alphabet& alphabet, Shape shape) {
    const auto any_state = [&] {
        return random.one_in(6) ? State::dead : id_at<State>(random.below(shape.states));
    };
    Dfa dfa{alphabet};
    while (dfa.size() < shape.states) {
        const State state = dfa.add_state(
            random.one_in(2) ? Label::none : id_at<Label>(1 + random.below(shape.labels)));
        for (const Symbol symbol : dfa.symbols()) dfa.set_move(state, symbol, any_state());
    }
    while (dfa.starts().size() < shape.starts) dfa.add_start(any_state());
    return dfa;
}

inline Nfa random_nfa(Random& random, const Alphabet& alphabet, Shape shape) {
    const auto any_state = [&] { return id_at<State>(random.below(shape.states)); };
    NfaBuilder nfa;
    while (nfa.size() < shape.states) {
        nfa.add_state(random.one_in(3) ? id_at<Label>(1 + random.below(shape.labels))
                                       : Label::none);
    }
    for (std::size_t i = 0; i < 2 * shape.states; ++i) {
        const State source = any_state();
        const Symbol symbol =
            random.one_in(5) ? Symbol::epsilon : id_at<Symbol>(random.below(alphabet.size()));
        nfa.add_move(source, symbol, any_state());
    }
    for (std::size_t i = 0; i < shape.starts; ++i) nfa.add_start({any_state(), any_state()});
    return std::move(nfa).build(alphabet);
}

/// For an automaton over ASCII.
inline bool accepts(const Nfa& nfa, std::string_view text) {
    Word word;
    for (const char letter : text) {
        const auto symbol = nfa.alphabet().symbol_of(static_cast<char32_t>(letter));
        if (!symbol) return false;
        word.push_back(*symbol);
    }
    return !labels_after(nfa, 0, word).empty();
}

}  // namespace nerode::test
