#pragma once

#include "nerode/backend/lex_tables.hpp"

namespace nerode {

/// Fills in the cells of `tables` and what describes them, and returns the row of each state.
/// The symbols of `dfa` become the columns from `LexTables::first_move_column` on, and `accepts`
/// has the cell for the accept column.
[[nodiscard]] IdVector<State, std::uint32_t> add_lex_rows(
    LexTables& tables, const Dfa& dfa, const IdVector<Label, std::uint32_t>& accepts,
    TableForm form);

}  // namespace nerode
