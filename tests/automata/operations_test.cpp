// Each operation against its definition, on every short word.

#include "nerode/automata/operations.hpp"

#include "nerode/automata/convert.hpp"
#include "nerode/automata/determinize.hpp"
#include "nerode/automata/minimize.hpp"
#include "nerode/automata/questions.hpp"
#include "nerode/automata/trim.hpp"
#include "support/automata.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"

namespace nerode::test {
namespace {

using Language = std::function<bool(const std::string&)>;

Language language_of(const Nfa& nfa) {
    return [nfa](const std::string& text) { return accepts(nfa, text); };
}

void require_language(const Nfa& nfa, const Language& expected) {
    static const std::vector<std::string> texts = all_texts({"a", "b", "c"}, 4);
    for (const std::string& text : texts) {
        if (accepts(nfa, text) != expected(text)) FAIL("wrong about \"" << text << '"');
    }
    SUCCEED();
}

void require_language(const Dfa& dfa, const Language& expected) {
    require_language(as_nfa(dfa), expected);
}

bool splits_into(const std::string& text, const Language& head, const Language& tail,
                 std::size_t shortest_head) {
    for (std::size_t cut = shortest_head; cut <= text.size(); ++cut) {
        if (head(text.substr(0, cut)) && tail(text.substr(cut))) return true;
    }
    return false;
}

std::string without(std::string text, char letter) {
    std::erase(text, letter);
    return text;
}

TEST_CASE("operations on one automaton give the languages that define them", "[automata]") {
    Random random{25};
    for (int round = 0; round < 60; ++round) {
        const Nfa nfa = random_nfa(random, letters(2), {4});
        const Dfa dfa = determinize(nfa);
        const Language in = language_of(nfa);
        const Language in_star = [&](const std::string& text) {
            return text.empty() || splits_into(text, in, in_star, 1);
        };
        const std::vector<std::string> endings = all_texts({"a", "b"}, 3);

        for (const Dfa& same : {dfa, complete(dfa), trim(dfa)}) {
            require_language(same, in);
        }
        require_language(trim(nfa), in);
        require_language(remove_epsilon(nfa), in);
        require_language(star(nfa), in_star);
        require_language(reverse(nfa), [&](const std::string& text) {
            return in({text.rbegin(), text.rend()});
        });
        require_language(complement(dfa),
                         [&](const std::string& text) { return !has(text, "c") && !in(text); });
        require_language(prefix_closure(dfa), [&](const std::string& text) {
            return std::ranges::any_of(
                endings, [&](const std::string& ending) { return in(text + ending); });
        });
        REQUIRE(is_complete(complete(dfa)));
        for (const State state : nfa.states()) {
            REQUIRE(remove_epsilon(nfa).empty_moves(state).empty());
        }
    }
}

TEST_CASE("operations on two automata allow for different alphabets", "[automata]") {
    Random random{26};
    for (int round = 0; round < 60; ++round) {
        const Nfa one = random_nfa(random, letters(2, 'a'), {4});
        const Nfa other = random_nfa(random, letters(2, 'b'), {4});
        const Dfa left = determinize(one);
        const Dfa right = determinize(other);
        const Language a = language_of(one);
        const Language b = language_of(other);
        using Text = const std::string&;
        require_language(unite(left, right).dfa, [&](Text text) { return a(text) || b(text); });
        require_language(intersect(left, right).dfa, [&](Text text) { return a(text) && b(text); });
        require_language(subtract(left, right).dfa, [&](Text text) { return a(text) && !b(text); });
        require_language(concatenate(one, other),
                         [&](Text text) { return splits_into(text, a, b, 0); });
        require_language(synchronize(left, right).dfa,
                         [&](Text text) { return a(without(text, 'c')) && b(without(text, 'a')); });
    }
}

TEST_CASE("reachable and dead states are removed separately", "[automata]") {
    Dfa dfa{letters(1)};
    const State start = dfa.add_state(Label::accept);
    const State trap = dfa.add_state();
    const State lost = dfa.add_state();
    dfa.add_start(start);
    dfa.set_move(start, Symbol{}, trap);
    dfa.set_move(lost, Symbol{}, start);
    CHECK(reachable(dfa) == StateMask{true, true, false});
    CHECK(coreachable(dfa) == StateMask{true, false, true});
    CHECK(useful(as_nfa(dfa)) == StateMask{true, false, false});
    CHECK(keep_states(dfa, reachable(dfa)).next(start, Symbol{}) == trap);
    CHECK(keep_states(dfa, coreachable(dfa)).next(start, Symbol{}) == State::dead);
}

TEST_CASE("questions get the answers that trying all words gives", "[automata]") {
    Random random{27};
    const std::vector<std::string> texts = all_texts({"a", "b"}, 9);
    for (int round = 0; round < 150; ++round) {
        const Dfa left = random_dfa(random, letters(2), {3});
        const Dfa right = random_dfa(random, letters(2), {2});
        const Language a = language_of(as_nfa(left));
        const Language b = language_of(as_nfa(right));
        const auto first = [&](const Language& is_wanted) {
            const auto found = std::ranges::find_if(texts, is_wanted);
            return found == texts.end() ? "none" : *found;
        };
        const auto text_of = [](const std::optional<Counterexample>& found) {
            return found ? found->text : "none";
        };
        REQUIRE(text_of(why_not_equivalent(left, right)).size() ==
                first([&](const std::string& text) { return a(text) != b(text); }).size());
        REQUIRE(are_equivalent(left, right) == are_isomorphic(minimize(left), minimize(right)));
        REQUIRE(text_of(why_not_included(left, right)) ==
                first([&](const std::string& text) { return a(text) && !b(text); }));
        REQUIRE(is_empty(left) == (first(a) == "none"));
        REQUIRE(is_finite(left) == (first([&](const std::string& text) {
                                        return text.size() >= 3 && a(text);
                                    }) == "none"));
    }
}

TEST_CASE("equivalent automata need not be isomorphic", "[automata]") {
    const Dfa twice = determinize(construct_nfa(regex_rules({"(aa)*a?"})));
    CHECK(are_equivalent(twice, minimize(twice)));
    CHECK_FALSE(are_isomorphic(twice, minimize(twice)));
    CHECK_FALSE(is_minimal(twice));
}

TEST_CASE("bytes become characters and back, unless they are not UTF-8", "[automata]") {
    const Nfa bytes = construct_nfa(regex_rules({R"([^a]\p{Greek}*|😀é?)"}));
    const auto characters = to_characters(bytes);
    REQUIRE(characters.has_value());
    CHECK(minimize(determinize(characters->nfa)).size() == 4);
    CHECK(are_equivalent(determinize(to_bytes(characters->nfa)), determinize(bytes)));
    for (const std::string broken : {R"(\xC3)", R"(\x80)", R"(\xC0\x80)", R"(\xED\xA0\x80)",
                                     R"(\xC3a)", R"(\xF8\x80\x80\x80)"}) {
        CHECK_FALSE(
            to_characters(construct_nfa(regex_rules({broken}, {.unit = Unit::byte}))).has_value());
    }
}

}  // namespace
}  // namespace nerode::test
