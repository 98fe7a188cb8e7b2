#include "api/views.hpp"
#include "nerode/automata/convert.hpp"
#include "nerode/automata/determinize.hpp"
#include "nerode/automata/questions.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/frontend/automaton_files.hpp"
#include "support/automata.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace nerode::test {
namespace {

NamedNfa fa(const std::string& text) {
    return read_fa(*decode_source("test.fa", text)).nfa;
}

NamedNfa att(const std::string& text) {
    return read_att(*decode_source("test.att", text)).nfa;
}

AutomatonFile jflap(const std::string& text) {
    return read_jflap(*decode_source("test.jff", text));
}

NamedNfa regex_nfa(const std::string& regex) {
    return view_nfa(to_nfa(parse_regex(regex)), View::language, {});
}

bool are_same(const NamedNfa& one, const NamedNfa& other) {
    const bool has_names = one.automaton.alphabet().unit() == Unit::name ||
                           other.automaton.alphabet().unit() == Unit::name;
    const auto comparable = [&](const Nfa& nfa) {
        return determinize(has_names ? nfa : to_bytes(nfa));
    };
    return are_equivalent(comparable(one.automaton), comparable(other.automaton));
}

void require_round_trips(const NamedNfa& nfa) {
    const NamedNfa shown = with_start_states(as_characters(nfa, {}));
    INFO(write_fa(shown));
    REQUIRE(write_fa(fa(write_fa(shown))) == write_fa(shown));
    REQUIRE(are_same(fa(write_fa(shown)), nfa));
    REQUIRE(are_same(jflap(write_jflap(shown)).nfa, nfa));
    REQUIRE(are_same(att(write_att(nfa.automaton)), nfa));
    if (nfa.automaton.alphabet().unit() == Unit::name) return;
    std::string regex = write_regex(determinize(shown.automaton));
    regex.pop_back();
    INFO(regex);
    REQUIRE(are_same(regex_nfa(regex), nfa));
}

TEST_CASE("what is written for a random regex reads back as the same language", "[formats]") {
    Random random{30};
    for (int round = 0; round < 300; ++round) {
        require_round_trips(regex_nfa(random_expression(random, 4, Features::all).spelling));
    }
}

TEST_CASE("what is written for a random automaton reads back as the same language", "[formats]") {
    Random random{31};
    const std::vector<Alphabet> alphabets{
        letters(2),
        letters(3),
        Alphabet{std::vector<std::string>{"0", "1", "10"}},
        Alphabet{std::vector<std::string>{"0", "5", "go"}},
        Alphabet{std::vector<std::string>{"5", "300"}},
        Alphabet{std::vector<std::string>{"(start)", "a,b", "eps", "été"}}};
    for (int round = 0; round < 400; ++round) {
        require_round_trips({random_nfa(random, random.pick(alphabets), {1 + random.below(6)})});
    }
}

TEST_CASE("every character can be written and read back", "[formats]") {
    for (char32_t byte = 0; byte < 128; ++byte) {
        NfaBuilder nfa;
        nfa.add_start({nfa.add_state()});
        nfa.add_move(State{}, Symbol{}, nfa.add_state(Label::accept));
        nfa.add_move(State{1}, Symbol{1}, State{});
        require_round_trips({std::move(nfa).build(letters(2, byte))});
    }
    for (const char* regex :
         {"ε|λ→∅", R"((?-u)\xFF[^a]\x00)", R"(\p{Greek}\u{FFFE}\u00A0😀)", R"([^\s\S])", ""}) {
        require_round_trips(regex_nfa(regex));
    }
}

TEST_CASE("any name of a state survives a table", "[formats]") {
    for (const std::string name :
         {"a b",  "-", "--", "*",  "->x", "#1", "{a,b}", "a,b", "\"",   "\\",
          "x\ny", "(", "[a", "(]", "∅",   "|",  "é",     ";",   "\x1b", ""}) {
        NamedNfa nfa = fa("a\n->p p,q\n*q q");
        nfa.names.states = {"p", name};
        INFO(write_fa(nfa));
        CHECK(fa(write_fa(nfa)).names.states == nfa.names.states);
        CHECK(are_same(fa(write_fa(nfa)), nfa));
    }
}

TEST_CASE("a table reads the same however it was typed or pasted", "[formats]") {
    const std::string clean = write_fa(fa("a b\n->q0 q0,q1 q0\nq1 - q2\n*q2 - -\n"));
    for (const char* table : {
             "# title\n\nstate a b # note\n→ q0 {q0, q1} {q0}\n q1 ∅ q2\n * q2 {} —",
             "δ\ta\t\tb\n->q0\tq0, q1\t\tq0\nq1\t-\t\tq2\n*q2\t-\t\t-\n",
             "\ta\tb\r\n->q0\tq0,q1\tq0\r\nq1\t\tq2\r\n*q2\t\t\r\n\t\t\r\n",
             "\t\ta\tb\n->\tq0\tq0,q1\tq0\n\tq1\t\tq2\n*\tq2\t\t\n",
             ",a,b\n->q0,\"q0,q1\",q0\nq1,,q2\n*q2,,\n,,\n",
             "state, a, b\n->q0, {q0, q1}, q0\nq1, -, q2\n*q2, -, -\n",
             "\"state\",\"a\",\"b\"\n\"->q0\",\"q0,q1\",\"q0\"\n\"q1\",\"-\",\"q2\"\n\"*q2\",\"-\","
             "\"-\"\n",
             "δ | a b\n->q0 | q0,q1 q0\nq1 | Ø q2\n*q2 | - -",
             "sep=;\n;a;b;\n->q0;q0,q1;q0;\nq1;-;q2;\n*q2;-;-;\n",
             "| state | a | b |\n|---|:-:|---|\n| → q0 | q0, q1 | `q0` |\n| q1 | | q2 |\n| \\*q2 | "
             "- | - |\n",
             "state | a | b\n--- | --- | ---\n->q0 | q0,q1 | q0\nq1 | - | q2\n*q2 | - | -\n",
             "\u00A0a\u00A0b\n->q0\u00A0q0,q1\u00A0q0\nq1 - q2\u00A0\n*q2 - -",
         }) {
        INFO(table);
        CHECK(write_fa(fa(table)) == clean);
    }
}

TEST_CASE("columns may be classes that overlap, punctuation, or empty moves", "[formats]") {
    CHECK(are_same(fa("[a-c] b eps\n->p p q -\n q - - r\n*r - - -"), regex_nfa("[a-c]*b")));
    CHECK(are_same(fa("( , )\n->p q - -\n q - q r\n*r - - -"), regex_nfa(R"(\(,*\))")));
    CHECK(are_same(fa("a b\n->{p} {p,q} {p}\n*{p,q} {p,q} {p}"), regex_nfa("[ab]*a")));
    CHECK(are_same(fa("a b\n->p r -\n->q - r\n*r - -"), regex_nfa("a|b")));
}

TEST_CASE("a mistake in an automaton file is named, at its place", "[formats]") {
    const auto refuses = [](auto read, const std::string& text, const char* message) {
        const Error error = error_of([&] { static_cast<void>(read(text)); });
        INFO(text << " gives " << error.what());
        CHECK(has(error.what(), message));
    };
    refuses(fa, "a b\n->q0 q0 q1", "2:9: error: the state 'q1' has no row");
    refuses(fa, "a b\n->q0 q0\nq1 q0",
            "2:3: error: this row has 1 cell after its name, but the header has 2");
    refuses(fa, "a\nq0 q0", "no state is a start");
    refuses(fa, "a\n->q0 q0\nq0 q0", "already has a row, on line 2");
    refuses(fa, "a a\n->q0 q0 q0", "twice");
    refuses(fa, "[0-9] go\n->q0 q0 q0", "over names");
    refuses(fa, "  # a\n->q0 q1 q0\n*q1 q1 -", "should name the symbols");
    refuses(fa, "q0 q1 q1\n->*q1 q1 q1", "twice");
    refuses(fa, "q0 q1 q2\n->*q1 q1 q2\nq2 q1 q1", "should name the symbols");
    refuses(fa, "a-z\n->q q", "write [a-z] for a class");
    refuses(fa, "# nothing", "no states");
    refuses(att, "0 1 a b\n1", "1:7: error: this is a transducer");
    refuses(att, "0 1 a a 0.5\n1", "1:9: error: the automaton has weights");
    refuses(att, "0 1 a\n1 2.5", "2:3: error: the automaton has weights");
    refuses(att, "q0 1 a", "expected the number of a state");
    refuses(jflap, "<structure><type>pda</type></structure>", "a pushdown automaton");
    refuses(jflap, "<structure><type>mealy</type></structure>", "transducer");
    refuses(jflap, "<structure><type>fa</type>\n<state id='0'/></structure>",
            "no state is the initial one");
    refuses(jflap,
            "<structure><type>fa</type>\n<transition><from>7</from></transition></structure>",
            "2:2: error: no state has the id '7'");
    refuses(jflap, "<structure>\n<type></structure>", "not well-formed");
    refuses(jflap, "<!DOCTYPE x [<!ENTITY a 'b'>]><structure/>", "entities");
}

TEST_CASE("AT&T files are read as OpenFst and foma write them", "[formats]") {
    CHECK(are_same(att("5 9 97\n9 9 0\n9\n5 Infinity"), regex_nfa("a")));
    CHECK(are_same(att("0\t1\ta\ta\t0\n1\t2\t<eps>\t<eps>\n2\t0.0\n"), regex_nfa("a")));
    CHECK(are_same(att("0\t1\t \t \n1\t2\t0\t0\n2\t3\t@0@\t@0@\n3\n"), regex_nfa(" 0")));
    CHECK(write_att(att("0 1 300\n1 0 7\n1").automaton) == "0\t1\t300\t300\n1\t0\t7\t7\n1\n");
    CHECK(is_empty(determinize(att("").automaton)));
}

TEST_CASE("a JFLAP label is a string, or a range in brackets", "[formats]") {
    const auto one_move = [](const std::string& label) {
        return jflap(
            "<structure><type>fa</type><automaton><state id='3' name='q'><initial/></state><state "
            "id='8' name='q'><final/></state>"
            "<transition><from>3</from><to>8</to><read>" +
            label + "</read></transition></automaton></structure>");
    };
    CHECK(are_same(one_move("[0-9]").nfa, regex_nfa("[0-9]")));
    CHECK(are_same(one_move("a&lt;").nfa, regex_nfa("a<")));
    CHECK(are_same(one_move("").nfa, regex_nfa("")));
    CHECK(are_same(one_move("a,b").nfa, regex_nfa("a,b")));
    CHECK(one_move("a,b").warnings.size() == 1);
    CHECK(one_move("a").nfa.names.states == IdVector<State, std::string>{"q", "q'"});

    const std::string state = "<state><name>s</name><id>4</id></state>";
    CHECK(are_same(
        jflap("<structure type='editor_panel'><structure type='transition_graph'><structure "
              "type='fsa'>"
              "<structure type='state_set'>" +
              state + "</structure><structure type='start_state'>" + state +
              "</structure><structure type='final_states'>" + state +
              "</structure><structure type='transition_set'>"
              "<fsa_trans><input>x</input><from><id>4</id></from><to><id>4</id></to></fsa_trans>"
              "</structure></structure></structure></structure>")
            .nfa,
        regex_nfa("x*")));
}

TEST_CASE("the regex for an automaton is simplified", "[formats]") {
    for (const std::string regex : {"[ab]*abb", "[ab]*a[ab]{12}", R"(-?(0|[1-9][0-9]*)(\.[0-9]+)?)",
                                    "a{0,5000}b{20000}", "for(each)?|i(f|nt?)", "é+."}) {
        CHECK(write_regex(determinize(as_characters(regex_nfa(regex), {}).automaton)) ==
              regex + "\n");
    }
}

}  // namespace
}  // namespace nerode::test
