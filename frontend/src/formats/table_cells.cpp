#include "formats/table_cells.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "mistake.hpp"

namespace nerode {
namespace {

using Text = std::string_view;
using Cells = std::vector<Text>;

constexpr char white_space = ' ';

/// With the no-break space, which tables copied from a web page have.
constexpr std::array<Text, 3> blanks{" ", "\t", "\u00A0"};

std::size_t blank_at(Text text, std::size_t at) {
    for (const Text blank : blanks) {
        if (text.substr(at).starts_with(blank)) return blank.size();
    }
    return 0;
}

/// Past the character at `at`, or past the quotes or brackets that it opens, if they are closed.
std::size_t skip_item(Text text, std::size_t at) {
    if (text[at] == '\\') return std::min(at + 2, text.size());
    const std::size_t kind = Text{"\"[{("}.find(text[at]);
    const bool stands_alone = kind > 1 && at + 1 < text.size() && text[at + 1] == '\t';
    if (kind == Text::npos || stands_alone) return at + 1;
    constexpr std::size_t deepest = 32;  // or a line of open brackets would take quadratic time
    std::size_t depth = 1;
    for (std::size_t i = at + 1; i < text.size() && depth <= deepest; ++i) {
        if (text[i] == '\\') {
            ++i;
        } else if (text[i] == "\"]})"[kind] && --depth == 0) {
            return i + 1;
        } else if (text[i] == text[at]) {
            ++depth;
        }
    }
    return at + 1;
}

Cells cut_at(Text line, char separator) {
    Cells cells;
    std::size_t first = 0;
    for (std::size_t at = 0; at < line.size();) {
        if (line[at] != separator) {
            at = skip_item(line, at);
            continue;
        }
        cells.push_back(trim_blanks(line.substr(first, at - first)));
        first = ++at;
    }
    cells.push_back(trim_blanks(line.substr(first)));
    return cells;
}

/// In the header, a bracket or a quote with blanks on both sides is a symbol. `q1, q2` is one cell.
Cells cut_at_blanks(Text line, bool is_header) {
    Cells cells;
    for (line = trim_blanks(line); !line.empty() && line[0] != '#';) {
        std::size_t end = is_header && blank_at(line, 1) > 0 && line[0] != '[' ? 1 : 0;
        const auto follows_comma = [&] {
            return end > 1 && trim_blanks(line.substr(0, end)).ends_with(',');
        };
        while (end < line.size() && (blank_at(line, end) == 0 || follows_comma())) {
            end = blank_at(line, end) > 0 ? end + blank_at(line, end) : skip_item(line, end);
        }
        cells.push_back(trim_blanks(line.substr(0, end)));
        line = trim_blanks(line.substr(end));
    }
    return cells;
}

/// CSV quotes a cell that holds a comma, or every cell.
Cells unquoted(Cells cells) {
    for (Text& cell : cells) {
        const bool is_wrapped =
            cell.size() >= 2 && cell.front() == cell.back() && (cell[0] == '"' || cell[0] == '`');
        if (is_wrapped) cell = trim_blanks(cell.substr(1, cell.size() - 2));
    }
    return cells;
}

/// Takes `->` and `*` off the front of `text`.
void take_markers(Text& text, TableCells::Row& row) {
    for (bool has_found = true; std::exchange(has_found, false);) {
        for (const Text marker : {"->", "→", "–>", "-&gt;", "=>", ">", "*", "\\*"}) {
            if (!text.starts_with(marker)) continue;
            (marker.ends_with('*') ? row.is_final : row.is_start) = has_found = true;
            text = trim_blanks(text.substr(marker.size()));
        }
    }
}

TableCells::Row row_of(const Cells& cells) {
    TableCells::Row row;
    auto cell = cells.begin();
    while (row.name.empty() && cell != cells.end()) take_markers(row.name = *cell++, row);
    row.cells.assign(cell, cells.end());
    return row;
}

bool is_rule_line(Text line) {
    return line.find_first_not_of("-:|+=,; \t\"") == Text::npos;
}

/// The table as one separator cuts it, whether or not its rows fit its header.
TableCells cut_with(const Cells& lines, char separator) {
    const auto cut = [&](std::size_t i) {
        return separator == white_space ? cut_at_blanks(lines[i], i == 0)
                                        : unquoted(cut_at(lines[i], separator));
    };
    TableCells table{cut(0), {}};
    std::size_t widest = 0;
    for (std::size_t i = 1; i < lines.size(); ++i) {
        if (is_rule_line(lines[i])) continue;
        const Cells cells = cut(i);
        table.rows.push_back(row_of(cells));
        // With separators, the header has a cell above the names, and maybe one above the markers.
        widest = std::max(widest, cells.size() - table.rows.back().cells.size());
    }
    Cells& columns = table.columns;
    if (separator == white_space) return table;
    columns.erase(columns.begin(),
                  columns.begin() + static_cast<std::ptrdiff_t>(std::min(widest, columns.size())));
    while (!columns.empty() && columns.back().empty()) columns.pop_back();
    for (TableCells::Row& row : table.rows) {
        while (row.cells.size() > columns.size() && row.cells.back().empty()) row.cells.pop_back();
    }
    return table;
}

/// Textbooks draw a line between the states and their moves.
void drop_bar(TableCells& table) {
    const auto has_bar = [](const TableCells::Row& row) {
        return !row.cells.empty() && row.cells[0] == "|" && std::ranges::count(row.cells, "|") == 1;
    };
    const auto bar = std::ranges::find(table.columns, "|");
    if (bar == table.columns.end() || !std::ranges::all_of(table.rows, has_bar)) return;
    table.columns.erase(table.columns.begin(), bar + 1);
    for (TableCells::Row& row : table.rows) row.cells.erase(row.cells.begin());
}

/// A header as long as the rows starts with a heading, unless that looks like a symbol.
void drop_heading(TableCells& table) {
    const auto is_one_short = [&](const TableCells::Row& row) {
        return row.cells.size() + 1 == table.columns.size();
    };
    if (2 * std::ranges::count_if(table.rows, is_one_short) <= std::ssize(table.rows)) return;
    const Text heading = table.columns.front();
    const bool is_symbol = heading[0] == '[' || heading.starts_with("{c") ||
                           (heading.size() == 1 && heading.find_first_of("QSq\\") == Text::npos);
    if (!is_symbol) table.columns.erase(table.columns.begin());
}

std::size_t fitting_rows(const TableCells& table) {
    if (table.columns.empty() || std::ranges::count(table.columns, Text{}) > 0) return 0;
    const auto fits = [&](const TableCells::Row& row) {
        return row.cells.size() == table.columns.size();
    };
    return static_cast<std::size_t>(std::ranges::count_if(table.rows, fits));
}

}  // namespace

Text trim_blanks(Text text) {
    while (const std::size_t size = blank_at(text, 0)) text.remove_prefix(size);
    for (std::size_t size = 0; size != text.size();) {
        size = text.size();
        for (const Text blank : blanks) {
            if (text.ends_with(blank)) text.remove_suffix(blank.size());
        }
    }
    return text;
}

Cells cut_list(Text text) {
    return cut_at(text, ',');
}

TableCells cut_table(const Cells& lines) {
    if (const Text first = trim_blanks(lines[0]);
        first.starts_with("->") || (first.starts_with("→") && first.size() > 3)) {
        throw Mistake{first, "the first line should name the symbols, but is a state's row",
                      "add a line of symbols above it; the symbol # is written [#]"};
    }
    const bool is_markdown =
        lines.size() > 1 && is_rule_line(lines[1]) && lines[1].find('|') != Text::npos;
    TableCells best = cut_with(lines, is_markdown ? '|' : white_space);
    if (!is_markdown) {
        drop_bar(best);
        drop_heading(best);
    }
    for (const char separator : {'|', '\t', ',', ';'}) {
        const bool is_framed = separator == '|' && trim_blanks(lines[0]).starts_with('|') &&
                               trim_blanks(lines.back()).starts_with('|');
        if (lines[0].find(separator) == Text::npos ||
            (fitting_rows(best) == best.rows.size() && !is_framed)) {
            continue;
        }
        TableCells other = cut_with(lines, separator);
        if (is_framed || fitting_rows(other) > fitting_rows(best)) best = std::move(other);
    }
    for (const TableCells::Row& row : best.rows) {
        if (row.name.empty()) throw Mistake{row.name, "expected the name of a state"};
        if (best.columns.empty() && cut_list(row.name).size() > 1) {
            throw Mistake{lines[0], "the first line should name the symbols",
                          "remove a title or a second heading, or put # before it"};
        }
        if (row.cells.size() == best.columns.size()) continue;
        throw Mistake{row.name,
                      fmt::format("this row has {} after its name, but the header has {}",
                                  row.cells.size() == 1 ? "1 cell"
                                                        : fmt::format("{} cells", row.cells.size()),
                                  best.columns.size()),
                      "write - for no move, and q1,q2 for several; # starts a comment, as a title "
                      "must be, so that symbol is [#]"};
    }
    return best;
}

}  // namespace nerode
