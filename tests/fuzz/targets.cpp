#include "fuzz/targets.hpp"

#include <algorithm>
#include <stdexcept>

#include "api/automaton_data.hpp"
#include "nerode/nerode.hpp"
#include "support/oracle.hpp"
#include "support/searching.hpp"

namespace nerode::test {
namespace {

void insist(bool holds, const char* claim) {
    if (!holds) throw std::logic_error{claim};
}

/// Removes the first byte of `input`, as a choice among `count`.
std::size_t take_choice(std::string_view& input, std::size_t count) {
    const std::size_t byte = input.empty() ? 0 : static_cast<unsigned char>(input.front());
    input.remove_prefix(input.empty() ? 0 : 1);
    return byte % count;
}

void insist_on_plain_text(std::string_view text) {
    const auto is_control = [](char byte) {
        return byte >= 0 && byte < ' ' && byte != '\n' && byte != '\t';
    };
    insist(std::ranges::none_of(text, is_control), "no output holds a control character");
}

/// Small limits keep each run short.
Options fuzz_options(std::size_t choice) {
    return {.bytes = choice % 4 == 1,
            .ignore_case = choice % 4 == 2,
            .minimizer = static_cast<Minimizer>(choice / 4 % 7),
            .max_memory = 1 << 20,
            .on_warning = [](const Diagnostic& warning) { insist_on_plain_text(render(warning)); },
            .on_progress = [](const Progress& progress) { return progress.steps == 0; }};
}

/// Any refusal is right, but a failed check is a fault.
template <class Work>
void allowing_refusals(Work work) {
    try {
        work();
    } catch (const Error& error) {
        if (error.failure() == Failure::check) throw std::logic_error{error.what()};
        insist_on_plain_text(error.what());
    }
}

/// What nerode has written, it must read.
template <class Read>
void insist_on_round_trip(const Automaton& original, const Options& options, Read read_back) {
    try {
        insist(!why_not_equivalent(original, read_back(), options),
               "a round trip keeps the meaning");
    } catch (const Error& error) {
        if (error.failure() == Failure::input) throw std::logic_error{error.what()};
        throw;
    }
}

void fuzz_writers(const Automaton& automaton, Writer writer, Options options) {
    options.bytes = options.ignore_case = false;
    const std::string text = write(automaton, writer, options);
    insist_on_plain_text(text);
    if (writer == Writer::fa) {
        insist_on_round_trip(automaton, options,
                             [&] { return read_automaton(text, Reader::fa, options); });
    } else if (writer == Writer::regex && data_of(automaton).from_rules() != nullptr) {
        insist_on_round_trip(language(automaton, options), options, [&] {
            return to_nfa(parse_regex(text.substr(0, text.size() - 1)), options);
        });
    }
}

constexpr std::size_t writer_count = index(Writer::classes) + 1;

void fuzz_regex(std::string_view input) {
    const std::size_t choice = take_choice(input, 8);
    Input regex{input};
    regex.is_list = choice >= 4;
    allowing_refusals([&] { static_cast<void>(parse_regex(regex, fuzz_options(choice))); });
}

void fuzz_rules(std::string_view input) {
    const Options options = fuzz_options(take_choice(input, 4));
    allowing_refusals([&] { static_cast<void>(parse_rules(input, options)); });
}

template <Reader reader>
void fuzz_automaton_file(std::string_view input) {
    const std::size_t choice = take_choice(input, 256);
    const Options options = fuzz_options(0);
    allowing_refusals([&] {
        const Automaton given = read_automaton(
            input, reader == Reader::att && choice >= 128 ? Reader::att_symbols : reader, options);
        fuzz_writers(choice % 2 == 0 ? given : minimize(given, options),
                     id_at<Writer>(choice % writer_count), options);
        if (choice % 16 == 0) static_cast<void>(emit(Scanner{given, options}));
    });
}

/// A rule file, or a regex if it has no `=`, through every stage and check.
void fuzz_pipeline(std::string_view input) {
    const Options options = fuzz_options(take_choice(input, 28));
    const std::size_t choice = take_choice(input, 256);
    allowing_refusals([&] {
        const Rules rules =
            has(input, " = ") ? parse_rules(input, options) : parse_regex(input, options);
        for (const Finding& finding : review(rules, options)) {
            options.on_warning(finding.diagnostic);
        }
        const Automaton nfa = to_nfa(rules, options);
        if (choice == 255) insist_on_plain_text(emit(Scanner{nfa, options}));
        if (choice == 254) insist_on_plain_text(trace(nfa, options));
        if (choice < 2 * writer_count) {
            fuzz_writers(minimize(nfa, options), id_at<Writer>(choice / 2), options);
        }
    });
}

void fuzz_lex(std::string_view input) {
    const std::size_t choice = take_choice(input, 8);
    const Options options = fuzz_options(0);
    allowing_refusals([&] {
        if (choice > 1) {
            return static_cast<void>(
                translate_lex(input, {choice == 2 ? "lex-compat" : "backup"}, options));
        }
        const Rules rules = parse_lex(input, options);
        for (const Finding& finding : review(rules, options)) {
            options.on_warning(finding.diagnostic);
        }
        Scanner{rules, options}.scan(input, [](Token /*token*/) {});
        const Automaton nfa = to_nfa(rules, options);
        insist(!why_not_equivalent(nfa, nfa, options), "rules are equivalent to themselves");
    });
}

const CompiledLexer& lexer_number(std::size_t number) {
    static std::map<std::size_t, CompiledLexer> known;
    if (!known.contains(number)) {
        const std::vector<std::string> examples{"c/c", "json/json", "python/python",
                                                "script/script"};
        Random random{static_cast<unsigned>(number)};
        known[number] =
            lexer_of(number < 16 ? project_file("examples/" + examples[number % 4] + ".rules")
                                 : rule_file(random_rules(random, Features::all)));
    }
    return known.at(number);
}

/// The first bytes choose the rules and the tuning, and the rest is the text.
void fuzz_engine(std::string_view input) {
    const CompiledLexer& lexer = lexer_number(take_choice(input, 256));
    const engine::Tuning tuning{.kernels = all_kernels()[take_choice(input, all_kernels().size())],
                                .longest_block = 8 + 4 * take_choice(input, 256),
                                .shortest_block = 1,
                                .long_token = 2 + take_choice(input, 256),
                                .serial_repair = 8 + 8 * take_choice(input, 32)};
    Random sizes{static_cast<unsigned>(input.size())};
    const std::size_t longest_piece = 2 + take_choice(input, 256);
    const auto piece_size = [&] { return sizes.below(longest_piece); };

    const Tokens expected = scan(lexer, input, plain_loop());
    insist(scan(lexer, input, tuning) == expected, "lanes give the plain loop's tokens");
    insist(scan_by_next(lexer, input, tuning) == expected, "next gives the plain loop's tokens");
    insist(scan_in_pieces(lexer, input, piece_size, tuning) == expected,
           "a stream gives the plain loop's tokens");
    insist(find_in_pieces(lexer, input, piece_size) == find_all(lexer, input),
           "a search in pieces finds the same");
}

/// A regex on the first line, and then a text, which is repeated until it fills a block of lanes.
void fuzz_search(std::string_view input) {
    const Options options = fuzz_options(take_choice(input, 3));
    const std::size_t max_bytes = std::size_t{16} << take_choice(input, 12);
    const std::size_t longest_piece = 2 + 32 * take_choice(input, 256);
    const std::string regex{input.substr(0, input.find('\n'))};
    const std::string_view unit = input.substr(std::min(regex.size() + 1, input.size()));
    allowing_refusals([&] {
        const CompiledLexer lexer =
            Pipeline{options}.compile(data_of(parse_regex(regex, options)).set);
        if (lexer.tables.arrays.index() != 0) return;  // the comparison takes only narrow tables
        const SearchFilter filter = filter_of(lexer, max_bytes);
        std::string text{unit};
        while (!text.empty() && text.size() < 6000) text += unit;
        Random sizes{static_cast<unsigned>(input.size())};
        const auto piece_size = [&] { return sizes.below(longest_piece); };
        for (const std::string_view each : {unit, std::string_view{text}}) {
            insist(way_that_differs(lexer, filter, each, piece_size).empty(),
                   "a filter does not change what is found");
        }
    });
}

}  // namespace

const std::map<std::string_view, FuzzTarget>& fuzz_targets() {
    static const std::map<std::string_view, FuzzTarget> targets{
        {"regex", fuzz_regex},
        {"rules", fuzz_rules},
        {"fa", fuzz_automaton_file<Reader::fa>},
        {"att", fuzz_automaton_file<Reader::att>},
        {"jflap", fuzz_automaton_file<Reader::jflap>},
        {"lex", fuzz_lex},
        {"pipeline", fuzz_pipeline},
        {"search", fuzz_search},
        {"engine", fuzz_engine}};
    return targets;
}

}  // namespace nerode::test
