#pragma once

#include <optional>
#include <string>
#include <vector>

#include "nerode/automata/ids.hpp"
#include "nerode/automata/range_set.hpp"

namespace nerode {

/// What one move of an automaton reads.
enum class Unit { byte, character, name };

/// Every byte or every character.
[[nodiscard]] RangeSet universe(Unit unit);

/// Under `option lenient`, a set of characters may have this member too. It stands for any byte
/// that is not UTF-8, and is encoded as one such byte.
constexpr char32_t invalid_byte = 0x110000;
constexpr char32_t invalid_byte_form = 0xFF;

/// Says what each symbol stands for: a class of bytes, a class of characters, or a name.
/// Classes are disjoint. What lies in none of them has no move in any state.
class Alphabet {
public:
    Alphabet() = default;
    Alphabet(Unit unit, const std::vector<RangeSet>& classes);
    explicit Alphabet(const std::vector<std::string>& names);

    [[nodiscard]] Unit unit() const { return unit_; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] Ids<Symbol> symbols() const { return Ids<Symbol>{size_}; }

    /// Whether it has only ASCII, where bytes and characters are the same.
    [[nodiscard]] bool is_ascii() const;

    /// For an alphabet of bytes or characters.
    [[nodiscard]] const RangeSet& members(Symbol symbol) const { return classes_[symbol]; }
    [[nodiscard]] std::vector<RangeSet> classes() const;
    [[nodiscard]] std::optional<Symbol> symbol_of(char32_t member) const;
    /// The symbols of `set`, which must be a union of whole classes.
    [[nodiscard]] std::vector<Symbol> symbols_in(const RangeSet& set) const;

    /// For an alphabet of names.
    [[nodiscard]] const std::string& name(Symbol symbol) const { return names_[symbol]; }

    bool operator==(const Alphabet&) const = default;

private:
    Unit unit_ = Unit::byte;
    std::size_t size_ = 0;
    IdVector<Symbol, RangeSet> classes_;
    IdVector<Symbol, std::string> names_;
};

/// The symbols with letters and digits first. Searches try them in this order, so that the
/// examples which they find are easy to read.
[[nodiscard]] std::vector<Symbol> readable_order(const Alphabet& alphabet);

/// The most readable text that `word` stands for. Names are joined by spaces.
[[nodiscard]] std::string spell(const Alphabet& alphabet, const Word& word);

}  // namespace nerode
