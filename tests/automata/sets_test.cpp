#include <bitset>

#include "nerode/automata/range_set.hpp"
#include "nerode/automata/utf8_graph.hpp"
#include "nerode/text/utf8.hpp"
#include "support/catch.hpp"
#include "support/random.hpp"

namespace nerode::test {
namespace {

RangeSet random_set(Random& random, std::size_t limit, std::size_t longest) {
    std::vector<Range> ranges;
    for (std::size_t count = random.below(5); count > 0; --count) {
        const std::size_t first = random.below(limit);
        ranges.push_back(
            {static_cast<char32_t>(first),
             static_cast<char32_t>(std::min(first + random.below(longest), limit - 1))});
    }
    return RangeSet{ranges};
}

std::bitset<64> bits_of(const RangeSet& set) {
    std::bitset<64> bits;
    for (char32_t i = 0; i < 64; ++i) bits[i] = set.contains(i);
    return bits;
}

TEST_CASE("range sets behave as sets of bits do", "[automata]") {
    Random random{13};
    for (int round = 0; round < 500; ++round) {
        const RangeSet one = random_set(random, 64, 12);
        const RangeSet other = random_set(random, 64, 12);
        REQUIRE(bits_of(one | other) == (bits_of(one) | bits_of(other)));
        REQUIRE(bits_of(one & other) == (bits_of(one) & bits_of(other)));
        REQUIRE(bits_of(one - other) == (bits_of(one) & ~bits_of(other)));
        REQUIRE(one.size() == bits_of(one).count());
    }
}

TEST_CASE("members share a class when no set separates them, neighbours or not", "[automata]") {
    const std::vector<RangeSet> sets{{{'a', 'z'}}, RangeSet::of('m'), {{'0', '9'}, {'x', 'z'}}};
    CHECK(disjoint_classes(sets) ==
          std::vector<RangeSet>{
              {{'0', '9'}}, {{'a', 'l'}, {'n', 'w'}}, RangeSet::of('m'), {{'x', 'z'}}});
}

TEST_CASE("the UTF-8 graph of a set spells just its characters", "[automata]") {
    Random random{14};
    for (int round = 0; round < 100; ++round) {
        const RangeSet set =
            random_set(random, random.pick<std::size_t>({0x900, 0x11000, 0x110000}), 70000) &
            all_characters();
        const Utf8Graph graph = utf8_graph(set);
        std::vector<std::size_t> paths;
        for (const auto& branches : graph.nodes) {
            std::size_t count = paths.empty() ? 1 : 0;
            for (const auto& [bytes, target] : branches) count += bytes.size() * paths[target];
            paths.push_back(count);
        }
        REQUIRE(paths.back() == set.size());
        for (const Range range : set.ranges()) {
            for (const char32_t character : {range.first, range.last}) {
                std::size_t node = graph.nodes.size() - 1;
                for (const char byte : encode_utf8(character)) {
                    const auto branch =
                        std::ranges::find_if(graph.nodes[node], [&](const auto& each) {
                            return each.bytes.contains(static_cast<unsigned char>(byte));
                        });
                    REQUIRE(branch != graph.nodes[node].end());
                    node = branch->target;
                }
                REQUIRE(node == 0);
                REQUIRE(decode_utf8(encode_utf8(character)).value().character == character);
            }
        }
    }
}

TEST_CASE("ill-formed UTF-8 decodes to nothing", "[automata]") {
    for (const char* text : {"\x80", "\xC1\xBF", "\xE0\x9F\xBF", "\xED\xA0\x80", "\xF4\x90\x80\x80",
                             "\xF8\x88\x80\x80", "\xE2\x82", "\xC3("}) {
        CHECK_FALSE(decode_utf8(text).has_value());
    }
}

}  // namespace
}  // namespace nerode::test
