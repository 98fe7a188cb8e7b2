// The AT&T text format, as OpenFst and foma write it.
//
//     source target label [label [weight]]     an arc; the first line's source is the start
//     state [weight]                           a final state

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <unordered_map>

#include "mistake.hpp"

#include "nerode/frontend/automaton_files.hpp"
#include "nerode/text/suggest.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode {
namespace {

using Text = std::string_view;

struct Fields {
    std::array<Text, 5> at;
    std::size_t size = 0;
};

Fields fields_of(Text line) {
    const auto is_blank = [&](std::size_t at) {
        return at >= line.size() || line[at] == ' ' || line[at] == '\t';
    };
    Fields fields;
    for (std::size_t first = 0, end = 0; first < line.size(); first = end + 1) {
        for (end = first; !is_blank(end);) ++end;
        // foma writes the symbol for a space as it is, between tabs.
        const bool is_space = line[first] == ' ' && first > 0 && line[first - 1] == '\t' &&
                              (fields.size == 2 ? line.substr(first).starts_with(" \t ")
                                                : fields.size == 3 && fields.at[2] == " ");
        if (is_space) ++end;
        if (end == first) continue;
        if (fields.size == fields.at.size()) {
            throw Mistake{line.substr(first), "a line has at most five fields"};
        }
        fields.at[fields.size++] = line.substr(first, end - first);
    }
    return fields;
}

std::optional<std::uint64_t> number_in(Text field) {
    std::uint64_t number = 0;
    const auto [end, status] = std::from_chars(field.data(), field.data() + field.size(), number);
    return status == std::errc{} && end == field.data() + field.size() ? std::optional{number}
                                                                       : std::nullopt;
}

/// In the tropical semiring, which these tools use, 0 is no weight at all.
bool is_zero(Text weight) {
    return weight.find('0') != Text::npos && weight.find_first_not_of("0.-+") == Text::npos;
}

void require_no_weight(Text weight) {
    if (is_zero(weight)) return;
    throw Mistake{weight, "the automaton has weights, which nerode does not read",
                  "remove them with: fstmap --map_type=rmweight"};
}

bool is_epsilon(Text label) {
    constexpr std::array<Text, 5> spellings{"<eps>", "<epsilon>", "@0@", "@_EPSILON_SYMBOL_@", "ε"};
    return std::ranges::count(spellings, label) > 0;
}

/// Numbers the states of a file in order of first use. Most files count from 0 and leave few gaps,
/// and then an array serves, which is far quicker than hashing.
class StateNumbers {
public:
    explicit StateNumbers(std::size_t file_size) : dense_limit_{file_size / 4} {}

    State intern(std::uint32_t number) {
        if (number < dense_limit_ && number >= dense_.size()) {
            dense_.resize(number + 1, State::dead);
        }
        State& state = number < dense_limit_
                           ? dense_[number]
                           : sparse_.try_emplace(number, State::dead).first->second;
        if (state == State::dead) state = numbers_.add(number);
        return state;
    }

    [[nodiscard]] const IdVector<State, std::uint32_t>& numbers() const { return numbers_; }
    [[nodiscard]] std::size_t bytes() const {
        return 8 * (dense_.size() + numbers_.size()) + 48 * sparse_.size();
    }

private:
    std::size_t dense_limit_;
    std::vector<State> dense_;
    std::map<std::uint32_t, State> sparse_;
    IdVector<State, std::uint32_t> numbers_;
};

class AttReader {
public:
    explicit AttReader(std::size_t file_size) : states_{file_size} {}

    AutomatonFile read(const Source& source, Numerals numerals, const Budget& budget) && {
        for (Text rest = source.text(); !rest.empty();) {
            const Text line = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
            read_line(fields_of(line));
            budget.require(source.text().size() + nfa_.bytes() + states_.bytes(), "the automaton");
        }
        nfa_.add_start(nfa_.size() == 0 ? StateSet{} : StateSet{State{}});

        AutomatonFile file;
        const bool are_codes =
            numerals == Numerals::codes &&
            std::ranges::all_of(labels_, [](Text label) { return number_in(label).has_value(); });
        const Alphabet alphabet = are_codes ? alphabet_of_codes() : alphabet_of_symbols();
        if (nfa_.size() == 0) {
            file.warnings.push_back({Severity::note,
                                     "the file is empty, which is the empty language",
                                     {source.name(), 0, 0, {}, {}}});
        }
        if (are_codes) warn_of_digits(source, file.warnings);
        nfa_.rename_symbols(symbols_);
        file.nfa.automaton = std::move(nfa_).build(alphabet);
        file.nfa.names.states.reserve(states_.numbers().size());
        for (const std::uint32_t number : states_.numbers()) {
            file.nfa.names.states.add(fmt::format_int{number}.str());
        }
        return file;
    }

private:
    void read_line(const Fields& fields) {
        if (fields.size == 0) return;
        const State source = state_in(fields.at[0]);
        if (fields.size <= 2) {
            const bool is_final = fields.size == 1 || fields.at[1] != "Infinity";
            if (fields.size == 2 && is_final) require_no_weight(fields.at[1]);
            nfa_.set_label(source, is_final ? Label::accept : Label::none);
            return;
        }
        const Text label = fields.at[2];
        const Text output = fields.size > 3 ? fields.at[3] : label;
        const bool is_acceptors_weight =
            fields.size == 4 && output.find('.') != Text::npos && is_zero(output);
        if (output != label && !is_acceptors_weight && !(is_epsilon(label) && is_epsilon(output))) {
            throw Mistake{output,
                          fields.size == 5
                              ? "this is a transducer: the arc's output differs from its input"
                              : "this is a transducer or has weights: the fourth field differs "
                                "from the label",
                          "nerode reads acceptors without weights; fstproject makes an acceptor"};
        }
        if (fields.size == 5) require_no_weight(fields.at[4]);
        const auto [place, is_new] =
            label_numbers_.try_emplace(label, id_at<Symbol>(labels_.size()));
        if (is_new) labels_.add(label);
        nfa_.add_move(source, place->second, state_in(fields.at[1]));
    }

