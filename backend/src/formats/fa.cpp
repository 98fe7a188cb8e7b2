#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "formats/class_names.hpp"
#include "nerode/backend/class_text.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/lexicon/lexicon.hpp"
#include "nerode/text/quote.hpp"
#include "nerode/text/table.hpp"

namespace nerode {
namespace {

/// Letters of any script, digits and `_`. The arrows, dashes and ∅ that mean something start with
/// 0xE2.
bool is_word_byte(char each) {
    const auto byte = static_cast<unsigned char>(each);
    return context_of(byte) == Context::word || (byte >= 0x80 && byte != 0xE2);
}

/// Whether a reader takes `name` as one cell, and as nothing but a name: `q1`, `q4+q5`, `[a,b]`.
bool needs_no_quotes(std::string_view name) {
    int depth = 0;
    for (const char byte : name) {
        depth += (byte == '[' || byte == '(' ? 1 : 0) - (byte == ']' || byte == ')' ? 1 : 0);
        const bool is_plain =
            is_word_byte(byte) || std::string_view{"[]()+.'@"}.find(byte) != std::string_view::npos;
        if (depth < 0 || !(is_plain || (byte == ',' && depth > 0))) return false;
    }
    return depth == 0 && std::ranges::count(name, '[') == std::ranges::count(name, ']') &&
           !name.empty() && name != "Ø" && printable(name) == name;
}

std::string cell_for(const std::string& name) {
    if (needs_no_quotes(name)) return name;
    // A line with nothing but punctuation would pass for a ruler.
    const bool is_ruler = !name.empty() && name.find_first_not_of("-:|+=,; ") == std::string::npos;
    return is_ruler ? '"' + escape_character(static_cast<char32_t>(name[0])) + name.substr(1) + '"'
                    : quote(name);
}

void add_to_cell(std::string& cell, const std::string& name) {
    cell = cell == "-" ? cell_for(name) : std::move(cell) + ',' + cell_for(name);
}

/// A header that names only states looks like the first row of a table without one, which
/// `read_fa` refuses. Quotes around one name tell the two apart.
bool names_only_states(const TextRow& header, const NamedNfa& named) {
    if (named.automaton.alphabet().unit() != Unit::name || header.size() == 1) return false;
    std::set<std::string> others{header.begin() + 1, header.end()};
    for (const State state : named.automaton.states()) others.erase(named.names.of(state));
    return others.empty() && !header.back().starts_with('"');
}

TextRow header_of(const NamedNfa& named) {
    const auto& [nfa, names] = named;
    TextRow header{""};
    for (const Symbol symbol : nfa.alphabet().symbols()) {
        header.push_back(symbol_text(nfa.alphabet(), symbol));
    }
    if (names_only_states(header, named)) header.back() = quote(header.back());
    for (const State state : nfa.states()) {
        if (header.back() != "ε" && !nfa.empty_moves(state).empty()) header.emplace_back("ε");
    }
    if (!names.starts.empty()) header.emplace_back("(start)");
    if (!names.labels.empty()) header.emplace_back("(token)");
    if (header.size() == 1) header[0] = "state";
    return header;
}

/// Lines `let name = [...]` whose classes together are `members`.
std::string listed_definition(const std::string& name, const RangeSet& members, Unit unit) {
    constexpr std::size_t ranges_per_line = 12;
    std::string text;
    for (auto rest = members.ranges(); !rest.empty();) {
        const auto some = rest.first(std::min(ranges_per_line, rest.size()));
        const RangeSet part{std::vector<Range>{some.begin(), some.end()}};
        text += fmt::format("let {} = {}\n", name, class_text(part, unit));
        rest = rest.subspan(some.size());
    }
    return text;
}

/// Heads the columns of large classes `{c1}`, `{c2}`, ..., and returns the lines that define those.
std::string abbreviate(TextRow& header, const Alphabet& alphabet, SetNames set_names) {
    constexpr std::size_t longest_heading = 60;
    if (alphabet.unit() == Unit::name) return {};
    std::string legend;
    std::vector<NamedSet> sets;
    std::size_t count = 0;
    for (const Symbol symbol : alphabet.symbols()) {
        std::string& heading = header[1 + index(symbol)];
        if (heading.size() <= longest_heading) continue;
        if (count == 0 && set_names != nullptr && alphabet.unit() == Unit::character) {
            sets = set_names();
        }
        const std::string name = fmt::format("c{}", ++count);
        const auto named = named_class_text(alphabet.members(symbol), sets);
        legend += named && named->size() < heading.size()
                      ? fmt::format("let {} = {}\n", name, *named)
                      : listed_definition(name, alphabet.members(symbol), alphabet.unit());
        heading = '{' + name + '}';
    }
    return legend;
}

}  // namespace

std::string symbol_text(const Alphabet& alphabet, Symbol symbol) {
    if (symbol == Symbol::epsilon) return "ε";
    if (alphabet.unit() == Unit::name) {
        const std::string& name = alphabet.name(symbol);
        constexpr std::array<std::string_view, 7> reserved{"Λ", "eps", "epsilon", "ε",
                                                           "ϵ", "λ",   "option"};
        const bool is_plain = needs_no_quotes(name) && std::ranges::all_of(name, is_word_byte);
        return is_plain && std::ranges::count(reserved, name) == 0 ? name : quote(name);
    }
    const RangeSet& members = alphabet.members(symbol);
    const std::string text = member_text(members.min(), alphabet.unit(), "");
    const bool is_reserved = std::u32string_view{U",;|#\"`\\[](){}εϵλΛ→"}.find(members.min()) !=
                             std::u32string_view::npos;
    return members.size() > 1 || is_reserved ? class_text(members, alphabet.unit()) : text;
}

std::string write_fa(const NamedNfa& named, const Budget& budget, SetNames set_names) {
    const auto& [nfa, names] = named;
    const Alphabet& alphabet = nfa.alphabet();
    budget.require(nfa.size() * (alphabet.size() + 3) * 56, "the table");

    IdVector<State, std::vector<std::size_t>> starts(nfa.size());
    for (std::size_t i = 0; i < nfa.starts().size(); ++i) {
        for (const State state : nfa.starts()[i]) starts[state].push_back(i);
    }
    std::vector<TextRow> rows{header_of(named)};
    const std::string legend = abbreviate(rows[0], alphabet, set_names);
    const std::size_t width = rows[0].size();
    for (const State state : nfa.states()) {
        TextRow& row = rows.emplace_back(width, "-");
        const bool is_final = nfa.label(state) != Label::none;
        row[0] = fmt::format("{:>3}", std::string{starts[state].empty() ? "" : "->"} +
                                          (is_final ? "*" : "")) +
                 cell_for(names.of(state));
        for (const auto [symbol, target] : nfa.moves(state)) {
            add_to_cell(row[1 + std::min(index(symbol), alphabet.size())], names.of(target));
        }
        for (const std::size_t start : starts[state]) {
            if (!names.starts.empty()) {
                add_to_cell(row[width - (names.labels.empty() ? 1 : 2)], names.starts[start]);
            }
        }
        if (is_final && !names.labels.empty()) {
            row.back() = cell_for(names.labels[nfa.label(state)]);
        }
    }
    return (alphabet.unit() == Unit::byte && !alphabet.is_ascii() ? "option bytes\n" : "") +
           legend + aligned(rows);
}

}  // namespace nerode
