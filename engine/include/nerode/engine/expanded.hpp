#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <vector>

#include "nerode/engine/lanes.hpp"
#include "nerode/engine/tables.hpp"

namespace nerode::engine {

// Expanded tables
//
// Loads and stores are what limits lanes, and a larger table needs fewer. For two bytes, the table
// as it is shipped takes five loads, or nine if it is compact. The two forms here take three. They
// are too big to ship, so a scanner makes one if its input is long enough to pay for it.

/// Makes the compiler finish an address now. It would add the row first, and so wait longer for it.
template <class Cell>
const Cell* settled(const Cell* column) {
#if defined(__GNUC__)
    __asm__("" : "+r"(column));
#endif
    return column;
}

/// A column for every byte.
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

/// Owns the expanded table, if there is one.
class ExpandedTable {
public:
    /// Grows to the fastest form that suits the table and has at most `max_cells`.
    template <class Table>
    void grow(const Table& table, std::size_t max_cells) {
        const std::size_t rows = table.rows.count;
        if (form_ == Form::pairs || rows > most_rows || 256 * rows > max_cells) return;
        if constexpr (Table::is_dense) {
            const std::size_t pair_cells = 2 * rows * table.class_count * table.class_count;
            if (!has_tried_pairs_ && pair_cells <= 8 * pair_count &&
                pair_count + pair_cells <= max_cells) {
                has_tried_pairs_ = true;
                if (make_pairs(table)) return;
            }
        }
        if (form_ == Form::none) make_bytes(table);
    }

    /// Calls `use` with the fastest steps there are.
    template <class Table, class Use>
    void with_steps(const Table& table, Use use) const {
        if (form_ == Form::bytes) return use(SingleSteps<ByteMoves>{{cells_.data()}});
        if constexpr (Table::is_dense && sizeof(typename Table::Row) == 2) {
            if (form_ == Form::pairs) {
                return use(PairSteps{cells_.data(), cells_.data() + pair_count});
            }
        }
        use(SingleSteps<decltype(table.mover())>{table.mover()});
    }

private:
    enum class Form : std::uint8_t { none, bytes, pairs };
    static constexpr std::size_t most_rows = 4096;  // which take 2 MB
    static constexpr std::size_t pair_count = 65536;

    template <class Table>
    void make_bytes(const Table& table) {
        const auto move = table.mover();
        form_ = Form::bytes;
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
        form_ = Form::none;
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
        form_ = Form::pairs;
        return true;
    }

    bool has_tried_pairs_ = false;
    Form form_ = Form::none;
    std::vector<std::uint16_t> cells_;
};

}  // namespace nerode::engine
