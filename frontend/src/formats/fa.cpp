// Gives meaning to the cells of a transition table.

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "formats/table_cells.hpp"
#include "mistake.hpp"
#include "nerode/automata/set_nfa_builder.hpp"
#include "nerode/frontend/automaton_files.hpp"
#include "nerode/text/suggest.hpp"
#include "nerode/text/utf8.hpp"
#include "regex/parser.hpp"

namespace nerode {
namespace {

using Text = std::string_view;

bool is_one_of(Text text, std::initializer_list<Text> choices) {
    return std::ranges::find(choices, text) != choices.end();
}

bool is_quoted(Text cell) {
    return cell.size() >= 2 && cell.front() == '"' && cell.back() == '"';
}

bool is_nothing(Text cell) {
    return is_one_of(cell, {"", "-", "--", "–", "—", "−", "∅", "Ø", "{}"});
}

std::string name_in(Text cell) {
    return is_quoted(cell) ? unescape(cell.substr(1, cell.size() - 2)) : std::string{cell};
}

TableToken token_in(Text cell) {
    constexpr Text skip = " -> skip";
    const std::string text = name_in(cell);
    if (!text.ends_with(skip)) return {text};
    return {text.substr(0, text.size() - skip.size()), true};
}

/// The classes that lines above a table define, by their headings: `{name}`.
using Legend = std::map<std::string, RangeSet, std::less<>>;

/// Takes the lines `let name = [...]` off the front. The lines for one name add up.
Legend take_legend(std::vector<Text>& lines, Unit unit) {
    Legend legend;
    auto line = lines.begin();
    for (; line != lines.end(); ++line) {
        const Text text = trim_blanks(*line);
        const std::size_t equals = text.find('=');
        if (!text.starts_with("let ") || equals == Text::npos) break;
        const Text members = trim_blanks(text.substr(equals + 1));
        if (!members.starts_with('[') && !members.starts_with('\\')) break;
        RangeSet& set = legend[fmt::format("{{{}}}", trim_blanks(text.substr(4, equals - 4)))];
        set = set | parse_class(members, unit);
    }
    lines.erase(lines.begin(), line);
    return legend;
}

class TableReader {
public:
    TableReader(const Source& source, TableCells table, Unit unit, Legend legend)
        : source_{source}, table_{std::move(table)}, unit_{unit}, legend_{std::move(legend)} {}

    AutomatonFile read(const Budget& budget) && {
        read_columns();
        for (const TableCells::Row& row : table_.rows) add_state(row);
        require_header();
        for (const State state : names_.states.ids()) {
            try {
                read_row(state, table_.rows[index(state)]);
            } catch (const Mistake& mistake) {
                mistakes_.add(source_, mistake);
            }
        }
        mistakes_.require_none();
        add_starts();
        Nfa nfa = symbol_names_.empty() ? std::move(nfa_).build(unit_, budget)
                                        : std::move(nfa_).build(Alphabet{symbol_names_});
        return {.nfa = {std::move(nfa), std::move(names_)}, .tokens = std::move(tokens_)};
    }

private:
    enum class Role { empty_move, set, name, start, token };
    struct Column {
        Role role;
        SetNfaBuilder::Set set{};
        Symbol symbol = Symbol::epsilon;
    };

    [[nodiscard]] Role role_of(Text heading) const {
        if (heading.empty()) throw Mistake{heading, "this column has no heading"};
        if (is_one_of(heading, {"ε", "ϵ", "λ", "Λ", "eps", "epsilon"})) return Role::empty_move;
        if (legend_.contains(heading)) return Role::set;
        if (!legend_.empty() && heading.size() > 2 && heading.starts_with('{')) {
            throw Mistake{heading,
                          fmt::format("no line above the table defines {}", cite(heading))};
        }
        if (heading == "(start)") return Role::start;
        if (heading == "(token)") return Role::token;
        return heading[0] == '[' || heading[0] == '\\' || count_characters(name_in(heading)) == 1
                   ? Role::set
                   : Role::name;
    }

    void read_columns() {
        const bool has_names = std::ranges::any_of(
            table_.columns, [&](Text heading) { return role_of(heading) == Role::name; });
        std::set<std::string> seen;
        for (const Text heading : table_.columns) {
            if (!seen.emplace(heading).second) {
                throw Mistake{heading, fmt::format("the column {} is there twice", cite(heading))};
            }
            Column& column = columns_.emplace_back(Column{role_of(heading)});
            const bool is_class = legend_.contains(heading) ||
                                  (heading.size() > 1 && (heading[0] == '[' || heading[0] == '\\'));
            if (heading.size() == 3 && heading[1] == '-' && !is_class && !is_quoted(heading)) {
                throw Mistake{
                    heading, "this column would be a name",
                    fmt::format("write [{0}] for a class, or \"{0}\" for a name", heading)};
            }
            if (column.role == Role::set && has_names) {
                if (is_class) {
                    throw Mistake{heading, "a table over names cannot have a class of characters"};
                }
                column.role = Role::name;
            }
            if (column.role == Role::name) {
                column.symbol = id_at<Symbol>(symbol_names_.size());
                symbol_names_.push_back(name_in(heading));
            } else if (column.role == Role::set) {
                column.set = nfa_.intern(is_class ? class_of(heading) : character_of(heading));
            }
        }
    }

    [[nodiscard]] RangeSet class_of(Text heading) const {
        const auto defined = legend_.find(heading);
        return defined != legend_.end() ? defined->second : parse_class(heading, unit_);
    }

