#include <set>

#include "nerode/nerode.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"

namespace nerode::test {
namespace {

Automaton automaton_for(const std::string& regex) {
    return to_nfa(parse_regex(regex));
}

TEST_CASE("a stage runs the earlier ones that it needs, and each is checked once", "[library]") {
    const Automaton minimal = minimize(automaton_for("(a|b)*abb"));
    CHECK(minimal.size() == 4);
    CHECK(minimal.statistics().dfa_states == 5);
    CHECK(Scanner{minimize(minimal)}.statistics().checks.size() == 5);
    CHECK(minimize(automaton_for("a"), {.verify = false}).statistics().checks.empty());
}

TEST_CASE("what is written can be read, compared and run", "[library]") {
    const Automaton original = automaton_for("é(ab)*");
    for (const auto& [writer, reader] : {std::pair{Writer::fa, Reader::fa},
                                         {Writer::att, Reader::att},
                                         {Writer::jflap, Reader::jflap}}) {
        const Automaton copy = read_automaton(write(original, writer), reader);
        CHECK_FALSE(why_not_equivalent(original, copy));
        CHECK(Scanner{minimize(copy)}.matches("éabab"));
    }
}

TEST_CASE("operations compose, and questions have examples", "[library]") {
    const Automaton a = automaton_for("a");
    const Automaton not_a = complement(a);
    CHECK(is_empty(intersect(a, not_a)));
    CHECK_FALSE(is_empty(not_a));
    CHECK_FALSE(why_not_equivalent(complement(minimize(unite(a, a))), not_a));
    CHECK(is_finite(concatenate(a, a)));
    CHECK_FALSE(is_finite(star(a)));
    CHECK_FALSE(why_not_included(a, star(a)));
    CHECK(why_not_included(star(a), a).value().text.empty());
    CHECK(Scanner{unite(a, reverse(automaton_for("bc")))}.matches("cb"));
}

TEST_CASE("the states of a table can be asked about, and removed by kind", "[library]") {
    using List = std::vector<std::string>;
    const Automaton table =
        read_automaton("a ε\n->p trap q\n*q q -\ntrap trap -\nlost q -", Reader::fa);
    CHECK(reachable_states(table) == List{"p", "q", "trap"});
    CHECK(coreachable_states(table) == List{"p", "q", "lost"});
    CHECK(epsilon_closure(table, "p") == List{"p", "q"});
    CHECK_THROWS_AS(epsilon_closure(table, "x"), Error);
    CHECK(coreachable_states(remove_unreachable(table)) == List{"p", "q"});
    CHECK(reachable_states(remove_dead(table)) == List{"p", "q"});
    CHECK(epsilon_closure(remove_epsilon(table), "p") == List{"p"});
    CHECK_FALSE(why_not_equivalent(remove_epsilon(table), automaton_for("a*")));
}

TEST_CASE("removing states keeps the kinds, the modes and the characters of rules", "[library]") {
    const Rules rules = parse_rules(R"rules(
        never = /[^\s\S]x/
        if    = /if\b/
        name  = /[a-z]+/
        space = / +/ -> skip
        open  = "(" -> push(inner)
        mode inner
        call  = /[a-z]+(?= *\()/
        close = ")" -> pop
    )rules");
    const auto tokens = [](const Automaton& automaton) {
        const Scanner scanner{automaton};
        std::string listed;
        for (const Token& token : Lexer{scanner, "if iffy é(f ()"}) {
            listed += std::to_string(static_cast<int>(token.kind)) + std::string{token.text};
        }
        return listed;
    };
    const Automaton nfa = to_nfa(rules);
    for (const Automaton& stage : {nfa, determinize(nfa), minimize(nfa)}) {
        for (const Automaton& edited :
             {remove_dead(stage), remove_unreachable(stage), remove_epsilon(stage), trim(stage)}) {
            CHECK(tokens(edited) == "1if2iffy7é4(5f7 7(6)");
            CHECK_FALSE(why_not_equivalent(edited, nfa));
        }
    }
    CHECK(remove_dead(nfa).size() < nfa.size());
}

TEST_CASE("removing states keeps a table's skipped tokens", "[library]") {
    const Automaton table = read_automaton(
        "a b (token)\n->p q r -\n*q - - \"gap -> skip\"\n*r - - bee\nlost q - -", Reader::fa);
    const Scanner scanner{remove_unreachable(table)};
    Lexer lexer{scanner, "ab"};
    CHECK(scanner.name(lexer.next().value().kind) == "bee");
}

TEST_CASE("removing states keeps the DFA of a bounded repeat small", "[library]") {
    const Automaton nfa = automaton_for("[ab]*a[ab]{0,30}c");
    for (const Automaton& edited :
         {trim(nfa), remove_dead(nfa), remove_unreachable(nfa), remove_epsilon(nfa)}) {
        CHECK(determinize(edited).size() < 200);
    }
}

TEST_CASE("a DFA is complete, minimal or isomorphic to another", "[library]") {
    const Automaton dfa = determinize(automaton_for("ab|bb"));
    CHECK_FALSE(is_complete(dfa));
    CHECK(is_complete(complete(dfa)));
    CHECK_FALSE(is_minimal(dfa));
    CHECK(is_minimal(minimize(dfa)));
    CHECK_FALSE(are_isomorphic(dfa, minimize(dfa)));
    CHECK(are_isomorphic(minimize(dfa), automaton_for("[ab]b")));
}

TEST_CASE("a minimizer that is stopped early keeps the language", "[library]") {
    const Automaton dfa = determinize(automaton_for("aa|ba|ca|da"));
    for (int pairs = 0; pairs < 20; ++pairs) {
        int left = pairs;
        const Automaton smaller = minimize_until(dfa, [&] { return left-- == 0; });
        CHECK_FALSE(why_not_equivalent(dfa, smaller));
        if (pairs == 0) CHECK(smaller.size() == dfa.size());
        if (left >= 0) CHECK(smaller.size() == 3);
    }
}

TEST_CASE("every minimizer reports progress in long work, and stops when told to", "[library]") {
    const Automaton dfa = determinize(automaton_for("[ab]{15}a[ab]*|c{9000}"), {.verify = false});
    for (const Minimizer minimizer : all_minimizers) {
        if (minimizer == Minimizer::hopcroft) continue;  // which is over too soon
        INFO(name(minimizer));
        const Options options{
            .minimizer = minimizer,
            .max_memory = std::size_t{4} << 30U,
            .on_progress = [](const Progress& progress) { return progress.steps == 0; }};
        CHECK(error_of([&] { static_cast<void>(minimize(dfa, options)); }).failure() ==
              Failure::cancelled);
    }
}

TEST_CASE("a blow-up can be cancelled long before its limit", "[library]") {
    std::set<std::string> seen;
    const Options options{.on_progress = [&](const Progress& progress) {
        seen.emplace(progress.work);
        return progress.steps < 30'000'000;
    }};
    CHECK(error_of([&] { Regex{"[ab]*a[ab]{40}", options}; }).failure() == Failure::cancelled);
    CHECK(seen.contains("the subset construction"));
}

}  // namespace
}  // namespace nerode::test
