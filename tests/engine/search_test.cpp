// A filter changes how fast a search is, and nothing else.

#include <re2/re2.h>

#include "nerode/engine/filter.hpp"
#include "nerode/nerode.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"
#include "support/searching.hpp"

namespace nerode::test {
namespace {

using Places = std::vector<std::pair<std::size_t, std::size_t>>;

/// Small pieces and pieces of several blocks.
PieceSize mixed_sizes(Random& random) {
    return [&random] { return random.below(random.one_in(8) ? 9000 : 90); };
}

/// Stretches that each draw on a few of `pieces`, so that matches are dense in some and rare in
/// others, and the filter changes its tool.
std::string uneven_text(Random& random, const std::vector<std::string>& pieces, std::size_t size) {
    std::string text;
    while (text.size() < size) {
        std::vector<std::string> some(1 + random.below(pieces.size()));
        for (std::string& piece : some) piece = random.pick(pieces);
        text += random.text(some, random.below(random.one_in(6) ? 1500 : 60));
    }
    return text;
}

/// None of them matches the empty text.
std::string searchable_regex(Random& random, std::size_t depth) {
    static const std::vector<std::string> atoms{
        "a",   "b",      "abc",  "cab",     "ks",      "(?i:ks)", "é",      "жук",
        "\\d", "[a-c]+", "\\w+", "[^a\\n]", ".",       "\\s",     "a{2,5}", "[а-я]{3}",
        "@",   "\\bab",  "c\\b", "(?m:^a)", "(?m:b$)", "b.*c",    "a.*?c",  "(?:ab|c)+?"};
    if (depth == 0) return random.pick(atoms);
    const std::string first = searchable_regex(random, depth - 1);
    const std::string second = searchable_regex(random, depth - 1);
    switch (random.below(5)) {
        case 0: return "(?:" + first + "|" + second + ")";
        case 1: return "(?:" + first + ")" + random.pick<std::string>({"*", "?", "{0,3}"}) + second;
        default: return first + second;
    }
}

const std::vector<std::string> searched_pieces{"a",  "b",  "c",      "ab", "abc", "cab",
                                               "ks", "KS", "ſ",      "é",  "ж",   "1",
                                               " ",  "\n", "\u212A", "@",  "жук", "-"};

Places places_by_re2(const std::string& regex, std::string_view text, const Options& options) {
    RE2::Options peer_options;
    peer_options.set_longest_match(!options.first_match);
    const RE2 peer{regex, peer_options};
    Places places;
    re2::StringPiece match;
    for (std::size_t from = 0; peer.Match(text, from, text.size(), RE2::UNANCHORED, &match, 1);) {
        places.emplace_back(match.data() - text.data(), match.size());
        from = places.back().first + match.size();
    }
    return places;
}

TEST_CASE("all matches in a long text are those of RE2, first or longest", "[search]") {
    Random random{50};
    std::size_t matches = 0;
    for (int round = 0; round < 150; ++round) {
        const std::string pattern = searchable_regex(random, 1 + random.below(2));
        const std::string text = uneven_text(random, searched_pieces, 20000);
        Options options;
        options.first_match = round % 3 == 0;
        const Regex regex{pattern, options};
        Places places;
        for (const Token& match : regex.find_all(text)) {
            places.emplace_back(match.offset, match.text.size());
        }
        INFO(pattern);
        REQUIRE((places == places_by_re2(pattern, text, options)));
        for (std::size_t i = 1; i < places.size(); i += 1 + places.size() / 20) {
            const std::size_t from = places[i - 1].first + places[i - 1].second;
            REQUIRE(regex.find(text, from).value_or(Token{}).offset == places[i].first);
        }
        matches += places.size();
    }
    CHECK(matches > 20000);
}

TEST_CASE("each tool of the filter finds what the plain search finds", "[search]") {
    Random random{51};
    std::vector<std::string> pieces = searched_pieces;
    pieces.insert(pieces.end(), {"\xA9", "\xC3", "\xF0\x9F\x98\x80", "\r"});
    for (int round = 0; round < 120; ++round) {
        const bool is_regex = round % 2 == 0;
        const std::string source =
            is_regex ? searchable_regex(random, 2) : rule_file(random_rules(random, Features::all));
        const CompiledLexer lexer = is_regex ? regex_lexer(source) : lexer_of(source);
        // Some have too little room for most of their rows.
        const SearchFilter filter =
            filter_of(lexer, random.one_in(4) ? random.below(600) : 1 << 20);
        INFO(source);
        for (const std::size_t size : {0U, 1U, 70U, 7000U}) {
            const std::string text = uneven_text(random, pieces, size).substr(0, size);
            REQUIRE(way_that_differs(lexer, filter, text, mixed_sizes(random)).empty());
        }
    }
}

TEST_CASE("a jump never lands inside a character", "[search]") {
    Random random{52};
    const std::string text = uneven_text(random, {"é", "\xF0\x9F\x98\x80", "\xA9", "a", " "}, 7000);
    for (const char* const regex : {"\\B", "\\B.?a", "(?m)$", "\\b", "\\A.", "\\z", "[^\\s\\S]"}) {
        const CompiledLexer lexer = regex_lexer(regex);
        INFO(regex);
        CHECK(way_that_differs(lexer, filter_of(lexer), text, mixed_sizes(random)).empty());
    }
}

TEST_CASE("a match and a near miss are told apart across every edge", "[search]") {
    const CompiledLexer lexer = regex_lexer(R"(\b[a-z]+@example\.org\b)");
    const SearchFilter filter = filter_of(lexer);
    // The unit's length is odd, so in all it starts at every offset in a group, a lane and a block.
    std::string text;
    for (int i = 0; i < 4400; ++i) text += "ann@example.org, bo@example.orgs.";
    REQUIRE(find_all(lexer, text).size() == 4400);
    CHECK(way_that_differs(lexer, filter, text, [] { return 4999; }).empty());
    for (std::size_t size = 0; size < 200; ++size) {
        const std::string ending = std::string(size, ' ') + "ann@example.org";
        CHECK(way_that_differs(lexer, filter, ending, [&] { return size + 1; }).empty());
    }
}

TEST_CASE("an unanchored DFA that would blow up is cut short", "[search]") {
    Random random{53};
    const CompiledLexer lexer = regex_lexer("[a-q][^u-z]{20}x");
    const SearchFilter filter = filter_of(lexer, 1 << 30);
    CHECK(filter.moves.size() < 100'000);
    const std::string text =
        random.text({"a", "b", "r", "s", "é", "aaaa", "rrrr", "ssrr", "x"}, 5000);
    CHECK(find_all(lexer, text).size() > 10);
    CHECK(way_that_differs(lexer, filter, text, mixed_sizes(random)).empty());
}

/// Changes one number.
void damage(SearchFilter& filter, Random& random) {
    const auto one_of = [&](auto& array) -> auto& {
        return array[random.below(array.size())];
    };
    const auto other = [&](std::uint32_t& number) { number += random.one_in(2) ? 1 : ~0U; };
    switch (random.below(10)) {
        case 0: one_of(filter.offsets) ^= 1U; break;
        case 1: one_of(filter.nibbles) = 0; break;
        case 2: filter.in_lead['a' + random.below(3)] = 0; break;
        case 3: filter.starts['a' + random.below(3)] = one_of(filter.starts); break;
        case 4: filter.longest_lead = std::min(filter.longest_lead, 4U) / 2; break;
        case 5: other(filter.width); break;
        case 6: other(random.one_in(2) ? filter.first_opening : filter.first_inner); break;
        case 7: filter.is_anchored = true; break;
        default: one_of(filter.moves) = one_of(filter.moves);
    }
}

TEST_CASE("a damaged filter fails its check, or else loses no match", "[search]") {
    Random random{54};
    const std::string text = random.text({"a", "b", "c", "ab", "@", " ", "\n"}, 1200);
    std::size_t caught = 0;
    for (const char* const regex : {"ab|cab@", "[a-c]+@a", "\\bab\\b", "(?m)[ab]{1,3} @$"}) {
        const CompiledLexer lexer = regex_lexer(regex);
        const SearchFilter sound = filter_of(lexer);
        for (int round = 0; round < 100; ++round) {
            SearchFilter filter = sound;
            damage(filter, random);
            if (check_filter(lexer.tables, filter)) {
                ++caught;
            } else {
                INFO(regex << ", round " << round);
                REQUIRE(way_that_differs(lexer, filter, text, mixed_sizes(random)).empty());
            }
        }
    }
    CHECK(caught > 100);
}

struct CountedTable : engine::Tables<std::uint16_t> {
    std::size_t* steps;

    [[nodiscard]] std::size_t step(std::size_t row, char byte) const {
        ++*steps;
        return Tables::step(row, byte);
    }
};

/// The matcher's, in a search with a filter.
std::size_t search_steps(const std::string& regex, std::string_view unit, std::size_t count) {
    const CompiledLexer lexer = regex_lexer(regex);
    const SearchFilter filter = filter_of(lexer);
    const engine::FilterTables tables = filter.tables();
    std::string text;
    while (count-- > 0) text += unit;

    std::size_t steps = 0;
    const TableView view{lexer.tables, std::get<0>(lexer.tables.arrays)};
    const CountedTable table{view.tables(), &steps};
    engine::Finder<CountedTable, engine::Filter> finder{table, engine::Window::whole(text), 0,
                                                        engine::best_kernels(), tables};
    static_cast<void>(finder.rest<Token>());
    return steps;
}

TEST_CASE("the matcher sees little of a text that has no match", "[search]") {
    const std::string_view line = "a thin ring, in a long line of plain text @ home\n";
    for (const char* const regex : {"other text", "(?i)LONGER", "[a-z]{2}ing", "\\w+@\\w+",
                                    "(?m)^.*absent.*$", "\\b\\w{6,}", "^thin", "(?m)^[b-z]\\w*"}) {
        INFO(regex);
        CHECK(search_steps(regex, line, 10000) < 10000 * line.size() / 20);
    }
}

TEST_CASE("a filtered search stays linear where every position is a near miss", "[search]") {
    for (const char* const regex : {"(aa)*ab|a", "[ab]+aaa[ab]*c|b", "a(?=(aa)*)", "(ab?)*aa$"}) {
        INFO(regex);
        CHECK(search_steps(regex, "a", 40000) <= 12 * search_steps(regex, "a", 4000) + 1000);
    }
}

TEST_CASE("the accepted lines of a text are those that are accepted one by one", "[search]") {
    Random random{55};
    std::size_t accepted = 0;
    for (int round = 0; round < 150; ++round) {
        const std::string regex = "(?m)" + random_expression(random, 3, Features::all).spelling;
        const Scanner scanner{parse_regex(regex)};
        const std::string text = random.text({"a", "b", " ", "é", "\n", "\r\n"}, random.below(200));
        std::vector<std::string_view> expected;
        for (std::string_view rest = text; !rest.empty();) {
            const std::string_view line = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(std::min(rest.size(), line.size() + 1));
            if (scanner.accepts(line.substr(0, line.find('\r')))) expected.push_back(line);
        }
        INFO(regex);
        REQUIRE(scanner.accepted_lines(text) == expected);
        accepted += expected.size();
    }
    CHECK(accepted > 500);
}

}  // namespace
}  // namespace nerode::test
