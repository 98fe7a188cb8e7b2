// AT&T text. Text is written as the numbers of its bytes, which OpenFst reads with no symbol table.

#include <fmt/compile.h>
#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "nerode/automata/convert.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/error.hpp"
#include "nerode/text/quote.hpp"
#include "nerode/text/strings.hpp"

namespace nerode {
namespace {

struct AttLabels {
    IdVector<Symbol, std::vector<std::string>> of;
    std::string empty_move = "0";
    /// Names that are numbers might be read back as codes, unless a `<eps>` shows that they are
    /// not.
    bool needs_empty_move = false;
};

std::string att_name(const std::string& name) {
    if (name == " ") return "<space>";
    if (!name.empty() && name != "ε" && printable(name) == name &&
        name.find(' ') == std::string::npos) {
        return name;
    }
    throw Error{Failure::input,
                fmt::format("the AT&T format has no way to write the symbol {}", quote(name))};
}

AttLabels name_labels(const Alphabet& alphabet) {
    std::vector<std::string> names;
    for (const Symbol symbol : alphabet.symbols()) names.push_back(att_name(alphabet.name(symbol)));
    // Large numbers are what an OpenFst file with no symbols has, and they stay as they are.
    const bool are_codes =
        std::ranges::all_of(
            names, [](const auto& name) { return has_only_digits(name) && name[0] != '0'; }) &&
        std::ranges::any_of(names, [](const auto& name) {
            return name.size() > 3 || (name.size() == 3 && name > "256");
        });
    AttLabels labels{
        {}, are_codes ? "0" : "<eps>", !are_codes && std::ranges::any_of(names, has_only_digits)};
    for (const std::string& name : names) labels.of.add({name});
    return labels;
}

AttLabels att_labels(const Alphabet& alphabet) {
    if (alphabet.unit() == Unit::name) return name_labels(alphabet);
    AttLabels labels;
    for (const RangeSet& bytes : alphabet.classes()) {
        auto& spellings = labels.of[labels.of.add({})];
        for (const auto [first, last] : bytes.ranges()) {
            for (std::uint32_t byte = first; byte <= last; ++byte) {
                spellings.push_back(fmt::to_string(byte == 0 ? 256 : byte));
            }
        }
    }
    return labels;
}

std::optional<Nfa> bytes_if_characters(const Nfa& nfa, const Budget& budget) {
    return nfa.alphabet().unit() == Unit::character ? std::optional{to_bytes(nfa, budget)}
                                                    : std::nullopt;
}

}  // namespace

std::string write_att(const Nfa& given, const Budget& budget) {
    const std::optional<Nfa> bytes = bytes_if_characters(given, budget);
    const Nfa& nfa = bytes ? *bytes : given;
    const AttLabels labels = att_labels(nfa.alphabet());
    std::string text;
    fmt::memory_buffer line;
    const auto write_arc = [&](std::size_t source, State target, const std::string& label) {
        line.clear();
        fmt::format_to(fmt::appender{line}, FMT_COMPILE("{}\t{}\t{}\t{}\n"), source, index(target),
                       label, label);
        text.append(line.data(), line.size());
    };
    const auto write_state = [&](State state) {
        for (const auto [symbol, target] : nfa.symbol_moves(state)) {
            for (const std::string& label : labels.of[symbol]) {
                write_arc(index(state), target, label);
            }
        }
        for (const Move move : nfa.empty_moves(state)) {
            write_arc(index(state), move.target, labels.empty_move);
        }
        if (nfa.label(state) != Label::none) text += fmt::to_string(index(state)) + '\n';
        budget.require(2 * text.size(), "the AT&T text");
    };

    // The first line names the start, so several need a new state before them.
    const StateSet& starts = nfa.starts().front();
    const State first =
        starts.size() == 1 && !labels.needs_empty_move ? starts.front() : State::dead;
    if (first == State::dead) {
        for (const State start : starts) write_arc(nfa.size(), start, labels.empty_move);
    } else {
        write_state(first);
    }
    if (text.empty()) return text;  // which is the empty language
    for (const State state : nfa.states()) {
        if (state != first) write_state(state);
    }
    return text;
}

std::string write_att_symbols(const Nfa& given, const Budget& budget) {
    const std::optional<Nfa> bytes = bytes_if_characters(given, budget);
    const AttLabels labels = att_labels((bytes ? *bytes : given).alphabet());
    std::string text = labels.empty_move + "\t0\n";
    std::size_t count = 0;
    for (const auto& spellings : labels.of) {
        for (const std::string& label : spellings) {
            text += fmt::format("{}\t{}\n", label,
                                labels.empty_move == "0" ? label : fmt::to_string(++count));
        }
    }
    return text;
}

}  // namespace nerode
