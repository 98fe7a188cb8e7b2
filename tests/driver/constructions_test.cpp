#include "nerode/automata/determinize.hpp"
#include "nerode/automata/reduce.hpp"
#include "nerode/nerode.hpp"
#include "support/automata.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace nerode::test {
namespace {

TEST_CASE("every construction gives a random regex the same minimal DFA", "[oracle]") {
    Random random{61};
    for (int round = 0; round < 300; ++round) {
        const std::string regex = random_expression(random, 4, Features::all).spelling;
        INFO(regex);
        const Rules rules = parse_regex(regex);
        const Automaton expected = minimize(to_nfa(rules));
        for (const Construction construction : all_constructions) {
            Options options;
            options.construction = construction;
            REQUIRE(are_isomorphic(minimize(to_nfa(rules, options)), expected));
        }
    }
}

TEST_CASE("a reduction passes its check, and one with a false merge or chain does not",
          "[checks]") {
    const auto by_label = [](Label label) {
        return Precedence{static_cast<std::uint32_t>(label), 0};
    };
    NfaBuilder builder;
    const auto state = [](std::size_t number) { return id_at<State>(number); };
    for (const std::size_t label : {0U, 0U, 1U, 2U}) builder.add_state(id_at<Label>(label));
    builder.add_start({state(0), state(1)});
    builder.add_move(state(0), Symbol{0}, state(2));
    builder.add_move(state(1), Symbol{1}, state(3));
    const Nfa nfa = std::move(builder).build(Alphabet{std::vector<std::string>{"a", "b"}});

    const Reduction good = reduce(nfa, by_label);
    CHECK_FALSE(check_reduced(nfa, good, by_label));
    CHECK(good.merged_into[state(1)] == state(0));

    Reduction merged = good;
    merged.merged_into[state(3)] = state(2);
    CHECK(check_reduced(nfa, merged, by_label));

    Reduction upside_down = good;
    IdVector<State, Subsumption> chains = good.nfa.subsumptions();
    std::swap(chains[state(2)], chains[state(3)]);
    upside_down.nfa.set_subsumptions(chains);
    CHECK(check_reduced(nfa, upside_down, by_label));
}

}  // namespace
}  // namespace nerode::test
