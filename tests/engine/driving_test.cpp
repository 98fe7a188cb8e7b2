// Random sequences of a parser's calls, against a lexer that keeps nothing between tokens.

#include <fmt/format.h>

#include "nerode/engine/interface.hpp"
#include "nerode/nerode.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace nerode::test {
namespace {

/// Walks the minimal DFA from scratch for each token. It shares no code with the engine.
class ReferenceLexer {
public:
    struct Mark {
        std::size_t position = 0;
        std::size_t reading = 0;
        ModeId mode{};
        std::vector<ModeId> stack{};
    };

    ReferenceLexer(const std::string& rules, std::string_view text) : text_{text} {
        const RuleSet set = rules_of(rules);
        Pipeline pipeline;
        RuleDfa subsets = pipeline.to_dfa(set, pipeline.to_nfa(set));
        dfa_ = std::make_shared<Dfa>(std::move(subsets.dfa));
        lexicon_ = std::make_shared<Lexicon>(std::move(subsets.lexicon));
    }

    std::optional<Token> next() {
        while (at_.reading < text_.size()) {
            const std::size_t begin = at_.reading;
            const Action action = take();
            if (!action.skip) return token(action.kind, begin);
        }
        const ActionId end = lexicon_->end_actions[at_.mode];
        if (has_ended_ || end == ActionId::none || lexicon_->actions[end].skip) return std::nullopt;
        has_ended_ = true;
        return token(lexicon_->actions[end].kind, text_.size());
    }
    [[nodiscard]] std::optional<Token> peek() const { return ReferenceLexer{*this}.next(); }

    [[nodiscard]] std::size_t position() const { return at_.position; }
    [[nodiscard]] Mode mode() const { return static_cast<Mode>(at_.mode); }
    [[nodiscard]] std::size_t depth() const { return at_.stack.size(); }
    [[nodiscard]] Mark mark() const { return at_; }

    void reset(const Mark& mark) {
        at_ = mark;
        has_ended_ = false;
    }
    void seek(std::size_t offset) {
        at_.position = at_.reading = std::min(offset, text_.size());
        has_ended_ = false;
    }
    void set_mode(Mode mode) { at_.mode = static_cast<ModeId>(mode); }
    void push_mode(Mode mode) {
        at_.stack.push_back(at_.mode);
        set_mode(mode);
    }
    void pop_mode() {
        at_.mode = at_.stack.empty() ? ModeId::initial : at_.stack.back();
        if (!at_.stack.empty()) at_.stack.pop_back();
    }

private:
    Token token(KindId kind, std::size_t begin) {
        at_.position = at_.reading;
        return {static_cast<Kind>(kind), text_.substr(begin, at_.reading - begin), begin};
    }

    [[nodiscard]] Context context_at(std::size_t at) const {
        return at >= text_.size() ? Context::edge
                                  : context_of(static_cast<unsigned char>(text_[at]));
    }

    /// Each end, up to `limit`, at which `entry` accepts from `begin`.
    [[nodiscard]] std::map<std::size_t, ActionId> ends(Entry entry, std::size_t begin,
                                                       std::size_t limit) const {
        std::map<std::size_t, ActionId> found;
        State state = dfa_->starts()[lexicon_->start(entry, context_at(begin - 1))];
        for (std::size_t at = begin; state != State::dead; ++at) {
            const ActionId id = lexicon_->accept_actions[dfa_->label(state)][index(context_at(at))];
            if (id != ActionId::none) found[at] = id;
            if (at == limit) break;
            const auto symbol = dfa_->alphabet().symbol_of(static_cast<unsigned char>(text_[at]));
            state = symbol ? dfa_->next(state, *symbol) : State::dead;
        }
        return found;
    }

    Action take() {
        const std::size_t begin = at_.reading;
        const auto matches = ends(entry_of(at_.mode), begin, text_.size());
        if (matches.empty()) {
            ++at_.reading;  // the texts are ASCII
            return {id_at<KindId>(lexicon_->kinds.size())};
        }
        const auto [end, id] = *matches.rbegin();
        const Action& action = lexicon_->actions[id];
        at_.reading = end;
        if (action.trailing != TrailingId::none) {
            const auto [head, tail] = lexicon_->trailing_contexts[action.trailing];
            for (const auto& each : ends(head, begin, end)) {
                if (ends(tail, each.first, end).contains(end)) at_.reading = each.first;
            }
        }
        if (action.jump == Jump::push) push_mode(static_cast<Mode>(action.target));
        if (action.jump == Jump::go) at_.mode = action.target;
        if (action.jump == Jump::pop) pop_mode();
        return action;
    }

