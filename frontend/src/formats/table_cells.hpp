#pragma once

#include <string_view>
#include <vector>

namespace nerode {

/// The text of a transition table, cut into cells. All are views into the source.
struct TableCells {
    struct Row {
        bool is_start = false;
        bool is_final = false;
        std::string_view name;
        std::vector<std::string_view> cells;  ///< One for each column.
    };

    std::vector<std::string_view> columns;
    std::vector<Row> rows;
};

/// Finds out how the cells are separated: by white space, or by the tabs, commas, semicolons or
/// bars of a spreadsheet, CSV or Markdown. `lines` has no blank lines or comments. Throws a
/// `Mistake`.
[[nodiscard]] TableCells cut_table(const std::vector<std::string_view>& lines);

/// The parts of `text` between commas that are outside brackets and quotes.
[[nodiscard]] std::vector<std::string_view> cut_list(std::string_view text);

[[nodiscard]] std::string_view trim_blanks(std::string_view text);

}  // namespace nerode
