#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "nerode/engine/kernels.hpp"
#include "nerode/engine/lanes.hpp"
#include "nerode/engine/speculation.hpp"
#include "nerode/engine/tables.hpp"
#include "nerode/engine/window.hpp"

namespace nerode::engine {

/// The rows after each byte of a block of input.
template <class Table>
class Block {
public:
    using Row = typename Table::Row;

    /// Past its end the block has this many cells that open no token.
    static constexpr std::size_t padding = 64;

    // Only one cell: clearing all would slow short input, and copying none draws a warning.
    Block() { short_[0] = 0; }

    [[nodiscard]] std::size_t first() const { return first_; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t end() const { return first_ + size_; }

    /// A cell holds `row << shift()`.
    [[nodiscard]] const Row* cells() const { return long_.empty() ? short_.data() : long_.data(); }
    [[nodiscard]] unsigned shift() const { return shift_; }
    [[nodiscard]] std::size_t row_at(std::size_t position) const {
        return std::size_t{cells()[position - first_]} >> shift_;
    }
    [[nodiscard]] const MarkLimits& limits() const { return limits_; }

    [[nodiscard]] bool holds(std::size_t position) const { return position - first_ < size_; }

    void clear() { first_ = size_ = 0; }

    /// Takes `size` bytes, from a token that starts at `position` in the row `entry`.
    void fill(const Table& table, const Tuning& tuning, const Window& window, std::size_t position,
              std::size_t size, std::size_t entry, std::size_t guess) {
        first_ = position;
        size_ = size;
        prepare(table, tuning, window.end);
        Row* const cells = long_.empty() ? short_.data() : long_.data();
        const std::string_view text{window.at(position), window.end - position};
        Speculation<Table>{table, tuning, large_, text, cells, guess, rival_}.run(entry, size_);
        std::fill_n(cells + size_, padding, Table::special);
    }

private:
    void prepare(const Table& table, const Tuning& tuning, std::size_t input_size) {
        if (size_ + padding > std::max(short_.size(), long_.size())) long_.resize(size_ + padding);
        const RowRanges& rows = table.rows;
        large_.grow(table, tuning.free_cells + input_size / 4);
        shift_ = large_.shift();
        limits_ = {(rows.first_inner - 1) << shift_, rows.first_skipped << shift_,
                   (rows.end_skipped - rows.first_skipped) << shift_};
    }

    std::size_t first_ = 0;
    std::size_t size_ = 0;
    unsigned shift_ = 0;
    MarkLimits limits_{};
    std::size_t rival_ = 0;
    LargeTable large_;
    std::vector<Row> long_;
    std::array<Row, 1024> short_;  // so that short input needs no allocation
};

}  // namespace nerode::engine
