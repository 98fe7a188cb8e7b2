// Between automata over characters and automata over their UTF-8 bytes.

#include <array>
#include <map>

#include "nerode/automata/convert.hpp"
#include "nerode/automata/set_nfa_builder.hpp"
#include "nerode/automata/utf8_graph.hpp"

namespace nerode {
namespace {

using SetsByTarget = std::map<State, RangeSet>;

/// All that leads from `state` to each target.
SetsByTarget sets_from(const Nfa& nfa, State state) {
    SetsByTarget sets;
    for (const auto [symbol, target] : nfa.symbol_moves(state)) {
        sets[target] = sets[target] | nfa.alphabet().members(symbol);
    }
    return sets;
}

/// The same automaton, when its unit makes no difference.
Nfa with_unit(const Nfa& ascii, Unit unit) {
    Nfa copy = ascii;
    copy.set_alphabet({unit, ascii.alphabet().classes()});
    return copy;
}

/// Follows the byte paths out of a state to find the characters that they spell. What lies behind a
/// state in the middle of a character is worked out once.
class Decoder {
public:
    explicit Decoder(const Nfa& nfa) : nfa_{nfa} {}

    [[nodiscard]] bool has_failed() const { return has_failed_; }

    SetsByTarget characters_from(State state) {
        const std::array<RangeSet, 4> lengths{{{{0, 0x7F}},
                                               {{0x80, 0x7FF}},
                                               {{0x800, 0xD7FF}, {0xE000, 0xFFFF}},
                                               {{0x10000, 0x10FFFF}}}};
        constexpr std::array<Range, 4> leads{{{0, 0x7F}, {0xC0, 0xDF}, {0xE0, 0xEF}, {0xF0, 0xFF}}};
        SetsByTarget characters;
        for (const auto& [next, bytes] : sets_from(nfa_, state)) {
            expect((bytes & RangeSet{continuations}).empty());
            for (std::size_t rest = 0; rest < leads.size(); ++rest) {
                for (const auto& [target, values] : values_of(bytes, leads[rest], next, rest)) {
                    expect((values - lengths[rest]).empty());
                    characters[target] = characters[target] | values;
                }
            }
        }
        return characters;
    }

private:
    static constexpr Range continuations{0x80, 0xBF};

    void expect(bool condition) { has_failed_ = has_failed_ || !condition; }

    /// The numbers that one of `bytes` within `digits` spells, with `rest` more bytes from `next`.
    SetsByTarget values_of(const RangeSet& bytes, Range digits, State next, std::size_t rest) {
        const RangeSet used = bytes & RangeSet{digits};
        if (used.empty()) return {};
        SetsByTarget values;
        for (const auto& [target, suffixes] : suffixes_from(next, rest)) {
            std::vector<Range> ranges;
            for (const auto [first, last] : used.ranges()) {
                for (char32_t byte = first; byte <= last; ++byte) {
                    const char32_t base = (byte - digits.first) << (6 * rest);
                    for (const Range range : suffixes.ranges()) {
                        ranges.push_back({base + range.first, base + range.last});
                    }
                }
            }
            values[target] = RangeSet{std::move(ranges)};
        }
        return values;
    }

    const SetsByTarget& suffixes_from(State state, std::size_t length) {
        const auto [place, is_new] = suffixes_.try_emplace({state, length});
        SetsByTarget& suffixes = place->second;
        if (is_new && length == 0) suffixes[state] = RangeSet::of(0);
        if (!is_new || length == 0) return suffixes;

        expect(nfa_.label(state) == Label::none && nfa_.empty_moves(state).empty());
        for (const auto& [next, bytes] : sets_from(nfa_, state)) {
            expect((bytes - RangeSet{continuations}).empty());
            for (const auto& [target, values] : values_of(bytes, continuations, next, length - 1)) {
                suffixes[target] = suffixes[target] | values;
            }
        }
        return suffixes;
    }

    const Nfa& nfa_;
    std::map<std::pair<State, std::size_t>, SetsByTarget> suffixes_;
    bool has_failed_ = false;
};

/// The characters from each state that lies between two, or nothing if there is no such view.
std::optional<std::map<State, SetsByTarget>> decode_all(const Nfa& bytes, const Budget& budget) {
    Decoder decoder{bytes};
    std::map<State, SetsByTarget> decoded;
    std::vector<State> pending;
    std::size_t held = 0;
    for (const StateSet& start : bytes.starts()) {
        pending.insert(pending.end(), start.begin(), start.end());
    }
    while (!pending.empty()) {
        const State state = pending.back();
        pending.pop_back();
        if (decoded.contains(state)) continue;
        for (const auto& [target, characters] : decoded[state] = decoder.characters_from(state)) {
            pending.push_back(target);
            held += 400 + characters.ranges().size_bytes();
        }
        for (const Move move : bytes.empty_moves(state)) pending.push_back(move.target);
        if (decoder.has_failed()) return std::nullopt;
        budget.require(held, "reading the automaton as characters");
    }
    return decoded;
}

}  // namespace

Nfa to_bytes(const Nfa& characters, const Budget& budget) {
    if (characters.alphabet().unit() == Unit::byte) return characters;
    if (characters.alphabet().is_ascii()) return with_unit(characters, Unit::byte);

    SetNfaBuilder bytes;
    for (const State state : characters.states()) bytes.add_state(characters.label(state));
    for (const StateSet& start : characters.starts()) bytes.add_start(start);
    for (const State source : characters.states()) {
        for (const Move move : characters.empty_moves(source)) {
            bytes.add_move(source, move.symbol, move.target);
        }
        for (const auto& [target, members] : sets_from(characters, source)) {
            const Utf8Graph graph = utf8_graph(members);
            std::vector<State> states{target};
            for (std::size_t node = 1; node < graph.nodes.size(); ++node) {
                states.push_back(node + 1 == graph.nodes.size() ? source : bytes.add_state());
                for (const auto& branch : graph.nodes[node]) {
                    bytes.add_move(states[node], bytes.intern(branch.bytes), states[branch.target]);
                }
            }
        }
        budget.require(8 * bytes.bytes(), "the automaton over bytes");
    }
    return std::move(bytes).build(Unit::byte, budget);
}

std::optional<CharacterNfa> to_characters(const Nfa& bytes, const Budget& budget) {
    IdVector<State, State> originals;
    if (bytes.alphabet().is_ascii()) {
        for (const State state : bytes.states()) originals.add(state);
        return CharacterNfa{with_unit(bytes, Unit::character), std::move(originals)};
    }
    const auto decoded = decode_all(bytes, budget);
    if (!decoded) return std::nullopt;

    SetNfaBuilder characters;
    IdVector<State, State> numbers(bytes.size());
    for (const auto& [state, sets] : *decoded) {
        numbers[state] = originals.add(state);
        characters.add_state(bytes.label(state));
    }
    for (const auto& [state, sets] : *decoded) {
        for (const auto& [target, members] : sets) {
            characters.add_move(numbers[state], characters.intern(members), numbers[target]);
        }
        for (const Move move : bytes.empty_moves(state)) {
            characters.add_move(numbers[state], move.symbol, numbers[move.target]);
        }
    }
    for (StateSet start : bytes.starts()) {
        for (State& state : start) state = numbers[state];
        characters.add_start(std::move(start));
    }
    return CharacterNfa{std::move(characters).build(Unit::character, budget), std::move(originals)};
}

}  // namespace nerode
