#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "nerode/automata/dfa.hpp"

namespace nerode {

/// A default row. `dead` has no moves.
enum class DefaultId : std::uint32_t { dead = 0 };

/// Which moves of a state are equal: for each symbol, the first one with the same target, or
/// `Symbol::epsilon` if there is no move.
using RowShape = std::vector<Symbol>;

/// Either targets, or a shape that a state completes with one exception for each of its targets.
using DefaultRow = std::variant<std::vector<State>, RowShape>;

/// A few whole rows, and for each state the one that it needs few exceptions to.
struct DefaultRows {
    IdVector<DefaultId, DefaultRow> rows;
    IdVector<State, DefaultId> default_of;

    /// The symbols for which the default row does not give the move of the state.
    [[nodiscard]] std::vector<Symbol> exceptions(const Dfa& dfa, State state) const;
};

/// Every state has the dead row.
[[nodiscard]] DefaultRows no_default_rows(const Dfa& dfa);

/// Chooses rows that make the table small.
[[nodiscard]] DefaultRows choose_default_rows(const Dfa& dfa);

/// Makes the state's own moves its default row.
void give_own_row(DefaultRows& defaults, const Dfa& dfa, State state);

}  // namespace nerode
