#pragma once

#include <cstddef>
#include <cstdint>

#include "nerode/engine/tables.hpp"

namespace nerode::engine {

// Compact moves
//
// Most rows of a large table differ from some other in a few cells, as a keyword's prefix does from
// a name. So only some default rows are stored whole, and every row has a default and exceptions.
// The exceptions of all rows are slid into one another (row displacement: Tarjan and Yao, 1979).
//
//     shapes[row]          first slot << 8 | default
//     slots[first + class] next row << 8 | class       an exception, if the class is the same
//
// Rows with different exceptions have different first slots, so the class tells whose a slot is.
// Unlike flex's chains of defaults, a step always takes the same few loads and no branch.

template <class Row>
struct CompactMoves {
    const std::uint8_t* classes;
    const Row* defaults;  // row after row
    const std::uint32_t* shapes;
    const std::uint32_t* slots;
    std::size_t class_count;

    constexpr std::size_t operator()(std::size_t row, std::size_t byte) const {
        const std::size_t column = classes[byte];
        const std::size_t shape = shapes[row];
        const std::size_t slot = slots[(shape >> 8U) + column];
        const std::size_t usual = defaults[(shape & 0xFFU) * class_count + column];
        const std::size_t is_exception = 0 - std::size_t{(slot & 0xFFU) == column};
        return usual ^ ((usual ^ slot >> 8U) & is_exception);  // compilers would branch on `?:`
    }
};

/// Tables whose `moves` and `columns` have given way to compact moves.
template <class Row, class Index>
struct CompactTables : Tables<Row, Index> {
    static constexpr bool is_dense = false;

    const Row* defaults = nullptr;
    const std::uint32_t* shapes = nullptr;
    const std::uint32_t* slots = nullptr;

    [[nodiscard]] constexpr CompactMoves<Row> mover() const {
        return {this->classes, defaults, shapes, slots, this->class_count};
    }

    [[nodiscard]] constexpr std::size_t step(std::size_t row, char byte) const {
        return mover()(row, byte_of(byte));
    }
};

}  // namespace nerode::engine
