// Uses every public name of the library of release 0.1.0, and initializes each struct by position.

#include <algorithm>
#include <iostream>
#include <nerode/automaton.hpp>
#include <nerode/error.hpp>
#include <nerode/lex.hpp>
#include <nerode/nerode.hpp>
#include <nerode/options.hpp>
#include <nerode/regex.hpp>
#include <nerode/rules.hpp>
#include <nerode/scanner.hpp>

using namespace nerode;

static_assert(default_max_memory == 1 << 30);
static_assert(int(Failure::input) == 2 && int(Failure::limit) == 3 && int(Failure::check) == 4 &&
              int(Failure::cancelled) == 130);
static_assert(std::is_base_of_v<std::runtime_error, Error>);
static_assert(std::is_same_v<std::iterator_traits<Lexer::Iterator>::value_type, Token>);

namespace {

template <class... Values>
void say(const Values&... values) {
    ((std::cout << values << ' '), ...);
    std::cout << "|\n";
}

std::string joined(const std::vector<std::string>& words) {
    std::string text;
    for (const std::string& word : words) text += word + ',';
    return text;
}

std::string first_line(const std::string& text) {
    return text.substr(0, text.find('\n'));
}

Automaton automaton(const char* regex) {
    return to_nfa(parse_regex(regex));
}

template <class Work>
void say_error(Work work) {
    try {
        work();
    } catch (const Error& error) {
        const Diagnostic& first = error.diagnostics().front();
        say("error", int(error.failure()), first.severity == Severity::error, first.place.file,
            first.place.line, first.place.column, first.place.excerpt, first.place.underline);
    }
}

void errors() {
    const Diagnostic note{Severity::note, "message", Place{"file", 2, 3, "a b c", "  ^"}, "help"};
    std::cout << render(note) << render({Severity::warning, note.message}, Colour::off);
    say(note.help, render(note, Colour::on) != render(note));
    say(Error{Failure::limit, "message", "help"}.what(), Error{Failure::check, {note}}.what());
    say_error([] { return parse_rules(Input{"a = /(/", "x.rules"}); });
}

void options() {
    std::size_t warnings = 0;
    const Options all{true,
                      true,
                      Minimizer::moore,
                      false,
                      1 << 24,
                      false,
                      [&](const Diagnostic&) { ++warnings; },
                      [](const Progress& progress) { return !progress.work.empty(); }};
    say(all.bytes, all.ignore_case, name(all.minimizer), all.verify, all.max_memory, all.keep_names,
        bool(all.on_warning), all.on_progress(Progress{"work", 5}), Progress{"work", 5}.steps);
    const Regex lazy{"a.+?", all};
    say(lazy.matches("A\xFF\xFF"), warnings);

    Options stopping;
    stopping.on_progress = [](const Progress&) { return false; };
    say_error([&] { return Regex{"a", stopping}; });
    Options small;
    small.max_memory = 1 << 20;
    say_error([&] { return Regex{"[ab]*a[ab]{30}", small}; });
}

void regexes() {
    const Regex number{R"(\d+(\.\d+)?)"};
    say(number.matches("3.14"), number.matches("3."), number.find("a 1.5 22")->text,
        number.find("a 1.5 22", 5)->offset, number.find_all("1 2.5 3").size(), version().empty());
    say(Regex{"a|ab"}.find("ab")->text, Regex{"(?<x>a)(?<x>b)"}.matches("ab"));
}

void rules() {
    Input list{std::string{"a\nb\n"}};
    list.is_list = true;
    say(list.name, list.text.size(),
        Scanner{parse_regexes({list, std::string_view{"c"}})}.name(Kind{2}));

    const Rules slip = parse_rules("name = /[a-z]+/\nif = \"if\"");
    for (const Finding& fault : {review(slip).front(), Scanner{slip}.faults().at(0)}) {
        say(fault.code, fault.diagnostic.place.line, fault.subject, fault.example.value(),
            joined(fault.other_rules));
    }
    const Finding made{"code", {}, "subject", "example", {"other"}};
    say(made.code, made.subject, *made.example, joined(made.other_rules));
}

void scanners() {
    RuleBuilder builder;
    builder.regex("space", R"(\s+)").skip().regex("word", R"(\pL+)");
    builder.literal("quote", "'").push("string").literal("hash", "#").go_to("string");
    builder.mode("string").regex("text", "[^']+").literal("quote", "'").pop();
    const Scanner scanner{builder.build(Options{})};
    const auto print = [&](const Token& token) {
        const auto [kind, text, offset] = token;
        std::cout << scanner.name(kind) << ':' << text << '@' << offset << ' ';
    };
    const Mode string = scanner.mode("string");
    say(int(scanner.kind("word")), int(scanner.error_kind()), scanner.name(Mode::initial),
        scanner.name(string), scanner.matches("é"), scanner.accepts(""), scanner.find("1 a")->text,
        scanner.find("a b", 1)->offset);
    say_error([&] { return scanner.kind("absent"); });

    scanner.scan("say 'a b' 1", print);
    for (const Token token : Lexer{scanner, "# x' y"}) print(token);
    print(Token{Kind{1}, "made", 7});
    say();

    Lexer lexer{scanner, "a b c' d"};
    print(*lexer.next());
    Lexer copy = lexer;
    lexer.set_mode(string);
    say(scanner.name(lexer.mode()));
    say(lexer.next()->text, std::distance(copy.begin(), Lexer::end()));
    copy = lexer;
    Lexer::Iterator at = copy.begin();
    say(at++->text);
    say((*at).text, at == Lexer::end());
    say(++at != Lexer::Iterator{});

    for (const StreamOptions& each :
         {StreamOptions{false, true, string}, StreamOptions{true, true}}) {
        Stream made{scanner, each};
        Stream stream = std::move(made);
        const auto locate = [&](const Token& token) {
            const auto [line, column] = stream.location(token);
            std::cout << line << ':' << column << ':' << token.text << ' ';
        };
        stream.feed("a'\n1 b", locate);
        stream.feed("c", locate);
        stream.finish(locate);
        say(each.search, each.count_lines, int(each.mode));
    }

    Lines lines{"a\néb"};
    const Lines same = lines;
    lines = same;
    say(lines.at(4).line, same.at(4).column, Location{2, 3}.column);

    const EmitOptions named{"my::words", "words.rules"};
    say(emit(scanner, named).find("namespace " + named.name_space) != std::string::npos,
        named.source_name, emit(scanner).find("namespace scanner") != std::string::npos,
        namespace_for("my-lang"), namespace_for("log"));
}

void stages() {
    const Automaton nfa = automaton("(a|b)*abb");
    const Automaton minimal = minimize(trim(determinize(nfa)));
    const Statistics figures = Scanner{minimal}.statistics();
    say(nfa.size(), minimal.size(), minimal.statistics().min_states, figures.nfa_states,
        figures.dfa_states, figures.trimmed_states, figures.classes > 0, figures.table_rows > 0,
        figures.table_bytes > 0, figures.stages.empty(), figures.checks.front().seconds >= 0);
    const Statistics made{1, 2, 3, 4, 5, 6, 7, {Statistics::Step{"stage", 0.5}}, {}};
    say(made.min_states, made.table_bytes, made.stages.front().name);

    for (const Minimizer minimizer :
         {Minimizer::hopcroft, Minimizer::moore, Minimizer::dragon, Minimizer::table_filling,
          Minimizer::hopcroft_ullman, Minimizer::watson, Minimizer::brzozowski}) {
        std::cout << name(minimizer) << ':' << minimize(nfa, {false, false, minimizer}).size()
                  << ' ';
    }
    say(minimize_until(nfa, [] { return true; }).size(), trace(nfa).empty(),
        trace(nfa, {}, Unreachable::keep) == trace(nfa, {}, Unreachable::remove));
}

void files() {
    const Automaton minimal = minimize(automaton("ab*"));
    for (const auto& [writer, reader] : {std::pair{Writer::fa, Reader::fa},
                                         {Writer::att, Reader::att},
                                         {Writer::jflap, Reader::jflap}}) {
        std::cout << why_not_equivalent(read_automaton(write(minimal, writer), reader), minimal)
                         .has_value();
    }
    say(write(read_automaton("0 1 7\n1\n", Reader::att_symbols), Writer::regex));
    std::cout << write(minimal);
    for (const Writer writer : {Writer::dot, Writer::mermaid, Writer::att_symbols}) {
        say(first_line(write(minimal, writer)));
    }
    say(write(minimal, Writer::json).front(), write(minimal, Writer::classes).empty());
}

void states() {
    const Automaton nfa = read_automaton("a eps\n->s t u\n*t - -\nu u -\nv t -\n", Reader::fa);
    say(joined(reachable_states(nfa)), joined(coreachable_states(nfa)),
        joined(epsilon_closure(nfa, "s")), remove_unreachable(nfa).size(), remove_dead(nfa).size(),
        joined(epsilon_closure(remove_epsilon(nfa), "s")));
    say(is_complete(nfa), is_complete(complete(nfa)), is_minimal(minimize(nfa)),
        are_isomorphic(minimize(nfa), minimize(automaton("a"))));
}

void languages() {
    const Automaton one = automaton("ab?");
    const Automaton other = automaton("a|c");
    const auto [text, start, left, right] = why_not_equivalent(one, other).value();
    say(text, start, left, right, why_not_included(one, other)->text,
        Difference{"text", "start", "left", "right"}.right, is_empty(one), is_finite(one));
    for (const Automaton& result :
         {language(one), unite(one, other), intersect(one, other), subtract(one, other),
          concatenate(one, other), synchronize(one, other), star(one), reverse(one),
          prefix_closure(one), complement(one)}) {
        const Scanner scanner{result};
        for (const char* word : {"", "a", "b", "c", "ab", "ba", "aa", "abc"}) {
            std::cout << scanner.accepts(word);
        }
        std::cout << ' ';
    }
    say();
}

void lex() {
    const char* const source = "%x S\n%%\na+ ;\n<S>b ;\n";
    const Scanner scanner{parse_lex(source)};
    const LexOutput output = translate_lex(source, {"prefix=x", "header-file=x.h"}, Options{});
    const auto& [path, text] = output.files.front();
    say(scanner.name(scanner.find("aa")->kind), int(scanner.mode("S")), path,
        text.find("xlex") != std::string::npos, output.files.back().path,
        output.statistics.min_states,
        LexOutput{{LexOutput::File{"path", "text"}}, {}}.files[0].text);
}

}  // namespace

int main() {
    for (const auto part :
         {errors, options, regexes, rules, scanners, stages, files, states, languages, lex}) {
        part();
    }
}