    std::shared_ptr<const Dfa> dfa_;
    std::shared_ptr<const Lexicon> lexicon_;
    std::string_view text_;
    Mark at_;
    bool has_ended_ = false;
};

/// The engine, with any tuning, under the names of a lexer.
class TunedLexer : public engine::Tokenizer<engine::Tables<std::uint16_t>> {
public:
    using Tokenizer::Tokenizer;

    auto next() { return Tokenizer::next<Kind>(); }
    auto peek() { return Tokenizer::peek<Kind>(); }
    [[nodiscard]] engine::Place mark() const { return place(); }
    void set_mode(Mode mode) { Tokenizer::set_mode(static_cast<std::uint32_t>(mode)); }
    void push_mode(Mode mode) { Tokenizer::push_mode(static_cast<std::uint32_t>(mode)); }
};

const std::string driven_rules = R"rules(
word   = /[a-z]+/
first  = /^#/
number = /[0-9]+(\.[0-9]+)?\b/
key    = /[A-Z]+(?=[ A-Za-z]*:)/
string = /"[^"]*"/
space  = /[ \n]+/ -> skip
open   = "(" -> push(inner)
note   = "<" -> skip, push(note)
turn   = "!" -> goto(inner)
eof    = end
mode inner
letter = /[a-zA-Z]/
gap    = " "
open   = "(" -> push(initial)
close  = ")" -> pop
back   = "!" -> skip, goto(initial)
mode note
text   = /[^<>]+/ -> skip
note   = "<" -> skip, push(note)
note   = ">" -> skip, pop
unclosed = end
)rules";

std::string driven_text(Random& random, std::size_t pieces) {
    return random.text(
               {"ab ", "c", " ", "\n#", "1.", "2.5 ", "AB ", ":", "\"s t\"", "(", ")", "!", "<x>",
                ">", "if then else a b c ", "a b c d e f g h ", "<<>>", std::string(70, ' ')},
               pieces) +
           random.pick<std::string>({"", " ", "<", "\""});
}

std::string shown(const auto& token) {
    if (!token) return "nothing";
    return fmt::format("{}@{}+{}", index(token->kind), token->offset, token->text.size());
}

std::string state_of(const auto& lexer) {
    return fmt::format("mode {}, depth {}", static_cast<std::size_t>(lexer.mode()), lexer.depth());
}

void change_mode(Random& random, std::size_t modes, auto&... lexers) {
    const auto mode = id_at<Mode>(random.below(modes));
    switch (random.below(3)) {
        case 0: return (lexers.set_mode(mode), ...);
        case 1: return (static_cast<void>(lexers.push_mode(mode)), ...);
        default: return (lexers.pop_mode(), ...);
    }
}

template <class AnyLexer>
void drive(AnyLexer lexer, ReferenceLexer reference, std::size_t size, std::size_t modes,
           Random& random) {
    std::vector marks{std::pair{lexer.mark(), reference.mark()}};
    const std::size_t calm = random.pick<std::size_t>({1, 4, 50, 1000});
    const auto differs = [](const std::string& one, const std::string& other) {
        if (one != other) REQUIRE(one == other);
    };
    for (int call = 0; call < 4000; ++call) {
        if (random.one_in(3)) differs(shown(lexer.peek()), shown(reference.peek()));
        if (!random.one_in(calm + 1)) {
            differs(shown(lexer.next()), shown(reference.next()));
        } else if (const std::size_t choice = random.below(7); choice < 2) {
            change_mode(random, modes, lexer, reference);
        } else if (choice < 4) {
            const std::size_t near = reference.position() + random.below(40) - 20;
            const std::size_t offset = random.pick<std::size_t>(
                {near, near, reference.position(), random.below(size + 2)});
            lexer.seek(offset);
            reference.seek(offset);
        } else if (choice == 4) {
            marks.emplace_back(lexer.mark(), reference.mark());
        } else if (choice == 5) {
            const auto& [mine, theirs] = random.one_in(4) ? random.pick(marks) : marks.back();
            lexer.reset(mine);
            reference.reset(theirs);
        } else {
            lexer = AnyLexer{lexer};
        }
        differs(state_of(lexer), state_of(reference));
        if (lexer.position() != reference.position()) FAIL("the positions differ");
    }
}

