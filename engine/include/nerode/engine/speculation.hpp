#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "nerode/engine/kernels.hpp"
#include "nerode/engine/lanes.hpp"
#include "nerode/engine/steps.hpp"
#include "nerode/engine/tables.hpp"

namespace nerode::engine {

/// The choices that decide speed and never a token. Tests vary them to reach every path.
struct Tuning {
    Kernels kernels = best_kernels();
    std::size_t longest_lane = full_lane;
    std::size_t shortest_lane = 8;
    std::size_t shortest_block = 16;  // less input than this takes the plain loop,
    std::size_t long_token = 96;      // and so does input with more bytes than this for each token
    std::size_t serial_repair = 256;  // steps, after which a lane is redone in lanes of its own
    std::size_t free_cells = 0;  // of a `LargeTable`; four bytes of input pay for each further one
};

// Speculation
//
// Only the first lane knows its first row. The others guess that a token starts there, and are then
// redone from the true row until they meet their own trail (as in Luchaup, Smith, Estan and Jha,
// 2009). The result is exact whatever the guess was, and usually the two meet within a token.
//
// They do not when a lane starts inside a string and reads all its text inside out. The true row
// then becomes a rival guess, with two uses. The rest of that lane is cut into lanes again, each of
// which guesses the opposite of what the bad trail says. And the lanes of the next block try both
// guesses on a few bytes, to take the one that meets no error.

template <class Table>
class Speculation {
public:
    using Row = typename Table::Row;

    ///  `rival` is 0 if there is none, and is kept up to date.
    Speculation(const Table& table, const Tuning& tuning, const LargeTable& large,
                std::string_view text, Row* cells, std::size_t guess, std::size_t& rival)
        : table_{table},
          tuning_{tuning},
          large_{large},
          shift_{large.shift()},
          text_{text},
          cells_{cells},
          guess_{guess},
          rival_{rival} {}

    /// Fills in the first `size` cells, starting from the row `entry`.
    void run(std::size_t entry, std::size_t size) {
        const std::size_t length = lane_length(size);
        if (length == 0) return step_alone(entry, 0, size);
        LaneRows rows{entry};
        for (std::size_t lane = 1; lane < lane_count; ++lane) {
            rows[lane] = likelier_row(lane * length, length);
        }
        step_together(rows, 0, length);

        if (std::find(rows.begin(), rows.end(), rival_) == rows.end()) rival_ = 0;
        for (std::size_t lane = 1; lane < lane_count; ++lane) {
            const std::size_t end = (lane + 1) * length;
            const std::size_t stuck = repair(lane * length, end, tuning_.serial_repair);
            if (stuck == end) continue;
            if (rows[lane] == guess_) rival_ = row_before(lane * length);
            redo_inside_out(stuck, end);
        }
        step_alone(row_before(lane_count * length), lane_count * length, size);
    }

private:
    [[nodiscard]] std::size_t row_before(std::size_t at) const {
        return std::size_t{cells_[at - 1]} >> shift_;
    }

    [[nodiscard]] std::size_t lane_length(std::size_t size) const {
        const std::size_t length = size / lane_count / 4 * 4;
        return length < tuning_.shortest_lane ? 0 : length;
    }

    void step_together(LaneRows rows, std::size_t at, std::size_t length) const {
        for (std::size_t& row : rows) row <<= shift_;
        const std::string_view text{text_.data() + at, text_.size() - at};
        large_.with_steps(table_,
                          [&](auto steps) { step_lanes(steps, text, length, rows, cells_ + at); });
    }

    void step_alone(std::size_t row, std::size_t at, std::size_t end) const {
        for (; at < end; ++at) {
            row = table_.step(row, text_[at]);
            cells_[at] = static_cast<Row>(row << shift_);
        }
    }

    /// Redoes the trail from `at` until it meets what is there. Returns `end` if the trail is then
    /// right up to there, or else the place that `steps` have reached.
    /// Looking only every eight bytes saves the branches that the text would decide.
    std::size_t repair(std::size_t at, std::size_t end, std::size_t steps) {
        for (std::size_t done = 0; at < end && done < steps; done += 8) {
            const std::size_t row = row_before(at);
            std::size_t stop = at;
            if (done > 0 && cells_[at - 1] == cells_[at - 2] && cells_[at - 1] == cells_[at - 8]) {
                const char* const text = text_.data();
                stop = static_cast<std::size_t>(
                    skip_loop(tuning_.kernels, table_, row, text + at, text + end) - text);
            }
            const std::size_t next = std::min(stop + 8, end);
            const Row old = cells_[next - 1];
            fill(at, stop, cells_[at - 1]);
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
            LaneRows rows{row_before(at)};
            for (std::size_t lane = 1; lane < lane_count; ++lane) {
                rows[lane] = row_before(at + lane * length) == rival_ ? guess_ : rival_;
            }
            step_together(rows, at, length);
            for (std::size_t lane = 1; lane < lane_count; ++lane) {
                repair(at + lane * length, at + (lane + 1) * length, SIZE_MAX);
            }
            at += lane_count * length;
        }
        step_alone(row_before(at), at, end);
    }

    /// Of the guess and its rival, the one whose last error row is earlier.
    [[nodiscard]] std::size_t likelier_row(std::size_t at, std::size_t length) const {
        if (rival_ == 0) return guess_;
        std::size_t likelier = guess_;
        std::size_t from_guess = guess_;
        std::size_t from_rival = rival_;
        for (const char byte : text_.substr(at, std::min<std::size_t>(length, 48))) {
            from_guess = table_.step(from_guess, byte);
            from_rival = table_.step(from_rival, byte);
            likelier = from_guess < table_.rows.first_opening ? rival_ : likelier;
            likelier = from_rival < table_.rows.first_opening ? guess_ : likelier;
        }
        return likelier;
    }

    const Table& table_;
    const Tuning& tuning_;
    const LargeTable& large_;
    unsigned shift_;
    std::string_view text_;  // the block and all that follows it
    Row* cells_;
    std::size_t guess_;
    std::size_t& rival_;
};

}  // namespace nerode::engine
