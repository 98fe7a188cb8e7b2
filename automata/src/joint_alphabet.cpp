#include "nerode/automata/joint_alphabet.hpp"

#include <algorithm>

#include "nerode/automata/interner.hpp"
#include "nerode/error.hpp"
#include "nerode/text/strings.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode {
namespace {

using SymbolsByName = std::vector<std::pair<std::string, Symbol>>;

bool has_numbers_for_names(const Alphabet& alphabet) {
    const auto is_number = [&](Symbol symbol) { return has_only_digits(alphabet.name(symbol)); };
    return alphabet.unit() == Unit::name &&
           std::ranges::all_of(readable_order(alphabet), is_number);
}

/// AT&T files have numbers for labels. Small ones are read as bytes, and must still meet large
/// ones.
SymbolsByName names_beside(const Alphabet& alphabet, const Alphabet& other) {
    constexpr std::size_t largest_class = 1000;
    const bool are_numbers = alphabet.unit() == Unit::byte && has_numbers_for_names(other);
    SymbolsByName names;
    for (const Symbol symbol : alphabet.symbols()) {
        if (alphabet.unit() == Unit::name) {
            names.emplace_back(alphabet.name(symbol), symbol);
            continue;
        }
        if (alphabet.members(symbol).size() > largest_class ||
            !(are_numbers || alphabet.unit() == Unit::character || alphabet.is_ascii())) {
            throw Error{Failure::input,
                        "an automaton over names cannot be combined with one over text"};
        }
        for (const auto [first, last] : alphabet.members(symbol).ranges()) {
            for (char32_t member = first; member <= last; ++member) {
                names.emplace_back(
                    are_numbers ? std::to_string(member == 0 ? 256 : member) : encode_utf8(member),
                    symbol);
            }
        }
    }
    return names;
}

JointAlphabet join_names(const Alphabet& left, const Alphabet& right) {
    const SymbolsByName of_left = names_beside(left, right);
    const SymbolsByName of_right = names_beside(right, left);
    Interner<Symbol, std::string> all;
    for (const auto& [name, symbol] : of_left) all.intern(name);
    for (const auto& [name, symbol] : of_right) all.intern(name);

    const JointAlphabet::SymbolMap none(all.size());
    JointAlphabet joint{
        Alphabet{std::vector<std::string>{all.values().begin(), all.values().end()}}, none, none};
    for (const auto& [name, symbol] : of_left) joint.in_left[all.intern(name)] = symbol;
    for (const auto& [name, symbol] : of_right) joint.in_right[all.intern(name)] = symbol;
    return joint;
}

JointAlphabet join_classes(const Alphabet& left, const Alphabet& right) {
    if (left.unit() != right.unit() && !left.is_ascii() && !right.is_ascii()) {
        throw Error{Failure::input,
                    "an automaton over bytes cannot be combined with one over characters"};
    }
    std::vector<RangeSet> classes = left.classes();
    for (const Symbol symbol : right.symbols()) classes.push_back(right.members(symbol));
    JointAlphabet joint{
        {left.is_ascii() ? right.unit() : left.unit(), disjoint_classes(classes)}, {}, {}};
    for (const Symbol symbol : joint.alphabet.symbols()) {
        joint.in_left.add(left.symbol_of(joint.alphabet.members(symbol).min()));
        joint.in_right.add(right.symbol_of(joint.alphabet.members(symbol).min()));
    }
    return joint;
}

Dfa translate(const Dfa& dfa, const Alphabet& alphabet, const JointAlphabet::SymbolMap& originals) {
    Dfa result{alphabet};
    result.reserve(dfa.size());
    result.set_starts(dfa.starts());
    for (const State state : dfa.states()) {
        result.add_state(dfa.label(state));
        for (const Symbol symbol : alphabet.symbols()) {
            if (const auto original = originals[symbol]) {
                result.set_move(state, symbol, dfa.next(state, *original));
            }
        }
    }
    return result;
}

}  // namespace

JointAlphabet join(const Alphabet& left, const Alphabet& right) {
    if (left == right) {
        JointAlphabet::SymbolMap same;
        for (const Symbol symbol : left.symbols()) same.add(symbol);
        return {left, same, same};
    }
    const bool has_names = left.unit() == Unit::name || right.unit() == Unit::name;
    return has_names ? join_names(left, right) : join_classes(left, right);
}

Dfa widen(const Dfa& dfa, const Alphabet& alphabet) {
    const JointAlphabet joint = join(dfa.alphabet(), alphabet);
    return translate(dfa, joint.alphabet, joint.in_left);
}

std::pair<Dfa, Dfa> align(const Dfa& left, const Dfa& right) {
    const JointAlphabet joint = join(left.alphabet(), right.alphabet());
    return {translate(left, joint.alphabet, joint.in_left),
            translate(right, joint.alphabet, joint.in_right)};
}

}  // namespace nerode
