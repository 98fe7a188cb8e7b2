#include "nerode/automata/minimize.hpp"

#include <map>

#include "nerode/automata/checks.hpp"
#include "nerode/automata/convert.hpp"
#include "nerode/automata/determinize.hpp"
#include "nerode/automata/questions.hpp"
#include "nerode/automata/trim.hpp"
#include "support/automata.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"

namespace nerode::test {
namespace {

/// The labels of all words of up to `depth` symbols, which for n states and depth n say everything.
void list_future(const Dfa& dfa, State state, std::size_t depth, std::vector<Label>& future) {
    future.push_back(dfa.label(state));
    if (depth == 0) return;
    for (const Symbol symbol : dfa.symbols()) {
        list_future(dfa, dfa.next(state, symbol), depth - 1, future);
    }
}

/// Myhill and Nerode's automaton, literally: a state for each future.
Dfa naive_minimum(const Dfa& dfa) {
    Dfa result{dfa.alphabet()};
    std::map<std::vector<Label>, State> known;
    std::vector<State> originals;
    const auto state_for = [&](State original) {
        std::vector<Label> future;
        list_future(dfa, original, dfa.size(), future);
        if (std::ranges::max(future) == Label::none) return State::dead;
        if (known.try_emplace(future, id_at<State>(originals.size())).second) {
            originals.push_back(original);
            result.add_state(dfa.label(original));
        }
        return known[future];
    };
    for (const State start : dfa.starts()) result.add_start(state_for(start));
    for (std::size_t done = 0; done < originals.size(); ++done) {
        for (const Symbol symbol : dfa.symbols()) {
            result.set_move(id_at<State>(done), symbol,
                            state_for(dfa.next(originals[done], symbol)));
        }
    }
    return result;
}

void require_all_give(const Dfa& dfa, const Dfa& expected) {
    for (const Minimizer minimizer : all_minimizers) {
        if (minimize(dfa, minimizer) != expected) {
            FAIL(nerode::name(minimizer) << " is wrong");
        }
    }
    REQUIRE(check_minimal(dfa).has_value() == (dfa.size() != expected.size()));
}

TEST_CASE("all minimizers are right on every DFA of up to 3 states over 2 symbols",
          "[minimizers]") {
    for (std::size_t size = 1, count = 8; size <= 3; ++size, count = size == 2 ? 324 : 32768) {
        for (std::size_t number = 0; number < count; ++number) {
            std::size_t rest = number;
            const auto digit = [&](std::size_t base) {
                return std::exchange(rest, rest / base) % base;
            };
            Dfa dfa{letters(2)};
            dfa.add_start(State{});
            while (dfa.size() < size) {
                const State state = dfa.add_state(id_at<Label>(digit(2)));
                for (const Symbol symbol : dfa.symbols()) {
                    if (const std::size_t target = digit(size + 1); target < size) {
                        dfa.set_move(state, symbol, id_at<State>(target));
                    }
                }
            }
            require_all_give(dfa, naive_minimum(dfa));
        }
    }
}

TEST_CASE("all minimizers are right with several labels and starts", "[minimizers]") {
    Random random{20};
    for (int round = 0; round < 1500; ++round) {
        const std::size_t symbols = random.below(3);
        const Dfa dfa = random_dfa(random, letters(symbols),
                                   {1 + random.below(8), 1 + random.below(3), 1 + random.below(3)});
        require_all_give(dfa, naive_minimum(dfa));
    }
}

/// Copies of each state, any of which may be the target of a move.
Dfa inflated(Random& random, const Dfa& dfa, std::size_t copies) {
    const auto any_copy = [&](State state) {
        return state == State::dead
                   ? state
                   : id_at<State>(index(state) + dfa.size() * random.below(copies));
    };
    Dfa result{dfa.alphabet()};
    for (std::size_t i = 0; i < copies * dfa.size(); ++i) {
        const auto original = id_at<State>(i % dfa.size());
        const State state = result.add_state(dfa.label(original));
        for (const Symbol symbol : dfa.symbols()) {
            result.set_move(state, symbol, any_copy(dfa.next(original, symbol)));
        }
    }
    for (const State start : dfa.starts()) result.add_start(any_copy(start));
    return result;
}

TEST_CASE("all minimizers merge many copies of each state", "[minimizers]") {
    Random random{21};
    for (int round = 0; round < 100; ++round) {
        const Dfa small = random_dfa(random, letters(2), {8, 2, 2});
        require_all_give(inflated(random, small, 12), naive_minimum(small));
    }
}

TEST_CASE("Watson's algorithm is right wherever it is stopped, and gains as it goes",
          "[minimizers]") {
    Random random{22};
    std::size_t partly_reduced = 0;
    for (int round = 0; round < 40; ++round) {
        const Dfa dfa = trim(inflated(random, random_dfa(random, letters(2), {7}), 5));
        std::size_t last_size = dfa.size();
        for (const std::size_t tests : {0U, 1U, 3U, 10U, 30U, 100000U}) {
            std::size_t asked = 0;
            const Dfa partial = minimize_until(dfa, [&] { return asked++ == tests; });
            REQUIRE(are_equivalent(partial, dfa));
            REQUIRE(partial.size() <= last_size);
            last_size = partial.size();
            if (partial.size() < dfa.size() && !is_minimal(partial)) ++partly_reduced;
        }
        REQUIRE(last_size == minimize(dfa).size());
    }
    CHECK(partly_reduced > 0);
}

TEST_CASE("Brzozowski's algorithm takes an NFA directly", "[minimizers]") {
    Random random{23};
    for (int round = 0; round < 1000; ++round) {
        const Nfa nfa = random_nfa(random, letters(2),
                                   {1 + random.below(7), 1 + random.below(3), 1 + random.below(2)});
        REQUIRE((brzozowski(nfa) == minimize(determinize(nfa))));
    }
}

TEST_CASE("a costly minimizer stops at the memory limit and suggests hopcroft", "[minimizers]") {
    Random random{24};
    const Dfa dfa = random_dfa(random, letters(3), {8000, 1, 3});
    const Budget budget{1 << 20};
    CHECK(minimize(dfa, Minimizer::hopcroft, budget).size() > 5000);
    for (const Minimizer minimizer : {Minimizer::table_filling, Minimizer::hopcroft_ullman,
                                      Minimizer::watson, Minimizer::brzozowski}) {
        const Error error = error_of([&] { static_cast<void>(minimize(dfa, minimizer, budget)); });
        CHECK(error.failure() == Failure::limit);
        CHECK(has(error.what(), "use --minimizer hopcroft"));
    }
}

}  // namespace
}  // namespace nerode::test
