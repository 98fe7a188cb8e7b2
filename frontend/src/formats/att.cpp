// The AT&T text format, as OpenFst, foma and HFST write it.
//
//     source target label [label [weight]]     an arc
//     state [weight]                           a final state

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <unordered_map>

#include "formats/att_labels.hpp"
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

/// foma separates fields by tabs alone, so its symbols may hold spaces.
Fields fields_between_tabs(Text line, Text sixth_field) {
    const auto tabs = static_cast<std::size_t>(std::ranges::count(line, '\t'));
    if (tabs < 3 || tabs > 4) throw Mistake{sixth_field, "a line has at most five fields"};
    Fields fields;
    while (fields.size <= tabs) {
        const Text field = line.substr(0, line.find('\t'));
        if (field.empty()) throw Mistake{sixth_field, "a line has at most five fields"};
        fields.at[fields.size++] = field;
        line.remove_prefix(std::min(field.size() + 1, line.size()));
    }
    return fields;
}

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
        if (fields.size == fields.at.size()) return fields_between_tabs(line, line.substr(first));
        fields.at[fields.size++] = line.substr(first, end - first);
    }
    return fields;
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

/// Why the fourth field of an arc cannot be taken for its label again.
Mistake other_output(const Fields& arc) {
    if (arc.size == 4 && !att_number(arc.at[2]) && att_number(arc.at[3])) {
        return {arc.at[3], "this number is an output label without its symbol table, or a weight",
                "nerode reads acceptors without weights; give fstprint --acceptor, or --osymbols "
                "as well as --isymbols"};
    }
    return {arc.at[3],
            arc.size == 5 ? "this is a transducer: the arc's output differs from its input"
                          : "this is a transducer or has weights: the fourth field differs from "
                            "the label",
            "nerode reads acceptors without weights; fstproject makes an acceptor"};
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
    AttReader(const Source& source, AttDialect dialect)
        : source_{source}, dialect_{dialect}, states_{source.text().size()} {}

    AutomatonFile read(const Budget& budget) && {
        for (Text rest = source_.text(); !rest.empty();) {
            const Text line = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
            read_line(fields_of(line));
            budget.require(source_.text().size() + nfa_.bytes() + states_.bytes(), "the automaton");
        }
        if (zero_output_ && !has_every_weight_) throw other_output(*zero_output_);
        nfa_.add_start(start());
        const auto [alphabet, symbols] = read_labels();
        nfa_.rename_symbols(symbols);

        Names names;
        names.states.reserve(states_.numbers().size());
        for (const std::uint32_t number : states_.numbers()) {
            names.states.add(fmt::format_int{number}.str());
        }
        return {{std::move(nfa_).build(alphabet), std::move(names)}, std::move(notes_)};
    }

private:
    void read_line(const Fields& fields) {
        if (fields.size == 0) return;
        if (first_state_.empty()) first_state_ = fields.at[0];
        const State source = state_in(fields.at[0]);
        has_every_weight_ =
            has_every_weight_ && (fields.size == 2 || (fields.size == 4 && is_zero(fields.at[3])));
        if (fields.size > 2) return read_arc(source, fields);
        const bool is_final = fields.size == 1 || fields.at[1] != "Infinity";
        if (fields.size == 2 && is_final) require_no_weight(fields.at[1]);
        nfa_.set_label(source, is_final ? Label::accept : Label::none);
    }

    void read_arc(State source, const Fields& arc) {
        const Text label = arc.at[2];
        const Text output = arc.size > 3 ? arc.at[3] : label;
        if (output != label && !(is_att_epsilon(label) && is_att_epsilon(output))) {
            if (arc.size == 5 || !is_zero(output)) throw other_output(arc);
            if (output.find('.') == Text::npos && !zero_output_) zero_output_ = arc;
        }
        if (arc.size == 5) require_no_weight(arc.at[4]);
        const auto [place, is_new] =
            label_numbers_.try_emplace(label, id_at<Symbol>(labels_.size()));
        if (is_new) labels_.add(label);
        nfa_.add_move(source, place->second, state_in(arc.at[1]));
    }

    State state_in(Text field) {
        constexpr std::uint64_t limit = INT32_MAX;  // as in OpenFst
        const auto number = att_number(field);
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

    /// OpenFst starts at the first line's state, and foma at state 0.
    StateSet start() {
        if (nfa_.size() == 0) {
            notes_.push_back({Severity::note,
                              "the file is empty, which is the empty language",
                              {source_.name(), 0, 0, {}, {}}});
            return {};
        }
        const auto& numbers = states_.numbers();
        const auto zero = std::ranges::find(numbers, 0U);
        if (dialect_ == AttDialect::foma) {
            if (zero == numbers.end()) {
                throw Mistake{first_state_, "foma starts at state 0, which the file does not have",
                              "--from att-symbols starts at the first line, as OpenFst does"};
            }
            return {static_cast<State>(zero - numbers.begin())};
        }
        if (zero != numbers.begin() && zero != numbers.end()) {
            notes_.push_back({Severity::note,
                              "the start is this state, as in OpenFst, and not state 0, as in foma",
                              source_.locate(first_state_), "to start at 0, use --from foma"});
        }
        return {State{}};
    }

    AttAlphabet read_labels() {
        const auto is_number = [](Text label) { return att_number(label).has_value(); };
        if (dialect_ != AttDialect::codes || !std::ranges::all_of(labels_, is_number)) {
            return alphabet_of_symbols(labels_);
        }
        const auto is_digit = [](Text label) { return label.size() == 1; };
        if (!labels_.empty() && std::ranges::all_of(labels_, is_digit)) {
            notes_.push_back(
                {Severity::note,
                 "the labels are read as OpenFst's numbers, so 0 is an empty move and 1 is \\x01",
                 source_.locate(labels_[Symbol{}]),
                 "if they are the digits themselves, as in foma, use --from att-symbols"});
        }
        return alphabet_of_codes(labels_);
    }

    const Source& source_;
    AttDialect dialect_;
    NfaBuilder nfa_;
    StateNumbers states_;
    Text first_state_;
    std::unordered_map<Text, Symbol> label_numbers_;
    AttLabels labels_;
    std::vector<Diagnostic> notes_;

    // The 0 of `0 1 x 0` is an empty output, unless the final states have a weight of 0 too, as
    // from `fstprint --acceptor --show_weight_one`.
    std::optional<Fields> zero_output_;
    bool has_every_weight_ = true;
};

}  // namespace

AutomatonFile read_att(const Source& source, AttDialect dialect, const Budget& budget) try {
    return AttReader{source, dialect}.read(budget);
} catch (const Mistake& mistake) {
    throw error_for(source, mistake);
}

}  // namespace nerode