TEST_CASE("any sequence of a parser's calls gives what a plain lexer gives", "[engine]") {
    Random random{14};
    const Scanner scanner{parse_rules(driven_rules)};
    const CompiledLexer compiled = lexer_of(driven_rules);
    const TableView view{compiled.tables, std::get<0>(compiled.tables.arrays)};
    for (int round = 0; round < 40; ++round) {
        const std::string made = driven_text(random, random.pick<std::size_t>({0, 9, 300, 6000}));
        const std::vector<char> exact{made.begin(), made.end()};
        const std::string_view text{exact.data(), exact.size()};
        const ReferenceLexer reference{driven_rules, text};
        const engine::Tuning tuning{.kernels = random.pick(all_kernels()),
                                    .longest_block = random.pick<std::size_t>({32, 300, 2400}),
                                    .shortest_block = 1,
                                    .long_token = random.pick<std::size_t>({96, 100000})};
        drive(Lexer{scanner, text}, reference, text.size(), 3, random);
        drive(TunedLexer{view.tables(), engine::Window::whole(text), tuning}, reference,
              text.size(), 3, random);
    }
}

TEST_CASE("what is remembered of long runs stays right when a parser jumps about", "[engine]") {
    Random random{15};
    for (const std::string rules :
         {"x = /(aaa)*b/\ny = /(aaaaa)*c/\nz = /a/", "x = /(a|aa|a*c)(?=(a{3})*b|[ac]*d)/",
          "x = /[ab]+(?=(a{5})*c?)/\ny = /a(?=(a{70})*)/",
          "x = /(a|[ab]*b)(?=b[ab]*d)/\ny = /b/"}) {
        const std::string text =
            random.text({std::string(61, 'a'), std::string(90, 'a'), "a", "b", "c", "d"}, 12);
        INFO(rules);
        drive(Lexer{Scanner{parse_rules(rules)}, text}, {rules, text}, text.size(), 1, random);
    }
}

TEST_CASE("a feeder that is copied between two tokens goes on from there", "[engine]") {
    using Feeder = engine::Feeder<engine::Tokenizer<engine::Tables<std::uint16_t>>>;
    Random random{17};
    const CompiledLexer compiled = lexer_of(driven_rules);
    const TableView view{compiled.tables, std::get<0>(compiled.tables.arrays)};
    for (int round = 0; round < 30; ++round) {
        const std::string text = driven_text(random, random.pick<std::size_t>({9, 2000}));
        ReferenceLexer reference{driven_rules, text};
        const auto take_up_to = [&](std::size_t most, auto& reader) {
            for (; most > 0; --most) {
                const auto token = reader.template next<Kind>();
                if (!token) break;
                REQUIRE(shown(token) == shown(reference.next()));
                REQUIRE(token->text == text.substr(token->offset, token->text.size()));
            }
        };
        std::optional<Feeder> copy;
        auto original = std::make_unique<Feeder>(view.tables());
        original->feed(text, [&](auto& reader) {
            take_up_to(random.below(text.size() / 10 + 1), reader);
            copy = *original;
        });
        original.reset();
        copy->finish([&](auto& reader) { take_up_to(SIZE_MAX, reader); });
        REQUIRE(!reference.next());
    }
}

