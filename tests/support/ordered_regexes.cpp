#include "support/ordered_regexes.hpp"

namespace nerode::test {
namespace {

TwoSpellings between(const std::string& before, const TwoSpellings& inner,
                     const std::string& after) {
    return {before + inner.ours + after, before + inner.re2 + after};
}

TwoSpellings random_ordered_atom(Random& random) {
    if (random.one_in(25)) {
        return random.pick<TwoSpellings>(
            {{"(?~a)", "(?-U:[^a]*)"}, {"(?~ab)", "(?-U:(?:[^a]|a+[^ab])*a*)"}});
    }
    const std::string atom =
        random.one_in(8)
            ? random.pick<std::string>({"", "", "\\A", "\\z", "(?m:^)", "(?m:$)", "\\b", "\\B"})
            : random.pick<std::string>({"a", "a", "b", "ab", " ", "é", ".", "[ab]", "[^a]", "\\s"});
    return {atom, atom};
}

}  // namespace

TwoSpellings random_ordered_regex(Random& random, std::size_t depth) {
    if (depth == 0 || random.one_in(8)) return random_ordered_atom(random);
    const TwoSpellings first = random_ordered_regex(random, depth - 1);
    if (random.one_in(10)) return between(random.one_in(3) ? "(?U:" : "(", first, ")");
    if (random.one_in(3)) {
        const auto repeat =
            random.pick<std::string>({"*", "*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}"});
        return between("(", first, ")" + repeat + (random.one_in(2) ? "?" : ""));
    }
    const TwoSpellings second = random_ordered_regex(random, depth - 1);
    if (!random.one_in(3)) return {first.ours + second.ours, first.re2 + second.re2};
    return between(random.one_in(2) ? "(" : "(?:",
                   {first.ours + '|' + second.ours, first.re2 + '|' + second.re2}, ")");
}

}  // namespace nerode::test
