// The seven minimizers, on lexers, random DFAs and their worst cases.

#include <benchmark/benchmark.h>

#include <functional>
#include <random>

#include "nerode/automata/determinize.hpp"
#include "nerode/automata/minimize.hpp"
#include "nerode/automata/trim.hpp"
#include "nerode/frontend/construction.hpp"

namespace {

using namespace nerode;

Dfa dfa_of(const std::string& rules) {
    return determinize(construct_nfa(parse_rules(decode_source("bench", rules))));
}

/// Keywords of one kind, so that many states merge, and an identifier rule.
Dfa lexer(std::size_t states) {
    std::mt19937 random{1};
    std::string words;
    for (std::size_t count = 0; count < states / 6; ++count) {
        words += count == 0 ? "" : "|";
        for (std::size_t length = 4 + random() % 7; length > 0; --length) {
            words += static_cast<char>('a' + random() % 26);
        }
    }
    return dfa_of("keyword = /" + words + "/\nname = /[a-z]+/");
}

Dfa with_moves(std::size_t states, std::size_t symbols,
               const std::function<bool(std::size_t)>& is_final,
               const std::function<std::size_t(std::size_t, std::size_t)>& target) {
    Dfa dfa{Alphabet{std::vector<std::string>(symbols)}};
    dfa.add_start(State{});
    for (std::size_t state = 0; state < states; ++state) {
        dfa.add_state(is_final(state) ? Label::accept : Label::none);
        for (const Symbol symbol : dfa.symbols()) {
            dfa.set_move(id_at<State>(state), symbol, id_at<State>(target(state, index(symbol))));
        }
    }
    return dfa;
}

/// Brzozowski's worst case too: the reverse of a random DFA is exponentially large.
Dfa random_dfa(std::size_t states) {
    std::mt19937 random{1};
    return with_moves(
        states, 2, [&](auto) { return random() % 2 == 0; },
        [&](auto, auto) { return random() % states; });
}

/// Only a word of length n tells the first two states apart, so rounds and passes number n.
Dfa chain(std::size_t states) {
    return with_moves(
        states, 1, [&](auto state) { return state + 1 == states; },
        [&](auto state, auto) { return std::min(state + 1, states - 1); });
}

/// A cycle whose final states spell a Fibonacci word: Hopcroft's worst case (Castiglione, Restivo
/// and Sciortino, 2008).
Dfa fibonacci(std::size_t states) {
    std::string word = "01";
    for (std::string shorter = "0"; word.size() < states;) {
        shorter = std::exchange(word, word + shorter);
    }
    return with_moves(
        word.size(), 1, [&](auto state) { return word[state] == '1'; },
        [&](auto state, auto) { return (state + 1) % word.size(); });
}

void measure(benchmark::State& state, const Dfa& dfa, Minimizer minimizer) {
    const Budget budget{std::size_t{256} << 20U};
    bool is_refused = false;
    while (state.KeepRunning()) {
        try {
            benchmark::DoNotOptimize(minimize(dfa, minimizer, budget));
        } catch (const Error&) {
            is_refused = true;
        }
    }
    state.counters["states"] = static_cast<double>(dfa.size());
    state.counters["refused"] = is_refused ? 1 : 0;
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    for (const auto& [chain, make] : {std::pair{"lexer", &lexer},
                                      {"random", &random_dfa},
                                      {"chain", &chain},
                                      {"Fibonacci", &fibonacci}}) {
        for (const std::size_t size : {200U, 2000U}) {
            const Dfa dfa = trim(make(size));
            for (const Minimizer minimizer : all_minimizers) {
                const std::string name = std::string{chain} + ' ' + std::to_string(size) + '/' +
                                         std::string{nerode::name(minimizer)};
                benchmark::RegisterBenchmark(name.c_str(), measure, dfa, minimizer);
            }
        }
    }
    benchmark::RunSpecifiedBenchmarks();
}
