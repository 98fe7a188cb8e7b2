#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "nerode/engine/lanes.hpp"
#include "nerode/engine/quotes.hpp"

namespace nerode::engine {

/// Guesses the rows in which lanes start. The first guess is that a token starts there.
///
/// A lane that starts inside a string is then inside out: it takes strings for code, and code for
/// strings. Its true row becomes the second guess, and the next blocks choose between the two. If
/// that row is a string's and there are vectors, they count its quotes. If not, each lane tries
/// both guesses on a few bytes, to take the one that meets no error.
class Guesses {
public:
    std::size_t first = 0;
    std::size_t second = 0;  // 0 if there is none

    /// For lanes of `length` bytes, of which the first starts in the row `entry`.
    template <std::size_t count, class Table>
    LaneRows<count> first_rows(const Table& table, std::string_view text, std::size_t entry,
                               std::size_t length) {
        LaneRows<count> rows{entry};
        bool is_inside = false;
        for (std::size_t lane = 1, at = length; lane < count; ++lane, at += length) {
            if (blocks_to_count_ > 0) {
                is_inside = is_inside != has_odd_quotes(quote_, text.data(), at - length, at);
                rows[lane] = is_inside ? quoted_ : first;
            } else {
                rows[lane] = second == 0 ? first : likelier(table, text.substr(at, length));
            }
        }
        forget_unused(rows);
        return rows;
    }

    /// A lane with the first guess has been inside out, and should have started in `row`.
    template <class Table>
    void learn(const Table& table, std::size_t row) {
        if (may_count_quotes && row != second && row != quoted_) {
            if (const Quote quote = quote_of(table, first, row); quote.length != 0) {
                quote_ = quote;
                quoted_ = row;
            }
        }
        if (row == quoted_ && quote_.length != 0) blocks_to_count_ = patience;
        second = row;
    }

private:
    /// Counting stops after this many blocks in which no lane starts in a string. By then it has
    /// cost about as much as one block of wrong guesses.
    static constexpr std::size_t patience = 6;

    template <class Rows>
    void forget_unused(const Rows& rows) {
        const auto is_used = [&](std::size_t row) {
            return std::find(rows.begin(), rows.end(), row) != rows.end();
        };
        if (!is_used(second)) second = 0;
        if (blocks_to_count_ > 0) {
            blocks_to_count_ = is_used(quoted_) ? patience : blocks_to_count_ - 1;
        }
    }

    /// Runs both guesses over a few bytes, and drops the one that last met an error.
    template <class Table>
    [[nodiscard]] std::size_t likelier(const Table& table, std::string_view lane) const {
        std::size_t best = first;
        std::size_t from_first = first;
        std::size_t from_second = second;
        for (const char byte : lane.substr(0, 32)) {
            from_first = table.step(from_first, byte);
            from_second = table.step(from_second, byte);
            best = from_first < table.rows.first_opening ? second : best;
            best = from_second < table.rows.first_opening ? first : best;
        }
        return best;
    }

    Quote quote_;
    std::size_t quoted_ = 0;  // the row between two such quotes
    std::size_t blocks_to_count_ = 0;
};

}  // namespace nerode::engine