    State state_in(Text field) {
        constexpr std::uint64_t limit = INT32_MAX;  // as in OpenFst
        const auto number = number_in(field);
        if (!number && !has_only_digits(field)) {
            throw Mistake{field, fmt::format("expected the number of a state, not {}", cite(field)),
                          lookalike_help(field)};
        }
        if (!number || *number > limit) {
            throw Mistake{field,
                          fmt::format("the number of a state is above the limit of {}", limit),
                          "this limit is fixed; number the states from 0", Failure::limit};
        }
        const State state = states_.intern(static_cast<std::uint32_t>(*number));
        return index(state) == nfa_.size() ? nfa_.add_state() : state;
    }

    /// Sorts the labels by `key_of`, which gives nothing for an empty move, and numbers them.
    template <class KeyOf>
    auto sorted_keys(KeyOf key_of) {
        std::vector<typename std::invoke_result_t<KeyOf, Text>::value_type> keys;
        for (const Text label : labels_) {
            if (const auto key = key_of(label)) keys.push_back(*key);
        }
        std::sort(keys.begin(), keys.end());
        keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
        symbols_ = {};
        for (const Text label : labels_) {
            const auto key = key_of(label);
            symbols_.add(key ? static_cast<Symbol>(
                                   std::lower_bound(keys.begin(), keys.end(), *key) - keys.begin())
                             : Symbol::epsilon);
        }
        return keys;
    }

    /// 0 is the empty move, so the byte 0 is written 256. Larger numbers make them all names.
    Alphabet alphabet_of_codes() {
        const auto codes = sorted_keys(
            [](Text label) { return number_in(label) == 0U ? std::nullopt : number_in(label); });
        std::vector<RangeSet> bytes;
        std::vector<std::string> names;
        for (const std::uint64_t code : codes) {
            bytes.push_back(RangeSet::of(static_cast<char32_t>(code % 256)));
            names.push_back(fmt::to_string(code));
        }
        return codes.empty() || codes.back() <= 256 ? Alphabet{Unit::byte, bytes} : Alphabet{names};
    }

    Alphabet alphabet_of_symbols() {
        const auto names = sorted_keys([](Text label) -> std::optional<std::string> {
            if (label == "@_IDENTITY_SYMBOL_@" || label == "@_UNKNOWN_SYMBOL_@") {
                throw Mistake{label, "foma's symbol for any other symbol is not supported"};
            }
            if (is_epsilon(label)) return std::nullopt;
            return label == "<space>" || label == "@_SPACE_@" ? " " : std::string{label};
        });
        std::vector<RangeSet> characters;
        for (const std::string& name : names) {
            if (count_characters(name) != 1) return Alphabet{names};
            characters.push_back(RangeSet::of(decode_utf8(name).value_or(Decoded{}).character));
        }
        return {Unit::character, characters};
    }

    void warn_of_digits(const Source& source, std::vector<Diagnostic>& warnings) const {
        const auto zero = std::ranges::find(labels_, "0");
        if (zero == labels_.end() || labels_.size() < 2 ||
            std::ranges::any_of(labels_, [](Text label) { return label.size() > 1; })) {
            return;
        }
        warnings.push_back(
            {Severity::note, "the labels are read as OpenFst's numbers, so 0 is an empty move",
             source.locate(*zero), "if they are the digits themselves, use --from att-symbols"});
    }

    NfaBuilder nfa_;
    StateNumbers states_;
    std::unordered_map<Text, Symbol> label_numbers_;
    IdVector<Symbol, Text> labels_;     // in order of first use
    IdVector<Symbol, Symbol> symbols_;  // what each of those turns out to be
};

}  // namespace

AutomatonFile read_att(const Source& source, Numerals numerals, const Budget& budget) try {
    return AttReader{source.text().size()}.read(source, numerals, budget);
} catch (const Mistake& mistake) {
    throw error_for(source, mistake);
}

}  // namespace nerode
