// Runs the table over a whole text. The fused table never stops, so a stretch of text needs no
// branch: the least row that it passed tells afterwards whether the DFA had no move.
//
// Each step waits for the load of the one before. So a long text is read in lanes, whose loads
// overlap, as in the scanner. A lane guesses its first row, by reading a few
// bytes before its own from the row that is known. One whose guess was wrong is read again.

#pragma once

#include <algorithm>
#include <array>
#include <utility>

#include "nerode/engine/search.hpp"

namespace nerode::engine {

struct Passage {
    std::size_t row;
    std::size_t least = SIZE_MAX;

    template <class Table>
    void step(const Table& table, char byte) {
        row = table.step(row, byte);
        least = std::min(least, row);
    }

    template <class Table>
    void read(const Table& table, std::string_view text) {
        for (const char byte : text) step(table, byte);
    }
};

inline constexpr std::size_t passage_count = 4;
/// Both have many divisors, so that a guess also holds in a text of fixed-width fields.
inline constexpr std::size_t passage_length = 240;
inline constexpr std::size_t run_up = 24;

template <class Table>
Passage read_in_lanes(const Table& table, Passage known, const char* text) {
    const auto step_all = [&](std::array<Passage, passage_count>& passages, const char* at) {
#pragma GCC unroll 4
        for (std::size_t lane = 0; lane < passage_count; ++lane) {
            passages[lane].step(table, at[lane * passage_length]);
        }
    };
    // For the first lane, the run-up is part of the text.
    std::array<Passage, passage_count> passages{known, known, known, known};
    for (std::size_t i = 0; i < run_up; ++i) step_all(passages, text + i);
    const std::array<Passage, passage_count> guesses = passages;
    for (Passage& passage : passages) passage.least = SIZE_MAX;
    for (std::size_t i = run_up; i < run_up + passage_length; ++i) step_all(passages, text + i);

    known = guesses.front();
    for (std::size_t lane = 0; lane < passage_count; ++lane) {
        if (guesses[lane].row == known.row) {
            known = {passages[lane].row, std::min(known.least, passages[lane].least)};
        } else {
            known.read(table, {text + run_up + lane * passage_length, passage_length});
        }
    }
    return known;
}

/// As `action_for_whole` from the entry for searching, for a text that is not empty.
template <class Table>
std::uint32_t action_by_lanes(const Table& table, std::string_view text) {
    const std::size_t entry = table.entry_row(table.search_entry, Context::edge);
    Passage passage{table.step(entry, text.front())};
    if (table.ends_token(entry, passage.row)) return table.first_failure;

    constexpr std::size_t short_stretch = 16;
    constexpr std::size_t long_stretch = run_up + passage_count * passage_length;
    const char* const end = text.data() + text.size();
    for (const char* at = text.data() + 1; at != end;) {
        const std::size_t size = std::min(short_stretch, static_cast<std::size_t>(end - at));
        const std::size_t first_row = passage.row;
        passage.read(table, {std::exchange(at, at + size), size});
        if (passage.least < table.rows.first_inner) return table.first_failure;

        // A stretch that ends in the row in which it began may be in a loop.
        if (passage.row == first_row) {
            at = skip_loop(best_kernels(), table, first_row, at, end);
        }
        if (static_cast<std::size_t>(end - at) > long_stretch) {
            passage = read_in_lanes(table, passage, std::exchange(at, at + long_stretch));
        }
    }
    return table.action(passage.row, Context::edge);
}

/// `matches_whole`, but faster, since it need not be `constexpr`. Generated code does not have it.
template <class Table>
bool is_whole_match(const Table& table, std::string_view text) {
    if (text.empty()) return matches_whole(table, text);
    const std::uint32_t found = action_by_lanes(table, text);
    return table.accepts(found) && (table.actions[found].head == 0 || matches_whole(table, text));
}

}  // namespace nerode::engine
