#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "nerode/engine/guesses.hpp"
#include "nerode/engine/kernels.hpp"
#include "nerode/engine/lanes.hpp"
#include "nerode/engine/stepper.hpp"
#include "nerode/engine/tables.hpp"
#include "nerode/engine/tuning.hpp"

namespace nerode::engine {

// Speculation
//
// Only the first lane knows its first row, and the others guess. Each is then repaired: redone from
// the true row, until that meets the row that the guess led to (as in Luchaup, Smith, Estan and
// Jha, 2009). The result is exact whatever the guess was, and usually the two meet within a token.
//
// They do not when a lane starts inside a string and reads all its text inside out. The rest of
// that lane is then cut into lanes again, each of which guesses the opposite of what the bad lane
// says.

template <class Table>
class Speculation {
public:
    using Row = typename Table::Row;

    /// `text` is the block and all that follows it. The guesses learn from it.
    Speculation(const Table& table, const Tuning& tuning, std::string_view text, Row* cells,
                Guesses& guesses)
        : table_{table}, tuning_{tuning}, text_{text}, cells_{cells}, guesses_{guesses} {}

    /// Fills in the cells of a full block, starting from the row `entry`.
    void run_full(std::size_t entry, const BlockStepper& stepper) {
        const LaneRows<8> rows = guesses_.first_rows<8>(table_, text_, entry, full_lane);
        stepper.step(table_, tuning_.kernels, text_, rows, cells_);
        repair_lanes(rows.data(), rows.size(), full_lane);
    }

    /// The same for a block of any size.
    void run(std::size_t entry, std::size_t size) {
        const std::size_t length = lane_length(size);
        if (length == 0) return step_alone(entry, 0, size);
        const LaneRows<4> rows = guesses_.first_rows<4>(table_, text_, entry, length);
        step_together(rows, 0, length);
        repair_lanes(rows.data(), rows.size(), length);
        step_alone(cells_[4 * length - 1], 4 * length, size);
    }

private:
    [[nodiscard]] static std::size_t lane_length(std::size_t size) { return size / 8 * 2; }

    void step_together(const LaneRows<4>& rows, std::size_t at, std::size_t length) const {
        const SingleSteps<decltype(table_.mover())> steps{table_.mover()};
        step_lanes(steps, text_.data() + at, length, rows, cells_ + at);
    }

    void step_alone(std::size_t row, std::size_t at, std::size_t end) const {
        const auto move = table_.mover();
        const char* const text = text_.data();
        for (Row* const cells = cells_; at < end; ++at) {
            cells[at] = static_cast<Row>(row = move(row, byte_of(text[at])));
        }
    }

    void repair_lanes(const std::size_t* rows, std::size_t count, std::size_t length) {
        for (std::size_t lane = 1; lane < count; ++lane) {
            const std::size_t end = (lane + 1) * length;
            // Where no lane has lately been inside out, this one may well meet at the end of its
            // line.
            const std::size_t steps = tuning_.serial_repair * (guesses_.second == 0 ? 3 : 1);
            const std::size_t stuck = repair(lane * length, end, steps);
            if (stuck == end) continue;
            if (rows[lane] == guesses_.first) guesses_.learn(table_, cells_[lane * length - 1]);
            redo_inside_out(stuck, end);
        }
    }

    /// Redoes the cells from `at` until they meet what is there. Returns `end` if they are then
    /// right up to there, or else the place that `steps` in a row have reached.
    /// Looking only every eight bytes saves the branches that the text would decide.
    std::size_t repair(std::size_t at, std::size_t end, std::size_t steps) {
        for (std::size_t done = 0; at < end && done < steps; done += 8) {
            const Row row = cells_[at - 1];
            std::size_t stop = at;
            if (done > 0 && row == cells_[at - 2] && row == cells_[at - 4]) {
                const char* const text = text_.data();
                stop = static_cast<std::size_t>(
                    skip_loop(tuning_.kernels, table_, row, text + at, text + end) - text);
            }
            if (stop - at >= 16) done = 0;  // a comment or a string, which is cheap to pass
            const std::size_t next = std::min(stop + 8, end);
            const Row old = cells_[next - 1];
            fill(at, stop, row);
            step_alone(row, stop, next);
            at = old == cells_[next - 1] ? end : next;
        }
        return at;
    }

    /// As `std::fill`, in pieces that compilers store whole.
    void fill(std::size_t at, std::size_t end, Row cell) const {
        for (; end - at >= 8; at += 8) {
            for (std::size_t i = 0; i < 8; ++i) cells_[at + i] = cell;
        }
        for (; at < end; ++at) cells_[at] = cell;
    }

    void redo_inside_out(std::size_t at, std::size_t end) {
        const std::size_t length = lane_length(end - at);
        if (length > 0) {
            LaneRows<4> rows{cells_[at - 1]};
            for (std::size_t lane = 1; lane < rows.size(); ++lane) {
                const bool said_second = cells_[at + lane * length - 1] == guesses_.second;
                rows[lane] = said_second ? guesses_.first : guesses_.second;
            }
            step_together(rows, at, length);
            for (std::size_t lane = 1; lane < rows.size(); ++lane) {
                repair(at + lane * length, at + (lane + 1) * length, SIZE_MAX);
            }
            at += rows.size() * length;
        }
        step_alone(cells_[at - 1], at, end);
    }

    const Table& table_;
    const Tuning& tuning_;
    std::string_view text_;
    Row* cells_;
    Guesses& guesses_;
};

}  // namespace nerode::engine
