#pragma once

#include <optional>
#include <string>
#include <vector>

#include "nerode/automata/alphabet.hpp"
#include "nerode/automata/budget.hpp"
#include "nerode/automata/interner.hpp"

namespace nerode {

/// Regexes that are simplified as they are built. Equal ones are stored once, and get the same
/// `Id`.
class Terms {
public:
    enum class Id : std::uint32_t { empty = 0 };  ///< The empty string.

    Terms(const Alphabet& alphabet, const Budget& budget);

    Id one_of(const std::vector<Symbol>& symbols);
    Id sequence(Id first, Id second);
    Id choice(Id one, Id other);
    Id star(Id body) { return repeat(body, 0, unbounded); }

    /// About the length of the text.
    [[nodiscard]] std::size_t size(Id id) const { return measures_[id].size; }
    [[nodiscard]] std::string text(Id id) const;

private:
    static constexpr std::uint32_t unbounded = UINT32_MAX;

    enum class Op { sequence, one_of, choice, repeat };
    struct Term {
        Op op;
        std::vector<Id> parts{};
        std::vector<Symbol> symbols{};
        std::uint32_t min = 1;
        std::uint32_t max = 1;
        bool operator<(const Term& other) const;
    };
    struct Measures {
        std::size_t size;
        std::size_t depth;
        bool is_nullable;
    };

    Id add(const Term& term);
    Id repeat(Id body, std::uint32_t min, std::uint32_t max);
    Id sequence_of(const std::vector<Id>& parts);
    [[nodiscard]] std::vector<Id> parts_of(Id id, Op op) const;
    /// `id` as a repeat, which may be of one copy.
    [[nodiscard]] Term as_repeat(Id id) const;
    void append(std::vector<Id>& parts, Id part);
    void add_branch(std::vector<Id>& branches, Id branch);
    std::optional<Id> merged(Id one, Id other);

    [[nodiscard]] std::string symbols_text(const std::vector<Symbol>& symbols) const;
    [[nodiscard]] std::string repeat_text(const Term& term) const;

    const Alphabet& alphabet_;
    Budget budget_;
    std::size_t bytes_ = 0;
    Interner<Id, Term> terms_;
    IdVector<Id, Measures> measures_;
};

}  // namespace nerode
