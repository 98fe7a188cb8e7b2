#pragma once

#include <map>
#include <optional>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/lexicon/lexicon.hpp"

namespace nerode {

enum class RowId : std::uint32_t { none = UINT32_MAX };

/// The first frames are the entries, in order. Second frames of modes follow.
enum class FrameId : std::uint32_t { none = UINT32_MAX };

/// The fused table of engine/tables.hpp, before its rows are sorted and numbered.
struct FusedAutomaton {
    enum class Role : std::uint8_t { error, opening, inner, entry };

    struct Row {
        State state;
        FrameId frame;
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
    std::vector<RowId> entries;  ///< By frame and context.
    IdVector<FrameId, Entry> frames;
    /// After an action that changes the frame.
    std::map<std::pair<FrameId, ActionId>, FrameId> jumps;

    [[nodiscard]] RowId target(RowId row, std::size_t column) const {
        return moves[index(row) * columns.size() + column];
    }
};

/// A search from the entries finds the rows, so a state gets only the copies that can occur.
/// The cost is linear in the size of the table.
[[nodiscard]] FusedAutomaton fuse(const Dfa& dfa, const Lexicon& lexicon, const Budget& budget);

}  // namespace nerode
