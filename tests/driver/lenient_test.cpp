#include "nerode/frontend/checks.hpp"
#include "nerode/text/utf8.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace nerode::test {
namespace {

std::string lenient_tokens(const std::string& rules, std::string_view text) {
    return summary(scan(lexer_of("option lenient\n" + rules), text));
}

TEST_CASE("a lenient comment runs over bytes that are not UTF-8", "[rules]") {
    const std::string rules = "comment = /#.*/\nname = /[a-z]+/\nspace = /\\s/ -> skip";
    CHECK(lenient_tokens(rules, "# caf\xE9 do not run\nx") ==
          "comment:# caf\xE9 do not run name:x");
    CHECK(lenient_tokens(rules, "#\xA9\xF0\x9F\nx\xE9") ==
          "comment:#\xA9\xF0\x9F name:x error:\xE9");
    CHECK(lenient_tokens("c = /<(?~>)>/", "<\xE9><\xFF>") == "c:<\xE9> c:<\xFF>");
    CHECK(lenient_tokens("q = \"'\"\ntext = /[^']+/", "'\xE9'") == "q:' text:\xE9 q:'");
    CHECK(lenient_tokens("w = /\\S+(?= )/", "a\xC3 ") == "w:a\xC3 error: ");
}

TEST_CASE("a lenient class counts characters whole, and invalid bytes one by one", "[rules]") {
    CHECK(lenient_tokens("two = /../", "é") == "error:é");
    CHECK(lenient_tokens("two = /../", "€") == "error:€");
    CHECK(lenient_tokens("two = /../", "\xE2\x82") == "two:\xE2\x82");
    CHECK(lenient_tokens("one = /./", "\xED\xA0\x80") == "one:\xED one:\xA0 one:\x80");
    CHECK(lenient_tokens("run = /[^é]+/", "aéa\xC3\n") == "run:a error:é run:a\xC3\n");
    CHECK(lenient_tokens("word = /[^\\W]+|\\p{Any}/", "a\xE9") == "word:a error:\xE9");
}

TEST_CASE("lenient rules that could split a character are refused", "[rules]") {
    const auto refusal = [](const std::string& rules) -> std::string {
        return error_of([&] { static_cast<void>(rules_of("option lenient\n" + rules)); }).what();
    };
    CHECK(has(refusal("a = /.+(?=.)/"), "split a character"));
    CHECK(has(refusal("a = /(?-u:\\xE9)/"), "cannot tell one byte"));
    CHECK(has(refusal("a = /(?-u:[^\\xE9])/"), "cannot tell one byte"));
    CHECK(lenient_tokens("option bytes\na = /\\xE9./", "\xE9\xE9") == "a:\xE9\xE9");
}

/// Strict rules take U+FFFD wherever lenient ones take an invalid byte.
Tokens scan_with_replacements(const CompiledLexer& strict, std::string_view text) {
    std::string replaced;
    std::vector<std::size_t> sources;  // the offset in `text` of each byte of `replaced`
    for (std::size_t at = 0; at < text.size();) {
        const auto decoded = decode_utf8(text.substr(at));
        replaced += encode_utf8(decoded ? decoded->character : replacement_character);
        sources.resize(replaced.size(), at);
        at += decoded ? decoded->length : 1;
    }
    sources.push_back(text.size());
    Tokens tokens = scan(strict, replaced);
    for (NamedToken& token : tokens) {
        const std::size_t first = sources[token.offset];
        const std::size_t last = sources[token.offset + token.text.size()];
        token = {token.kind, std::string{text.substr(first, last - first)}, first};
    }
    return tokens;
}

TEST_CASE("lenient rules read an invalid byte as strict ones read U+FFFD", "[rules]") {
    const auto texts = all_texts({"a", "'", "\n", "\xC3", "\xA9", "\xE2", "\x82", "\xFF"}, 4);
    for (const std::string rules : {"one = /./", "run = /[^']+/\nq = /'.'/", "b = /a(?~')'/",
                                    "three = /'.{2}'/\nword = /\\S+/", "head = /a(?=.')/"}) {
        const CompiledLexer strict = lexer_of(rules);
        const CompiledLexer lenient = lexer_of("option lenient\n" + rules);
        for (const std::string& text : texts) {
            if (scan(lenient, text) != scan_with_replacements(strict, text)) FAIL(rules << text);
        }
    }
}

TEST_CASE("lenient rules give the same tokens as strict ones on UTF-8", "[rules]") {
    Random random{77};
    const auto texts = all_texts({"a", "b", " ", "\n", "é", "€", "😀"}, 3);
    for (int round = 0; round < 40; ++round) {
        const std::string rules = rule_file(random_rules(random, Features::classic));
        const CompiledLexer strict = lexer_of(rules);
        const CompiledLexer lenient = lexer_of("option lenient\n" + rules);
        for (const std::string& text : texts) {
            if (scan(lenient, text) != scan(strict, text)) FAIL(rules << text);
        }
    }
}

TEST_CASE("a lenient DFA that has lost a move fails its check", "[checks]") {
    const RuleSet rules = rules_of("option lenient\npair = /[^é]./");
    Pipeline pipeline;
    const RuleDfa subsets = pipeline.to_dfa(rules, pipeline.to_nfa(rules));
    const Dfa minimal = pipeline.to_minimal(subsets.dfa);
    const LenientDfa right = admit_invalid_bytes(minimal, subsets.lexicon);
    CHECK(!check_lenient(minimal, subsets.lexicon, right));
    const State start = right.dfa.starts().front();
    for (const Symbol symbol : right.dfa.symbols()) {
        LenientDfa wrong = right;
        wrong.dfa.set_move(start, symbol, State::dead);
        CHECK(check_lenient(minimal, subsets.lexicon, wrong));
    }
}

}  // namespace
}  // namespace nerode::test
