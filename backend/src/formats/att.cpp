// AT&T text that OpenFst, foma and HFST read alike.
//
// They disagree on the start and on the empty move. So the start is both state 0 and the source of
// the first line, and empty moves are removed.

#include <fmt/compile.h>
#include <fmt/format.h>

#include <algorithm>

#include "nerode/automata/convert.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/error.hpp"
#include "nerode/text/quote.hpp"
#include "nerode/text/strings.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode {
namespace {

struct AttSpellings {
    IdVector<Symbol, std::vector<std::string>> of;
    std::string empty_move = "0";  ///< For the symbol table, which must have it.
    /// Names that are numbers would be read back as codes, unless some label is no number.
    bool may_pass_for_codes = false;
};

[[noreturn]] void refuse_symbol(const std::string& name, std::string help = {}) {
    throw Error{Failure::input,
                fmt::format("the AT&T format has no way to write the symbol {}", quote(name)),
                std::move(help)};
}

/// Some tool would take it for an empty move, a flag diacritic or an escape.
bool is_reserved(const std::string& name) {
    return name == "ε" || name == "<eps>" || name == "<epsilon>" || name == "<space>" ||
           (name.size() > 2 && std::ranges::count(name, '@') > 1);
}

std::string att_name(const std::string& name) {
    if (name == " ") return "<space>";
    if (name.empty() || is_reserved(name) || printable(name) != name ||
        name.find(' ') != std::string::npos) {
        refuse_symbol(name);
    }
    return name;
}

AttSpellings name_spellings(const Alphabet& alphabet) {
    std::vector<std::string> names;
    for (const Symbol symbol : alphabet.symbols()) names.push_back(att_name(alphabet.name(symbol)));
    // Large numbers are what an OpenFst file with no symbols has, and they stay as they are.
    const bool are_codes =
        std::ranges::all_of(
            names, [](const auto& name) { return has_only_digits(name) && name[0] != '0'; }) &&
        std::ranges::any_of(names, [](const auto& name) {
            return name.size() > 3 || (name.size() == 3 && name > "256");
        });
    AttSpellings spellings{
        {}, are_codes ? "0" : "<eps>", !are_codes && std::ranges::any_of(names, has_only_digits)};
    for (const std::string& name : names) spellings.of.add({name});
    return spellings;
}

template <class Spell>
std::vector<std::string> each_member(const RangeSet& members, Spell spell) {
    std::vector<std::string> spelled;
    for (const auto [first, last] : members.ranges()) {
        for (char32_t member = first; member <= last; ++member) spelled.push_back(spell(member));
    }
    return spelled;
}

/// Text is the numbers of its bytes, which OpenFst reads with no symbol table.
AttSpellings code_spellings(const Alphabet& alphabet) {
    if (alphabet.unit() == Unit::name) return name_spellings(alphabet);
    AttSpellings spellings;
    for (const RangeSet& bytes : alphabet.classes()) {
        spellings.of.add(each_member(
            bytes, [](std::uint32_t byte) { return fmt::to_string(byte == 0 ? 256 : byte); }));
    }
    return spellings;
}

std::string foma_character(char32_t character) {
    std::string text = encode_utf8(character);
    if (character == U'ε' || character == 0 || character == '\t' || character == '\n' ||
        character == '\r') {
        refuse_symbol(text, "--format att writes any text, as the numbers of its bytes");
    }
    return text;
}

AttSpellings foma_spellings(const Alphabet& alphabet) {
    if (alphabet.unit() == Unit::name) return {name_spellings(alphabet).of};
    if (alphabet.unit() == Unit::byte) {
        throw Error{Failure::input, "the automaton reads bytes that are not UTF-8, and foma cannot",
                    "--format att writes the numbers of the bytes"};
    }
    AttSpellings spellings;
    for (const RangeSet& members : alphabet.classes()) {
        spellings.of.add(each_member(members, foma_character));
    }
    return spellings;
}

bool has_empty_moves(const Nfa& nfa) {
    return std::ranges::any_of(nfa.states(),
                               [&](State state) { return !nfa.empty_moves(state).empty(); });
}

/// A new state that leads to all the states of the first start.
Nfa with_one_start(const Nfa& nfa) {
    NfaBuilder copy{nfa};
    const State start = copy.add_state();
    for (const State state : nfa.starts().front()) copy.add_move(start, Symbol::epsilon, state);
    copy.add_start({start});
    return std::move(copy).build(nfa.alphabet());
}

class AttWriter {
public:
    /// `nfa` has one start, and no empty moves.
    AttWriter(const Nfa& nfa, const AttSpellings& spellings, const Budget& budget)
        : nfa_{nfa}, spellings_{spellings}, budget_{budget} {}

    std::string write() && {
        write_state(start_);
        if (text_.empty()) return {};  // which is the empty language
        for (const State state : nfa_.states()) {
            if (state != start_) write_state(state);
        }
        // Nothing leads to this arc, so it means nothing to any tool.
        if (spellings_.may_pass_for_codes) write_arc(nfa_.size(), nfa_.size(), "<eps>");
        return std::move(text_);
    }

private:
    /// The start is 0, and the states before it move up.
    [[nodiscard]] std::size_t number_of(State state) const {
        return state == start_ ? 0 : index(state) + (state < start_ ? 1 : 0);
    }

    void write_arc(std::size_t source, std::size_t target, std::string_view label) {
        line_.clear();
        fmt::format_to(fmt::appender{line_}, FMT_COMPILE("{}\t{}\t{}\t{}\n"), source, target, label,
                       label);
        text_.append(line_.data(), line_.size());
    }

    void write_state(State state) {
        for (const auto [symbol, target] : nfa_.moves(state)) {
            for (const std::string& label : spellings_.of[symbol]) {
                write_arc(number_of(state), number_of(target), label);
            }
            budget_.require(2 * text_.size(), "the AT&T text");
        }
        if (nfa_.label(state) != Label::none) text_ += fmt::to_string(number_of(state)) + '\n';
    }

    const Nfa& nfa_;
    const AttSpellings& spellings_;
    const Budget& budget_;
    State start_ = nfa_.starts().front().front();
    fmt::memory_buffer line_;
    std::string text_;
};

std::string att_text(const Nfa& nfa, const AttSpellings& spellings, const Budget& budget) {
    if (nfa.starts().front().size() != 1) return att_text(with_one_start(nfa), spellings, budget);
    if (has_empty_moves(nfa)) return att_text(remove_epsilon(nfa, budget), spellings, budget);
    return AttWriter{nfa, spellings, budget}.write();
}

}  // namespace

std::string write_att(const Nfa& nfa, const Budget& budget) {
    if (nfa.alphabet().unit() == Unit::character) return write_att(to_bytes(nfa, budget), budget);
    return att_text(nfa, code_spellings(nfa.alphabet()), budget);
}

std::string write_foma(const Nfa& nfa, const Budget& budget) {
    return att_text(nfa, foma_spellings(nfa.alphabet()), budget);
}

std::string write_att_symbols(const Nfa& nfa, const Budget& budget) {
    if (nfa.alphabet().unit() == Unit::character) {
        return write_att_symbols(to_bytes(nfa, budget), budget);
    }
    const AttSpellings spellings = code_spellings(nfa.alphabet());
    std::string text = spellings.empty_move + "\t0\n";
    std::size_t count = 0;
    for (const auto& labels : spellings.of) {
        for (const std::string& label : labels) {
            text += fmt::format("{}\t{}\n", label,
                                spellings.empty_move == "0" ? label : fmt::to_string(++count));
        }
    }
    return text;
}

}  // namespace nerode
