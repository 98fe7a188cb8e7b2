// Runs the table over a whole text. The fused table never stops, so a stretch of text needs no
// branch: the least row that it passed tells afterwards whether the DFA had no move.
//
// Each step waits for the load of the one before. So a long text is read in lanes, whose loads
// overlap, as in the scanner. A lane guesses its first row, by reading a few
// bytes before its own from the row that is known. One whose guess was wrong is read again.

#include "whole_match.hpp"

#include <algorithm>
#include <array>

#include <utility>
#include "nerode/engine/search.hpp"

namespace nerode {
namespace {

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

constexpr std::size_t lanes = 4;
/// Both have many divisors, so that a guess also holds in a text of fixed-width fields.
constexpr std::size_t lane_length = 240;
constexpr std::size_t run_up = 24;

template <class Table>
Passage read_in_lanes(const Table& table, Passage known, const char* text) {
    const auto step_all = [&](std::array<Passage, lanes>& passages, const char* at) {
#pragma GCC unroll 4
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            passages[lane].step(table, at[lane * lane_length]);
        }
    };
    // For the first lane, the run-up is part of the text.
    std::array<Passage, lanes> passages{known, known, known, known};
    for (std::size_t i = 0; i < run_up; ++i) step_all(passages, text + i);
    const std::array<Passage, lanes> guesses = passages;
    for (Passage& passage : passages) passage.least = SIZE_MAX;
    for (std::size_t i = run_up; i < run_up + lane_length; ++i) step_all(passages, text + i);

    known = guesses.front();
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        if (guesses[lane].row == known.row) {
            known = {passages[lane].row, std::min(known.least, passages[lane].least)};
        } else {
            known.read(table, {text + run_up + lane * lane_length, lane_length});
        }
    }
    return known;
}

template <class Table>
bool accepts_all(const Table& table, std::string_view text) {
    const std::size_t entry = table.entry_row(table.search_entry, engine::Context::edge);
    Passage passage{table.step(entry, text.front())};
    if (table.ends_token(entry, passage.row)) return false;

    constexpr std::size_t short_stretch = 16;
    constexpr std::size_t long_stretch = run_up + lanes * lane_length;
    const char* const end = text.data() + text.size();
    for (const char* at = text.data() + 1; at != end;) {
        const std::size_t size = std::min(short_stretch, static_cast<std::size_t>(end - at));
        const std::size_t first_row = passage.row;
        passage.read(table, {std::exchange(at, at + size), size});
        if (passage.least < table.rows.first_inner) return false;

        // A stretch that ends in the row in which it began may be in a loop.
        if (passage.row == first_row) {
            at = engine::skip_loop(engine::best_kernels(), table, first_row, at, end);
        }
        if (static_cast<std::size_t>(end - at) > long_stretch) {
            passage = read_in_lanes(table, passage, std::exchange(at, at + long_stretch));
        }
    }
    return table.accepts(table.action(passage.row, engine::Context::edge));
}

}  // namespace

bool is_whole_match(const Scanner& scanner, std::string_view text) {
    return with_tables(scanner, [&](const auto& table) {
        const bool is_plain =
            !text.empty() && data_of(scanner).lexer.lexicon.trailing_contexts.empty();
        return is_plain ? accepts_all(table, text) : engine::matches_whole(table, text);
    });
}

}  // namespace nerode
