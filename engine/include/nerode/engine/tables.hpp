#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "nerode/engine/context.hpp"

namespace nerode::engine {

// The fused table
//
// A row is a state of the minimal DFA, in one frame. Where the DFA has no move, the token is over,
// and the row takes the move with which the next token starts, but to a copy of its target. These
// copies are the opening rows. So the table never stops, and a token starts at each byte that leads
// to one.
//
//     0 ... error rows | opening rows | inner rows | entry rows
//                                [ skipped ]
//
// An error row is the opening row for a byte that starts no token. An entry row is where the search
// for one token begins; no move leads to it. The rows in which a skipped token ends lie together.
//
// A frame is a mode together with a guess at where its `pop` leads. Frame `m` is the mode `m`. A
// mode with two callers, such as code that is also found inside strings, has a second frame.

/// What it means for a token to end in some row.
struct Action {
    std::uint32_t kind = 0;
    bool skip = false;
    Jump jump = Jump::stay;
    std::uint32_t mode = 0;        // of the row
    std::uint32_t frame = 0;       // of the row
    std::uint32_t next_frame = 0;  // after `pop`, only a guess
    std::uint32_t head = 0;        // with trailing context, the entries for its two parts; else 0
    std::uint32_t tail = 0;
};

struct RowRanges {
    std::uint32_t first_opening;
    std::uint32_t first_skipped;
    std::uint32_t first_inner;
    std::uint32_t end_skipped;
    std::uint32_t first_entry;
    std::uint32_t count;
};

constexpr std::size_t byte_of(char character) {
    return static_cast<unsigned char>(character);
}

/// A set of bytes in the form that a byte shuffle can test: `byte` is bit `byte / 16 % 8` of the
/// element `byte % 16 + byte / 128 * 16`.
using ByteSet = std::array<std::uint8_t, 32>;

constexpr bool contains(const ByteSet& set, std::size_t byte) {
    return (set[byte % 16 + byte / 128 * 16] & 1U << (byte / 16 % 8)) != 0;
}

constexpr void insert(ByteSet& set, std::size_t byte) {
    set[byte % 16 + byte / 128 * 16] |= static_cast<std::uint8_t>(1U << (byte / 16 % 8));
}

/// The arrays of a lexer. An `Array` is a pointer here, and a vector in the compiler. `Row` is an
/// unsigned type that can number the rows, and `Index` one for the kinds, the actions and the
/// loops.
template <class Row, class Index, template <class> class Array>
struct Arrays {
    Array<std::uint8_t> classes{};  // by byte
    Array<Row> moves{};             // for each class a column: the next row, by row
    Array<Index> kind_of{};         // by row
    Array<Index> action_of{};       // by row, and if `looks_ahead` by the context after the token
    Array<Row> entries{};           // by frame, and by the context before the token
    Array<Index> loop_of{};         // by row, which of `loops` holds the bytes that keep it there
    Array<Index> end_kinds{};       // by mode, the token at the end of the input, or `error_kind`
    Array<ByteSet> loops{};
    Array<Action> actions{};
};

/// The numbers that go with the arrays.
struct Settings {
    RowRanges rows{};
    std::uint32_t class_count = 0;
    std::uint32_t first_failure = 0;  // actions from here on are those of rows that do not accept
    std::uint32_t search_entry = 0;
    std::uint32_t error_kind = 0;
    bool looks_behind = false;  // if not, the entries of a frame are all the same
    bool looks_ahead = false;
    bool is_utf8 = false;
};

template <class Element>
using Pointer = const Element*;

/// The moves of a table with a cell for every row and class. Small enough to stay in a register.
template <class Row>
struct DenseMoves {
    const Row* const* columns;  // for each byte, the column of its class

    constexpr std::size_t operator()(std::size_t row, std::size_t byte) const {
        return columns[byte][row];
    }
};

/// A view of a lexer's tables. A generated scanner derives its own, to say what it knows better.
template <class RowType, class Index = RowType>
struct Tables : Arrays<RowType, Index, Pointer>, Settings {
    using Row = RowType;
    static constexpr bool is_dense = true;
    static constexpr bool is_generated = false;  // if so, it has `instance` and `read_directly`
    static constexpr bool may_have_trailing_context = true;

    /// In `kind_of`, where a token needs more than its row: see `Tokenizer`.
    static constexpr std::size_t special = static_cast<Index>(-1);

    const Row* const* columns = nullptr;

    [[nodiscard]] constexpr DenseMoves<Row> mover() const { return {columns}; }

    [[nodiscard]] constexpr std::size_t step(std::size_t row, char byte) const {
        return columns[byte_of(byte)][row];
    }

    [[nodiscard]] constexpr std::size_t entry_row(std::size_t entry, Context before) const {
        return this->entries[4 * entry + static_cast<std::size_t>(before)];
    }

    /// Whether the move from `row` to `next` is none of the DFA's, but starts another token.
    [[nodiscard]] constexpr bool ends_token(std::size_t row, std::size_t next) const {
        return next < (row < rows.first_entry ? rows.first_inner : rows.first_opening);
    }

    [[nodiscard]] constexpr bool is_skipped(std::size_t row) const {
        return row - rows.first_skipped < rows.end_skipped - rows.first_skipped;
    }

    [[nodiscard]] constexpr std::uint32_t action(std::size_t row, Context after) const {
        return this->action_of[looks_ahead ? 4 * row + static_cast<std::size_t>(after) : row];
    }

    [[nodiscard]] constexpr std::uint32_t mode_of(std::size_t frame) const {
        return this->actions[action(entry_row(frame, Context::edge), Context::edge)].mode;
    }

    [[nodiscard]] constexpr bool accepts(std::uint32_t action) const {
        return action < first_failure;
    }
};

/// Turns a class for each byte into what `Tables::columns` wants.
template <class Row>
constexpr std::array<const Row*, 256> columns_of(const std::uint8_t* classes, const Row* moves,
                                                 std::size_t rows) {
    std::array<const Row*, 256> columns{};
    for (std::size_t byte = 0; byte < columns.size(); ++byte) {
        columns[byte] = moves + classes[byte] * rows;
    }
    return columns;
}

}  // namespace nerode::engine
