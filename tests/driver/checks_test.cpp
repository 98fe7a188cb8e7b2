// Each check is shown a corrupted stage, and must name that stage and a shortest example.

#include "nerode/automata/checks.hpp"

#include "nerode/automata/determinize.hpp"
#include "nerode/automata/minimize.hpp"
#include "nerode/automata/partition.hpp"
#include "nerode/automata/trim.hpp"
#include "nerode/frontend/checks.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"
#include "support/random.hpp"

namespace nerode::test {
namespace {

struct Stages {
    RuleSet rules = rules_of(
        "if = \"if\"\nname = /[a-z]+/\nnumber = /[0-9]+(\\.[0-9]+)?/\nspace = / +/ -> skip");
    Nfa nfa = construct_nfa(rules);
    RuleDfa subsets = determinize_rules(rules, nfa);
    Dfa minimal = minimize(subsets.dfa);
    PackedTables tables = pack(minimal, subsets.lexicon);

    RowArrays<std::uint16_t>& arrays() { return std::get<0>(tables.arrays); }

    std::uint16_t& cell(std::size_t row, char byte) {
        return arrays()
            .moves[arrays().classes[engine::byte_of(byte)] * std::size_t{tables.rows.count} + row];
    }
    std::uint16_t row_after(std::string_view text) {
        std::uint16_t row = arrays().entries[0];
        for (const char byte : text) row = cell(row, byte);
        return row;
    }
    [[nodiscard]] std::optional<Fault> table_fault() const {
        return check_packed(minimal, subsets.lexicon, tables);
    }
};

Symbol symbol(const Dfa& dfa, char byte) {
    return dfa.alphabet().symbol_of(static_cast<unsigned char>(byte)).value();
}

State state_after(const Dfa& dfa, std::string_view text) {
    State state = dfa.starts()[0];
    for (const char byte : text) state = dfa.next(state, symbol(dfa, byte));
    return state;
}

/// A copy in which `change` may alter each state's label and moves.
Nfa altered(const Nfa& nfa, const std::function<void(Label&, std::vector<Move>&)>& change) {
    NfaBuilder copy;
    for (const State state : nfa.states()) {
        Label label = nfa.label(state);
        std::vector<Move> moves{nfa.moves(state).begin(), nfa.moves(state).end()};
        change(label, moves);
        copy.add_state(label);
        for (const Move move : moves) copy.add_move(state, move.symbol, move.target);
    }
    copy.add_start(nfa.starts()[0]);
    return std::move(copy).build(nfa.alphabet());
}

void require_fault(const std::optional<Fault>& fault, Stage stage, const std::string& example) {
    REQUIRE(fault.has_value());
    CHECK(fault->stage == stage);
    CHECK(fault->example == example);
}

TEST_CASE("check 1 finds a move that Thompson's construction has lost", "[checks]") {
    const Stages good;
    const Symbol dot = symbol(good.minimal, '.');
    const Nfa bad = altered(good.nfa, [&](Label& /*label*/, std::vector<Move>& moves) {
        std::erase_if(moves, [&](Move move) { return move.symbol == dot; });
    });
    require_fault(check_rule_dfa(good.rules, bad, determinize_rules(good.rules, bad)),
                  Stage::construction, "0.0");

    const Error error = error_of([&] { static_cast<void>(Pipeline{}.to_dfa(good.rules, bad)); });
    CHECK(error.failure() == Failure::check);
    CHECK(has(error.what(),
              "the NFA's construction failed its check: after \"0.0\", the regexes give 'number' "
              "(rule 3) "
              "and the NFA gives no rule"));
    CHECK_NOTHROW(Pipeline{Options{.verify = false}}.to_dfa(good.rules, bad));
}

TEST_CASE("check 1 finds a label of the wrong rule", "[checks]") {
    const Stages good;
    const Nfa bad = altered(good.nfa, [](Label& label, std::vector<Move>& /*moves*/) {
        if (label == label_of({RuleId{0}})) label = label_of({RuleId{2}});
    });
    require_fault(check_rule_dfa(good.rules, bad, determinize_rules(good.rules, bad)),
                  Stage::construction, "if");
}

TEST_CASE("check 1 finds a byte class that is too wide", "[checks]") {
    const Nfa bad = construct_nfa(regex_rules({"[a-f]é"}));
    const RuleSet rules = regex_rules({"[a-e]é"});
    require_fault(check_rule_dfa(rules, bad, determinize_rules(rules, bad)), Stage::construction,
                  "fé");
}

TEST_CASE("check 2 finds a wrong move and a wrong label in the subset construction", "[checks]") {
    const Stages good;
    RuleDfa bad = good.subsets;
    bad.dfa.set_move(state_after(bad.dfa, "if"), symbol(bad.dfa, 'f'), state_after(bad.dfa, "if"));
    require_fault(check_rule_dfa(good.rules, good.nfa, bad), Stage::determinize, "iff");

    bad = good.subsets;
    bad.dfa.set_label(state_after(bad.dfa, "if"), bad.dfa.label(state_after(bad.dfa, "a")));
    require_fault(check_rule_dfa(good.rules, good.nfa, bad), Stage::determinize, "if");
}

TEST_CASE("check 2 works on an NFA that has no regexes", "[checks]") {
    const Stages good;
    Dfa dfa = determinize(good.nfa);
    CHECK_FALSE(check_determinized(good.nfa, dfa).has_value());
    dfa.set_move(state_after(dfa, "0."), symbol(dfa, '0'), State::dead);
    require_fault(check_determinized(good.nfa, dfa), Stage::determinize, "0.0");
}

TEST_CASE("check 3 finds a state trimmed in error, and states merged in error", "[checks]") {
    const Stages good;
    const Dfa& dfa = good.subsets.dfa;
    StateMask kept = useful(dfa);
    kept[state_after(dfa, "0.")] = false;
    require_fault(check_equivalent(dfa, keep_states(dfa, kept), Stage::trim), Stage::trim, "0.0");

    Partition partition{{}, dfa.size()};
    for (const State state : dfa.states()) partition.blocks.add(id_at<Block>(index(state)));
    partition.blocks[state_after(dfa, "i")] = partition[state_after(dfa, "a")];
    require_fault(check_equivalent(dfa, quotient(dfa, partition), Stage::minimize), Stage::minimize,
                  "if");
}

TEST_CASE("check 4 finds a duplicated state, a dead one and an unreachable one", "[checks]") {
    const Stages good;
    CHECK_FALSE(check_minimal(good.minimal).has_value());

    Dfa bad = good.minimal;
    const State original = state_after(bad, "a");
    const State copy = bad.add_state(bad.label(original));
    for (const Symbol each : bad.symbols()) bad.set_move(copy, each, bad.next(original, each));
    require_fault(check_minimal(bad), Stage::minimize, "");

    bad.set_move(state_after(bad, "if"), symbol(bad, 'a'), copy);
    require_fault(check_minimal(bad), Stage::minimize, "ifa");
    CHECK(check_minimal(bad)->problem == "the state is equivalent to the one after \"a\"");

    bad = good.minimal;
    bad.set_move(state_after(bad, "0"), symbol(bad, 'a'), bad.add_state());
    require_fault(check_minimal(bad), Stage::minimize, "0a");
}

TEST_CASE("check 5 finds a wrong cell, a wrong fused move and a wrong kind", "[checks]") {
    Stages stages;
    CHECK_FALSE(stages.table_fault().has_value());
    stages.cell(stages.row_after("if"), 'i') = stages.row_after("if");
    require_fault(stages.table_fault(), Stage::pack, "ifi");

    stages = {};
    stages.cell(stages.row_after("0"), 'i') = stages.row_after("a");
    require_fault(stages.table_fault(), Stage::pack, "0i");

    stages = {};
    stages.arrays().kind_of[stages.row_after("if")] = 1;
    require_fault(stages.table_fault(), Stage::pack, "if0");
}

TEST_CASE("no change to the tables that changes a token gets past check 5", "[checks]") {
    Random random{12};
    Stages stages;
    const PackedTables good = stages.tables;
    const std::string text = random.text({"i", "f", "a", "0", ".", " ", "?"}, 1500);
    const Tokens expected = scan({stages.subsets.lexicon, good}, text);
    std::size_t caught = 0;
    for (int round = 0; round < 400; ++round) {
        stages.tables = good;
        RowArrays<std::uint16_t>& all = stages.arrays();
        std::vector<std::uint16_t>& array = *random.pick<std::vector<std::uint16_t>*>(
            {&all.moves, &all.moves, &all.kind_of, &all.action_of, &all.entries, &all.loop_of,
             &all.end_kinds});
        array[random.below(array.size())] =
            static_cast<std::uint16_t>(random.below(good.rows.count + 1));
        if (stages.table_fault()) {
            ++caught;
        } else {
            REQUIRE((scan({stages.subsets.lexicon, stages.tables}, text) == expected));
        }
    }
    CHECK(caught > 200);
}

TEST_CASE("a compilation runs every check unless it is told not to", "[checks]") {
    const RuleSet rules = regex_rules({"(a|b)*abb"});
    Pipeline checked;
    static_cast<void>(checked.compile(rules));
    CHECK(checked.statistics().checks.size() == 5);
    // As in Aho, Sethi and Ullman.
    CHECK(checked.statistics().nfa_states == 11);
    CHECK(checked.statistics().dfa_states == 5);
    CHECK(checked.statistics().min_states == 4);

    const Options unverified{.verify = false};
    Pipeline unchecked{unverified};
    static_cast<void>(unchecked.compile(rules));
    CHECK(unchecked.statistics().checks.empty());
}

}  // namespace
}  // namespace nerode::test
