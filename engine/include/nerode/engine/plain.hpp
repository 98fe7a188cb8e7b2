#pragma once

#include <cstddef>

#include "nerode/engine/kernels.hpp"
#include "nerode/engine/tables.hpp"

namespace nerode::engine {

// The plain loop
//
// It reads one token at a time with no set-up, and so suits short text and a parser that steers.
// It passes over skipped tokens, and finishes a kept one if that needs nothing but its last row and
// leaves the mode alone. Anywhere else it stops, and the `Matcher` goes on from its row.
//
// It has two forms. `read_by_table` works for any table. A generated scanner has direct code
// instead: a label for each of the rows nearest the entries, whose branches a processor predicts
// far better than the few that all rows share here.

struct PlainRun {
    const char* begin;  // of a token, after any skipped ones
    const char* at;     // its end, or where the run has stopped
    std::size_t value;  // its kind, or the row in which the run has stopped
    bool is_finished;
};

/// The entry row for the token after one that ends at `at`.
template <class Table>
std::size_t entry_after(const Table& table, std::size_t frame, std::size_t entry, const char* at) {
    return table.looks_behind ? table.entry_row(frame, byte_contexts[byte_of(at[-1])]) : entry;
}

/// Follows the DFA from `row`, which is no entry, for as long as it has moves.
template <class Table>
[[gnu::always_inline]] inline const char* follow(const Table& table, Kernels kernels,
                                                 std::size_t& row, const char* at,
                                                 const char* end) {
    const std::size_t first_inner = table.rows.first_inner;
    while (at != end) {
        const std::size_t next = table.step(row, *at);
        if (next < first_inner) break;
        ++at;
        if (next == row) at = skip_loop(kernels, table, row, at, end);
        row = next;
    }
    return at;
}

template <class Table>
PlainRun read_by_table(const Table& table, Kernels kernels, std::size_t frame, std::size_t entry,
                       const char* at, const char* end) {
    for (;; entry = entry_after(table, frame, entry, at)) {
        const char* const begin = at;
        if (at == end) return {begin, at, entry, false};
        std::size_t row = table.step(entry, *at);
        if (row < table.rows.first_opening) return {begin, at, entry, false};
        at = follow(table, kernels, row, at + 1, end);
        const std::size_t kind = table.kind_of[row];
        if (at == end || kind == Table::special ||
            table.actions[table.action(row, byte_contexts[byte_of(*at)])].jump != Jump::stay) {
            return {begin, at, row, false};
        }
        if (!table.is_skipped(row)) return {begin, at, kind, true};
    }
}

template <class Table>
[[gnu::always_inline]] inline PlainRun read_plainly(const Table& table, Kernels kernels,
                                                    std::size_t frame, std::size_t entry,
                                                    const char* at, const char* end) {
    if constexpr (Table::is_generated) {
        return Table::read_directly(table, frame, entry, at, end);
    } else {
        return read_by_table(table, kernels, frame, entry, at, end);
    }
}

}  // namespace nerode::engine