    [[nodiscard]] RangeSet character_of(Text heading) const {
        const auto decoded = decode_utf8(name_in(heading));
        if (decoded && (unit_ == Unit::character || decoded->length == 1)) {
            return RangeSet::of(decoded->character);
        }
        throw Mistake{heading, "this column is not one byte", "write a byte as [\\xHH]"};
    }

    /// Without its header, a table would take its first row for one.
    void require_header() const {
        const auto is_state = [&](Text heading) {
            return count_characters(heading) > 1 && !is_quoted(heading) &&
                   states_.contains(std::string{heading});
        };
        if (table_.columns.empty() || !std::ranges::all_of(table_.columns, is_state)) return;
        throw Mistake{table_.columns.front(),
                      "the first line should name the symbols, but names states",
                      "add a line of symbols above it"};
    }

    void add_state(const TableCells::Row& row) {
        const State state = nfa_.add_state(row.is_final ? Label::accept : Label::none);
        names_.states.add(name_in(row.name));
        const auto [earlier, is_new] = states_.try_emplace(names_.states[state], state);
        if (is_new) return;
        mistakes_.add(
            source_,
            {row.name, fmt::format("the state {} already has a row, on line {}", cite(row.name),
                                   source_.line_of(table_.rows[index(earlier->second)].name))});
    }

    void read_row(State state, const TableCells::Row& row) {
        std::vector<Text> starts;
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            const auto [role, set, symbol] = columns_[i];
            if (role == Role::token) set_token(state, row, row.cells[i]);
            if (role == Role::token || is_nothing(row.cells[i])) continue;
            if (role == Role::start) {
                starts = cut_list(row.cells[i]);
                continue;
            }
            for (const State target : targets_in(row.cells[i])) {
                role == Role::set ? nfa_.add_move(state, set, target)
                                  : nfa_.add_move(state, symbol, target);
            }
        }
        if (starts.empty() && row.is_start) starts.emplace_back("initial");
        for (const Text name : starts) starts_[name_in(name)].push_back(state);
    }

    /// Each row gets a label of its own, so that in an NFA the earliest row wins.
    void set_token(State state, const TableCells::Row& row, Text cell) {
        if (row.is_final == is_nothing(cell)) {
            throw Mistake{cell, "the final states, and only those, have a token"};
        }
        if (tokens_.empty()) {
            tokens_ = {TableToken{}};
            names_.labels = {""};
        }
        if (!row.is_final) return;
        names_.labels.add(name_in(cell));
        nfa_.set_label(state, tokens_.add(token_in(cell)));
    }

    [[nodiscard]] StateSet targets_in(Text cell) const {
        if (const auto whole = states_.find(name_in(cell)); whole != states_.end()) {
            return {whole->second};
        }
        if (cell.front() == '{' && cell.back() == '}') {
            cell = trim_blanks(cell.substr(1, cell.size() - 2));
        }
        StateSet targets;
        for (const Text name : cell.empty() ? std::vector<Text>{} : cut_list(cell)) {
            const auto found = states_.find(name_in(name));
            if (found == states_.end()) {
                std::string help = lookalike_help(name);
                if (help.empty()) {
                    help = suggest(name, {names_.states.begin(), names_.states.end()});
                }
                throw Mistake{name, fmt::format("the state {} has no row", cite(name)), help};
            }
            targets.push_back(found->second);
        }
        return targets;
    }

    void add_starts() {
        if (starts_.empty()) {
            throw Mistake{table_.rows.front().name, "no state is a start state",
                          "put -> before one"};
        }
        nfa_.add_start(starts_["initial"]);
        starts_.erase("initial");
        if (!starts_.empty()) names_.starts = {"initial"};
        for (const auto& [name, states] : starts_) {
            names_.starts.push_back(name);
            nfa_.add_start(states);
        }
    }

    const Source& source_;
    TableCells table_;
    Unit unit_;
    Legend legend_;
    Mistakes mistakes_;
    std::vector<Column> columns_;
    std::vector<std::string> symbol_names_;
    std::unordered_map<std::string, State> states_;
    std::map<std::string, StateSet> starts_;
    SetNfaBuilder nfa_;
    Names names_;
    TableTokens tokens_;
};

}  // namespace

AutomatonFile read_fa(const Source& source, const Budget& budget) try {
    std::vector<Text> lines = source.lines();
    std::erase_if(lines, [](Text line) {
        line = trim_blanks(line);
        return line.starts_with('#') || line.starts_with("\"# ") || line.starts_with("sep=") ||
               line.starts_with("```") || line.find_first_not_of(",;\t ") == Text::npos;
    });
    const bool is_bytes = !lines.empty() && trim_blanks(lines.front()) == "option bytes";
    if (is_bytes) lines.erase(lines.begin());
    budget.require(20 * source.text().size(), "the table");
    const Unit unit = is_bytes ? Unit::byte : Unit::character;
    Legend legend = take_legend(lines, unit);

    TableCells table = lines.empty() ? TableCells{} : cut_table(lines);
    if (table.rows.empty()) {
        throw Mistake{source.text().substr(source.text().size()), "the table has no states",
                      "write a line of symbols, then a line for each state"};
    }
    return TableReader{source, std::move(table), unit, std::move(legend)}.read(budget);
} catch (const Mistake& mistake) {
    throw error_for(source, mistake);
}

}  // namespace nerode
