// Differential tests against RE2 in longest-match mode.

#include <re2/re2.h>

#include <cstdlib>
#include <fstream>
#include <iostream>
#include <map>

#include "nerode/text/utf8.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"
#include "support/random.hpp"

namespace nerode::test {
namespace {

RE2::Options longest_match() {
    RE2::Options options;
    options.set_longest_match(true);
    options.set_log_errors(false);
    options.set_max_mem(1 << 28);
    return options;
}

/// Whole matches and first matches. RE2 also finds \B inside a character, and nerode does not.
void require_as_re2(const RE2& peer, const CompiledLexer& lexer, const std::string& text) {
    re2::StringPiece match;
    const bool is_found = peer.Match(text, 0, text.size(), RE2::UNANCHORED, &match, 1);
    const Tokens found = find_all(lexer, text);
    const NamedToken expected{"rule1", std::string{match.data(), match.size()},
                              is_found ? static_cast<std::size_t>(match.data() - text.data()) : 0};
    const bool is_inside_character =
        is_found && (static_cast<unsigned char>(text[expected.offset]) & 0xC0U) == 0x80;
    const bool finds_alike =
        is_inside_character || (is_found ? !found.empty() && found[0] == expected : found.empty());
    if (!finds_alike || matches(lexer, text) != RE2::FullMatch(text, peer)) {
        FAIL('/' << peer.pattern() << "/ differs on \"" << text << '"');
    }
}

std::string random_syntax(Random& random, std::size_t depth) {
    static const std::vector<std::string> atoms{"a",       "b",           "k",
                                                "S",       "é",           "σ",
                                                "1",       " ",           ".",
                                                "\\n",     "\\.",         "\\x41",
                                                "\\x{e9}", "\\141",       "\\d",
                                                "\\W",     "\\s",         "\\S",
                                                "\\w",     "[a-c]",       "[^ak]",
                                                "[]a]",    "[a-]",        "[\\d\\s]",
                                                "[^\\W1]", "[[:upper:]]", "[[:^alpha:]]",
                                                "[α-ω]",   "\\p{Greek}",  "\\P{Greek}",
                                                "\\p{Nd}", "^",           "$",
                                                "\\A",     "\\z",         "\\b",
                                                "\\B",     "\\Qa.\\E",    "{",
                                                "}",       "()"};
    if (depth == 0) return random.pick(atoms);
    const std::string first = random_syntax(random, depth - 1);
    switch (random.below(5)) {
        case 0:
            return random.pick<std::string>(
                       {"(", "(?:", "(?i:", "(?s:", "(?m:", "(?-i:", "((?i)"}) +
                   first + ")";
        case 1:
            return "(" + first + ")" +
                   random.pick<std::string>({"*", "+", "?", "{2}", "{0,2}", "{1,}", "*?", "+?"});
        case 2: return first + "|" + random_syntax(random, depth - 1);
        default: return first + random_syntax(random, depth - 1);
    }
}

TEST_CASE("random regexes match as they do in RE2", "[re2]") {
    Random random{40};
    const std::vector<std::string> pieces{"a", "A", "b", "k", "K", "\u212A", "s", "S", "é",
                                          "É", "σ", "ς", "1", " ", "\n",     ".", "]", "{"};
    for (int round = 0; round < 1200; ++round) {
        const std::string regex = random_syntax(random, 1 + random.below(3));
        const RE2 peer{regex, longest_match()};
        if (!peer.ok()) continue;
        const CompiledLexer lexer = regex_lexer(regex);
        for (int i = 0; i < 25; ++i) {
            require_as_re2(peer, lexer, random.text(pieces, random.below(6)));
        }
        SUCCEED();
    }
}

/// The first string value of a line of JSON.
std::string first_value(const CompiledLexer& json, const std::string& line) {
    const std::string quoted = scan(json, line).at(3).text;
    std::string value;
    for (std::size_t at = 1; at + 1 < quoted.size(); ++at) {
        if (quoted[at] != '\\') {
            value += quoted[at];
        } else if (quoted[++at] == 'u') {
            const auto unit = [&] {
                return static_cast<char32_t>(
                    std::stoul(quoted.substr((at += 4) - 3, 4), nullptr, 16));
            };
            char32_t character = unit();
            if (character >> 10U == 0x36) {
                at += 2;
                character = 0x10000 + ((character & 0x3FFU) << 10U) + (unit() & 0x3FFU);
            }
            value += encode_utf8(character);
        } else {
            value += "\"\\/\b\f\n\r\t"[std::string_view{"\"\\/bfnrt"}.find(quoted[at])];
        }
    }
    return value;
}

/// A random walk, which ends on a match unless it gets too long.
std::string drawn_from(const Dfa& dfa, Random& random) {
    std::string text;
    for (State state = dfa.starts()[0]; state != State::dead && text.size() < 300;) {
        std::vector<Symbol> symbols;
        for (const Symbol symbol : dfa.symbols()) {
            if (dfa.next(state, symbol) != State::dead) symbols.push_back(symbol);
        }
        if (symbols.empty() || (dfa.label(state) != Label::none && random.one_in(4))) break;
        const Symbol symbol = random.pick(symbols);
        const auto ranges = dfa.alphabet().members(symbol).ranges();
        const Range range = ranges[random.below(ranges.size())];
        text += static_cast<char>(range.first + random.below(range.last - range.first + 1));
        state = dfa.next(state, symbol);
    }
    return text;
}

/// Characters from U+0370 on become é: RE2's Unicode is older, and it takes some text that is not
/// UTF-8.
std::vector<std::string> settled_characters(std::string_view text) {
    std::vector<std::string> characters;
    while (!text.empty()) {
        const auto [character, length] = decode_utf8(text).value_or(Decoded{U'é', 1});
        characters.push_back(encode_utf8(character < 0x370 ? character : U'é'));
        text.remove_prefix(length);
    }
    return characters;
}

void require_as_re2_near(const RE2& peer, const CompiledLexer& lexer, const std::string& drawn,
                         Random& random) {
    std::vector<std::string> characters = settled_characters(drawn);
    for (int edits = 0; edits < 3; ++edits) {
        std::string text;
        for (const std::string& character : characters) text += character;
        require_as_re2(peer, lexer, text);
        characters.emplace_back();
        std::string& changed = characters[random.below(characters.size())];
        changed = random.pick<std::string>({"", changed + changed, "a", "0", "-", " ", "\n", "Z"});
    }
}

TEST_CASE("regexes that people have written agree with RE2, or are refused for a reason",
          "[schemas]") {
    const char* const suites = std::getenv("NERODE_SUITES");
    std::ifstream lines{std::string{suites == nullptr ? "" : suites} + "/patterns/patterns.jsonl"};
    if (!lines) {
        std::cout << "skipped: NERODE_SUITES has no patterns\n";  // ctest looks for this
        return;
    }
    const CompiledLexer json = lexer_of(project_file("examples/json/json.rules"));
    Random random{41};
    std::map<std::string, std::size_t> counts;
    for (std::string line; std::getline(lines, line);) {
        const std::string regex = first_value(json, line);
        const RE2 peer{regex, longest_match()};
        try {
            const RuleSet rules = regex_rules({regex});
            Pipeline pipeline;
            const RuleDfa subsets = pipeline.to_dfa(rules, pipeline.to_nfa(rules));
            const Dfa minimal = pipeline.to_minimal(subsets.dfa);
            const CompiledLexer lexer{subsets.lexicon,
                                      pipeline.to_tables(minimal, subsets.lexicon)};
            for (int i = 0; peer.ok() && i < 12; ++i) {
                require_as_re2_near(peer, lexer, drawn_from(minimal, random), random);
            }
            ++counts[peer.ok() ? "agree with RE2" : "compile, but RE2 refuses them"];
        } catch (const Error& error) {
            REQUIRE(error.failure() != Failure::check);
            ++counts[std::string{peer.ok() ? "refused, though RE2 takes them: " : "refused: "} +
                     error.diagnostics()[0].message];
        }
    }
    for (const auto& [outcome, count] : counts) std::cout << count << ' ' << outcome << '\n';
    CHECK(counts["agree with RE2"] > 1100);
}

}  // namespace
}  // namespace nerode::test
