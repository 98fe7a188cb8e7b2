#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <vector>

#include "nerode/engine/kernels.hpp"
#include "nerode/engine/lanes.hpp"
#include "nerode/engine/tables.hpp"

namespace nerode::engine {

// Faster steps, for full blocks
//
// Loads and stores are what limits lanes. For two bytes, a table as it is shipped takes five loads,
// or nine if it is compact. Each of the three ways here takes three. Two of them need a table that
// is too big to ship, which a scanner makes only if its input is long enough to pay for it.

/// Makes the compiler finish an address now. It would add the row first, and so wait longer for it.
template <class Cell>
const Cell* settled(const Cell* column) {
#if defined(__GNUC__)
    __asm__("" : "+r"(column));
#endif
    return column;
}

/// For cells in which `wide_columns` has left the columns of their bytes.
struct ColumnSteps {
    const std::uint16_t* moves;

    std::size_t operator()(std::size_t row, const char* /*text*/, std::uint16_t* cells) const {
        std::uint32_t columns = 0;
        std::memcpy(&columns, cells, sizeof columns);
        row = cells[0] = settled(moves + (columns & 0xFFFFU))[row];
        return cells[1] = settled(moves + (columns >> 16U))[row];
    }
};

/// A cell for every row and byte, in place of compact moves.
struct ByteMoves {
    const std::uint16_t* cells;

    std::size_t operator()(std::size_t row, std::size_t byte) const {
        return settled(cells + byte)[row << 8U];
    }
};

/// A column for every pair of classes, whose cells hold both rows and so need only one store.
struct PairSteps {
    const std::uint16_t* column_of;  // by pair of bytes, in steps of four cells
    const std::uint16_t* cells;

    std::size_t operator()(std::size_t row, const char* text, std::uint16_t* out) const {
        std::uint32_t both = 0;
        std::memcpy(&both, settled(cells + 4 * std::size_t{column_of[load_pair(text)]}) + 2 * row,
                    sizeof both);
        std::memcpy(out, &both, sizeof both);
        return is_little_endian() ? both >> 16U : both & 0xFFFFU;
    }
};

/// Steps full blocks in the fastest way, and owns the expanded table if that needs one.
class BlockStepper {
public:
    /// Expands the table once, if its expanded form has at most `max_cells`.
    template <class Table>
    void expand(const Table& table, std::size_t max_cells) {
        const std::size_t rows = table.rows.count;
        if (has_tried_ || rows > most_rows) return;
        if constexpr (Table::is_dense) {
            const std::size_t pair_cells = 2 * rows * table.class_count * table.class_count;
            // Pairs gain less for each cell, and so must wait for twice the input.
            has_tried_ = pair_cells <= 8 * pair_count && 2 * (pair_count + pair_cells) <= max_cells;
            if (has_tried_ && !make_pairs(table)) cells_ = {};
        } else {
            has_tried_ = 256 * rows <= max_cells;
            if (has_tried_) make_bytes(table);
        }
    }

    template <class Table>
    void step(const Table& table, [[maybe_unused]] Kernels kernels, std::string_view text,
              const LaneRows<8>& rows, typename Table::Row* cells) const {
        [[maybe_unused]] const std::uint16_t* const expanded = cells_.data();
        if constexpr (!Table::is_dense) {
            if (!cells_.empty()) {
                return step_lanes(SingleSteps<ByteMoves>{{expanded}}, text, rows, cells);
            }
        } else if constexpr (sizeof(*cells) == 2) {
            if (!cells_.empty()) {
                return step_lanes(PairSteps{expanded, expanded + pair_count}, text, rows, cells);
            }
            if (kernels == Kernels::avx512 && table.rows.count * table.class_count <= 65536) {
                wide_columns(table.classes, static_cast<std::uint16_t>(table.rows.count),
                             text.data(), full_block, cells);
                return step_lanes(ColumnSteps{table.moves}, text, rows, cells);
            }
        }
        step_lanes(SingleSteps<decltype(table.mover())>{table.mover()}, text, rows, cells);
    }

private:
    static constexpr std::size_t most_rows = 4096;  // which take 2 MB
    static constexpr std::size_t pair_count = 65536;

    template <class Table>
    void make_bytes(const Table& table) {
        const auto move = table.mover();
        cells_.resize(256 * std::size_t{table.rows.count});
        for (std::size_t at = 0; at < cells_.size(); ++at) {
            cells_[at] = static_cast<std::uint16_t>(move(at / 256, at % 256));
        }
    }

    /// Many pairs of classes have the same column, and share it. False if there are still too many.
    template <class Table>
    bool make_pairs(const Table& table) {
        const std::size_t rows = table.rows.count;
        const std::size_t classes = table.class_count;
        const std::size_t size = (rows + 1) / 2 * 4;  // of a column
        cells_.assign(pair_count + 4 * pair_count + size, 0);
        std::uint16_t* const columns = &cells_[pair_count];
        std::vector<std::uint16_t> starts(classes * classes);
        std::array<std::uint16_t, 4096> by_hash{};  // a clash only leaves a column unshared
        std::size_t used = 0;
        for (std::size_t pair = 0; pair < starts.size(); ++pair) {
            if (used >= 4 * pair_count) return false;
            const auto* const first = table.moves + pair / classes * rows;
            const auto* const second = table.moves + pair % classes * rows;
            std::size_t hash = 0;
            for (std::size_t row = 0; row < rows; ++row) {
                columns[used + 2 * row] = static_cast<std::uint16_t>(first[row]);
                columns[used + 2 * row + 1] = static_cast<std::uint16_t>(second[first[row]]);
                hash = 31 * hash + first[row] + 1009 * std::size_t{second[first[row]]};
            }
            std::uint16_t& twin = by_hash[hash % 4093];
            if (used == 0 || std::memcmp(columns + 4 * twin, columns + used, 2 * size) != 0) {
                twin = static_cast<std::uint16_t>(used / 4);
                used += size;
            }
            starts[pair] = twin;
        }
        for (std::size_t pair = 0; pair < pair_count; ++pair) {
            cells_[pair] =
                starts[table.classes[first_of(pair)] * classes + table.classes[second_of(pair)]];
        }
        return true;
    }

    bool has_tried_ = false;
    std::vector<std::uint16_t> cells_;
};

}  // namespace nerode::engine