TEST_CASE("a stream can be steered from on_token, wherever its input is cut", "[engine]") {
    Random random{16};
    Stream stream{Scanner{parse_rules(driven_rules)}};
    for (int round = 0; round < 30; ++round) {
        const std::string text = driven_text(random, random.pick<std::size_t>({0, 9, 2000}));
        ReferenceLexer reference{driven_rules, text};
        const std::size_t calm = random.pick<std::size_t>({2, 200});
        const auto on_token = [&](const Token& token) {
            REQUIRE(shown(std::optional{token}) == shown(reference.next()));
            if (random.one_in(calm)) change_mode(random, 3, stream, reference);
            REQUIRE(state_of(stream) == state_of(reference));
        };
        change_mode(random, 3, stream, reference);
        const std::size_t longest = random.pick<std::size_t>({4, 5000});
        for (std::size_t at = 0, size = 0; at < text.size(); at += size) {
            size = random.below(longest);
            stream.feed(text.substr(at, size), on_token);
        }
        stream.finish(on_token);
        REQUIRE(!reference.next());
    }
}

TEST_CASE("a mark of another text or scanner has a defined result", "[engine]") {
    const Scanner scanner{parse_rules(driven_rules)};
    Lexer longer{scanner, "some words (a"};
    while (longer.depth() == 0) longer.next();
    Lexer shorter{scanner, "ab"};
    shorter.reset(longer.mark());
    CHECK(shorter.position() == 2);
    CHECK(shorter.depth() == 1);
    CHECK(!shorter.next());
    shorter.reset(Mark{});
    CHECK(shorter.next()->text == "ab");

    Lexer other{Scanner{parse_rules("a = \"a\"")}, "a"};
    CHECK(has(error_of([&] { other.reset(longer.mark()); }).what(), "another scanner"));
}

TEST_CASE("marks share the deepest stack, and each keeps its own", "[engine]") {
    Lexer lexer{Scanner{parse_rules(driven_rules)}, ""};
    std::vector<Mark> marks;
    do {
        marks.push_back(lexer.mark());
    } while (lexer.push_mode(id_at<Mode>((lexer.depth() + 1) % 3)));
    CHECK(lexer.depth() == engine::max_mode_depth);
    for (const std::size_t depth : {40000U, 1U, 65536U, 7U}) {
        lexer.reset(marks[depth]);
        lexer.pop_mode();
        CHECK(state_of(lexer) == fmt::format("mode {}, depth {}", (depth - 1) % 3, depth - 1));
    }
}

TEST_CASE("a stream tells where a mode was entered that the input never left", "[engine]") {
    const std::string rules =
        "word = /[a-z\\n]+/\nopen = \"(\" -> skip, push(inside)\nmode inside\nword = /[a-zé\\n]/\n"
        "open = \"(\" -> skip, push(inside)\nclose = \")\" -> skip, pop\n";
    const std::string text = "a\n(b)\n(\néé(" + std::string(200000, '\n') + "(x)";
    Stream stream{Scanner{parse_rules(rules)}, {.count_lines = true}};
    for (const bool asks : {false, true}) {
        const auto on_token = [&](const Token& token) {
            if (asks) static_cast<void>(stream.location(token));
        };
        stream.feed(text, on_token);
        stream.finish(on_token);
        const UnclosedMode unclosed = stream.unclosed_mode().value();
        CHECK(unclosed.mode == Mode{1});
        CHECK(unclosed.offset == 12);
        CHECK(unclosed.location.line == 4);
        CHECK(unclosed.location.column == 3);
    }
    Stream allowed{Scanner{parse_rules(rules + "fine = end -> skip")}};
    allowed.feed("(", [](const Token&) {});
    allowed.finish([](const Token&) { FAIL("a skipped end gives no token"); });
    CHECK(!allowed.unclosed_mode());
}

TEST_CASE("the text of a line has no line end, in whichever order it is asked for", "[engine]") {
    Random random{17};
    std::vector<std::string> lines;
    std::string text;
    for (int i = 0; i < 300; ++i) {
        lines.push_back(random.text({"a", "é", "\rb"}, random.pick<std::size_t>({0, 1, 9, 1500})));
        text += lines.back() + (i == 299 ? "" : random.one_in(2) ? "\n" : "\r\n");
    }
    const Lines index{text};
    for (int i = 0; i < 600; ++i) {
        const std::size_t line = random.below(lines.size() + 3);
        REQUIRE(index.text(line) == (line - 1 < lines.size() ? lines[line - 1] : ""));
    }
    CHECK(Lines{""}.text(1).empty());
}

}  // namespace
}  // namespace nerode::test
