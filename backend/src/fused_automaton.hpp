#pragma once

#include <optional>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/automata/lexicon.hpp"

namespace nerode {

enum class RowId : std::uint32_t { none = UINT32_MAX };

/// The fused table of engine/tables.hpp, before its rows are sorted and numbered.
struct FusedAutomaton {
    enum class Role : std::uint8_t { stray, opening, inner, entry };

    struct Row {
        State state;
        ModeId mode;
        Context last;  ///< Of the byte just read, where the next token depends on it.
        Role role;
        bool operator==(const Row&) const = default;
    };

    /// A class of bytes that the table treats alike.
    struct Column {
        RangeSet bytes;
        std::optional<Symbol> symbol;
        Context context;
    };

    std::vector<Column> columns;
    IdVector<RowId, Row> rows;
    std::vector<RowId> moves;    ///< Row after row.
    std::vector<RowId> entries;  ///< By entry and context.
    IdVector<ModeId, ModeId> likely_callers;
    std::size_t depth = 0;  ///< Of a breadth-first search.

    [[nodiscard]] RowId target(RowId row, std::size_t column) const {
        return moves[index(row) * columns.size() + column];
    }

    /// Exact, but for `pop`. The engine redoes those itself, so that guess decides only speed.
    [[nodiscard]] ModeId mode_after(const Action& action, ModeId mode) const {
        if (action.jump == Jump::stay) return mode;
        return action.jump == Jump::pop ? likely_callers[mode] : action.target;
    }
};

/// A search from the entries finds the rows, so a state gets only the copies that can occur.
/// The cost is linear in the size of the table.
[[nodiscard]] FusedAutomaton fuse(const Dfa& dfa, const Lexicon& lexicon, const Budget& budget);

}  // namespace nerode
