// The tables of `nerode lex`. lex_runtime/matching.c reads them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/checks.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/lexicon/rule_dfa.hpp"

namespace nerode {

/// Whether an action can pass its text on to the next best rule, with `REJECT`.
enum class Rejection { never, possible };

/// Whether rows are stored by their exceptions to a default row, or all in full, as for `-Cf`.
enum class TableForm { compact, dense };

struct LexTables {
    using Cells = std::vector<std::uint32_t>;

    /// A column with no moves, at which NUL stops the fast loop.
    static constexpr std::uint32_t stop_column = 0;
    /// Has the rule, or the place of its list in `rule_lists` if there is that.
    static constexpr std::uint32_t accept_column = 1;
    static constexpr std::uint32_t first_move_column = 2;
    /// In a sparse row, the place of the stop column has the default row.
    static constexpr std::uint32_t default_column = 0;

    /// How to find the end of a token before trailing context. A length is -1 if it varies.
    struct TrailingContext {
        std::int64_t head_length;
        std::int64_t tail_length;
        std::uint32_t head_row;
        std::uint32_t tail_row;
    };

    std::array<std::uint32_t, 256> column_of{};  ///< By byte.
    std::uint32_t nul_column = stop_column;      ///< For a NUL in the text.
    std::uint32_t columns = 0;

    /// Dense rows, sparse rows and leaves. A row is known by its offset, and the first is dead.
    Cells cells;
    std::uint32_t first_sparse_row = 0;
    std::uint32_t first_leaf = 0;
    /// For each cell of the sparse rows, the column whose move it holds, or else `accept_column`.
    Cells column_at;
    std::size_t rows = 0;

    Cells starts;      ///< By condition, and if `sees_line_starts` then by whether a line starts.
    Cells rule_lists;  ///< Each ends in 0.
    bool sees_line_starts = false;

    // By rule:
    Cells may_span_lines;
    Cells trailing_context_of;  ///< From 1, or 0.
    std::vector<TrailingContext> trailing_contexts;

    /// As the emitter declares them.
    [[nodiscard]] std::size_t bytes() const;
};

/// Of the narrowest C type that holds all the values: 1, 2 or 4.
[[nodiscard]] std::size_t cell_bytes(std::span<const std::uint32_t> cells);

/// The DFA to minimize for the tables. Where a match can be rejected, its states must differ by all
/// their rules and not only by the winner, so the label `l` then stands for `subsets.matches[l]`.
[[nodiscard]] Dfa labelled_for_lex(const RuleDfa& subsets, Rejection rejection);

/// `minimal` is `labelled_for_lex`, minimized. In lex each rule has an action of its own, of the
/// same number. The tables count rules from 1.
[[nodiscard]] LexTables pack_for_lex(const Dfa& minimal, const RuleDfa& subsets,
                                     Rejection rejection, TableForm form,
                                     const Budget& budget = {});

/// Checks every number of the tables, read as the runtime reads them, against `subsets`.
[[nodiscard]] std::optional<Fault> check_lex_tables(const RuleDfa& subsets, Rejection rejection,
                                                    const LexTables& tables);

}  // namespace nerode
