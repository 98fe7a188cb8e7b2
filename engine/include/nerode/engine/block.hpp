#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>
#include <utility>

#include "nerode/engine/speculation.hpp"
#include "nerode/engine/stepper.hpp"
#include "nerode/engine/tables.hpp"
#include "nerode/engine/tuning.hpp"
#include "nerode/engine/window.hpp"

namespace nerode::engine {

/// An array that is never cleared, which would slow short input, and that is on the heap only once
/// it is long.
template <class Cell>
class Scratch {
public:
    // NOLINTNEXTLINE(modernize-use-equals-default): that would let `{}` clear it
    Scratch() {}
    Scratch(const Scratch& other) { *this = other; }
    Scratch& operator=(const Scratch& other) {
        if (this == &other) return *this;
        resize(other.size_);
        std::copy_n(other.data_, size_, data_);
        return *this;
    }
    ~Scratch() { release(data_); }

    [[nodiscard]] Cell* data() const { return data_; }

    /// Keeps none of the cells.
    void resize(std::size_t size) {
        if (size > capacity_) {
            release(std::exchange(data_, new Cell[size]));
            capacity_ = size;
        }
        size_ = size;
    }

private:
    void release(Cell* cells) {
        if (capacity_ > short_.size()) delete[] cells;
    }

    std::array<Cell, 1088> short_;
    Cell* data_ = short_.data();
    std::size_t size_ = 0;
    std::size_t capacity_ = short_.size();
};

/// The rows after each byte of a block of input.
template <class Table>
class Block {
public:
    using Row = typename Table::Row;

    [[nodiscard]] std::size_t first() const { return first_; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool holds(std::size_t position) const { return position - first_ < size_; }

    /// Past the end there are 64 more, which open no token.
    [[nodiscard]] const Row* cells() const { return cells_.data(); }
    [[nodiscard]] std::size_t row_at(std::size_t position) const {
        return cells()[position - first_];
    }

    void clear() { first_ = size_ = 0; }

    /// Takes `size` bytes, from a token that starts at `position` in the row `entry`.
    void fill(const Table& table, const Tuning& tuning, const Window& window, std::size_t position,
              std::size_t size, std::size_t entry, std::size_t guess) {
        first_ = position;
        size_ = size;
        cells_.resize(size + padding);
        guesses_.first = guess;
        const std::string_view text{window.at(position), window.end - position};
        Speculation<Table> speculation{table, tuning, text, cells_.data(), guesses_};
        if (size == full_block) {
            // A stream that has been long so far is likely to go on.
            stepper_.expand(table,
                            tuning.free_cells + (window.is_last ? text.size() : position) / 8);
            speculation.run_full(entry, stepper_);
        } else {
            speculation.run(entry, size);
        }
        std::fill_n(cells_.data() + size, padding, static_cast<Row>(-1));
    }

private:
    static constexpr std::size_t padding = 64;

    std::size_t first_ = 0;
    std::size_t size_ = 0;
    Guesses guesses_;
    BlockStepper stepper_;
    Scratch<Row> cells_;
};

}  // namespace nerode::engine
