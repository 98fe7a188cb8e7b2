// JFLAP's XML. Versions 6 and 7 share a schema, and 8 has another.
//
// A label is a string of characters, or a range such as `[a-z]`; an empty one is an empty move. In
// JFLAP 8 it may be a string of longer symbols. Two attributes that JFLAP ignores carry what its
// files cannot otherwise say: `nerode-unit` on the automaton, and `nerode-class` on a label.

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <pugixml.hpp>

#include <map>
#include <set>

#include "mistake.hpp"
#include "nerode/automata/set_nfa_builder.hpp"
#include "nerode/frontend/automaton_files.hpp"
#include "nerode/text/suggest.hpp"
#include "nerode/text/utf8.hpp"

#include "regex/parser.hpp"

namespace nerode {
namespace {

using Text = std::string_view;
using Xml = pugi::xml_node;

std::u32string characters_of(Text text) {
    std::u32string characters;
    while (!text.empty()) {
        const auto [character, length] =
            decode_utf8(text).value_or(Decoded{replacement_character, 1});
        characters += character;
        text.remove_prefix(length);
    }
    return characters;
}

struct Splitting {
    int ways = 0;  ///< 2 stands for more.
    std::vector<Text> symbols{};
};

/// Splits `label` into `symbols` and spaces, with the longer symbols first. It works from the end,
/// and tries each length of a symbol at each place.
Splitting split_into(const std::set<Text>& symbols, Text label) {
    std::set<std::size_t> lengths;
    for (const Text symbol : symbols) lengths.insert(symbol.size());
    std::vector<int> ways(label.size() + 1);
    std::vector<std::size_t> length_at(label.size());
    ways.back() = 1;
    for (std::size_t at = label.size(); at-- > 0;) {
        for (const std::size_t length : lengths) {
            if (at + length > label.size() || ways[at + length] == 0) continue;
            if (!symbols.contains(label.substr(at, length))) continue;
            ways[at] = std::min(ways[at] + ways[at + length], 2);
            length_at[at] = length;
        }
        if (ways[at] == 0 && label[at] == ' ') ways[at] = ways[at + 1];
    }
    Splitting splitting{ways.front()};
    for (std::size_t at = 0; at < label.size(); at += std::max<std::size_t>(length_at[at], 1)) {
        if (length_at[at] > 0) splitting.symbols.push_back(label.substr(at, length_at[at]));
    }
    return splitting.symbols.empty() ? Splitting{} : splitting;
}

class JflapReader {
public:
    explicit JflapReader(const Source& source) : source_{source} {}

    AutomatonFile read(Xml root, const Budget& budget) && {
        if (Text{root.name()} != "structure") {
            throw Mistake{place_of(root),
                          "this is no JFLAP file: it does not start with <structure>"};
        }
        is_version_8_ = !root.attribute("type").empty();
        is_version_8_ ? read_version_8(root) : read_version_7(root);
        if (start_.empty()) throw Mistake{place_of(root), "no state is the initial one"};
        nfa_.add_start(start_);
        names_.make_distinct();
        const std::vector<std::string> symbols{symbols_.values().begin(), symbols_.values().end()};
        Nfa nfa = unit_ == Unit::name ? std::move(nfa_).build(Alphabet{symbols})
                                      : std::move(nfa_).build(unit_, budget);
        return {{std::move(nfa), std::move(names_)}, std::move(warnings_)};
    }

private:
    [[nodiscard]] Text place_of(Xml node) const {
        const auto offset =
            static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0));
        return source_.text().substr(std::min(offset, source_.text().size()),
                                     Text{node.name()}.size());
    }

    void require_finite_automaton(Xml node, Text type) const {
        if (type == "fa" || type == "fsa") return;
        const std::map<Text, Text> kinds{{"pda", "a pushdown automaton"},
                                         {"turing", "a Turing machine"},
                                         {"turingbb", "a Turing machine"},
                                         {"mealy", "a Mealy machine, which is a transducer"},
                                         {"moore", "a Moore machine, which is a transducer"},
                                         {"grammar", "a grammar"},
                                         {"re", "a regular expression"}};
        const auto kind = kinds.find(type);
        throw Mistake{place_of(node),
                      fmt::format("the file holds {}; nerode reads finite automata",
                                  kind == kinds.end() ? "a structure of type " + cite(type)
                                                      : std::string{kind->second})};
    }

    void read_version_7(Xml root) {
        require_finite_automaton(root.child("type") ? root.child("type") : root,
                                 trimmed(root.child_value("type")));
        const Xml automaton = root.child("automaton") ? root.child("automaton") : root;
        const Text unit = automaton.attribute("nerode-unit").value();
        unit_ = unit == "name" ? Unit::name : unit == "byte" ? Unit::byte : Unit::character;
        for (const Xml node : automaton.children("state")) {
            const State state =
                add_state(node, node.attribute("id").value(), node.attribute("name").value());
            if (node.child("initial")) start_.push_back(state);
            if (node.child("final")) nfa_.set_label(state, Label::accept);
        }
        for (const Xml node : automaton.children("transition")) {
            const State source = state_at(node, node.child_value("from"));
            add_transition(source, node.child("read"), state_at(node, node.child_value("to")));
        }
    }

    void read_version_8(Xml automaton) {
        while (Text{automaton.attribute("type").value()} == "editor_panel" ||
               Text{automaton.attribute("type").value()} == "transition_graph") {
            automaton = automaton.child("structure");
        }
        require_finite_automaton(automaton, automaton.attribute("type").value());
        const auto part = [&](const char* type) {
            return automaton.find_child_by_attribute("structure", "type", type);
        };
        const auto state_in = [&](Xml node) { return state_at(node, node.child_value("id")); };
        for (const Xml symbol : part("input_alph").children("symbol")) {
            const std::u32string characters = characters_of(symbol.child_value());
            if (characters.size() == 1) nfa_.intern(RangeSet::of(characters[0]));
            if (characters.size() > 1) unit_ = Unit::name;
            if (!characters.empty()) declared_.emplace(symbol.child_value());
        }
        for (const Xml node : part("state_set").children("state")) {
            add_state(node, node.child_value("id"), node.child_value("name"));
        }
        for (const Xml node : part("start_state").children("state")) {
            start_.push_back(state_in(node));
        }
        for (const Xml node : part("final_states").children("state")) {
            nfa_.set_label(state_in(node), Label::accept);
        }
        for (const Xml node : part("transition_set").children("fsa_trans")) {
            add_transition(state_in(node.child("from")), node.child("input"),
                           state_in(node.child("to")));
        }
    }

    static Text trimmed(Text text) {
        text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
        return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
    }

    State add_state(Xml node, Text id, Text name) {
        const State state = nfa_.add_state();
        if (!states_.try_emplace(trimmed(id), state).second) {
            throw Mistake{place_of(node), fmt::format("two states have the id {}", cite(id))};
        }
        names_.states.add(trimmed(name).empty() ? fmt::format("q{}", trimmed(id))
                                                : std::string{name});
        return state;
    }

    [[nodiscard]] State state_at(Xml node, Text id) const {
        const auto found = states_.find(trimmed(id));
        if (found == states_.end()) {
            throw Mistake{place_of(node), fmt::format("no state has the id {}", cite(id))};
        }
        return found->second;
    }

    void add_transition(State source, Xml read, State target) {
        const Text label = read.child_value();
        if (const auto exact = read.attribute("nerode-class")) {
            return nfa_.add_move(source, nfa_.intern(class_in(read, exact.value())), target);
        }
        if (label.empty() || label[0] == '\n') {
            return nfa_.add_move(source, Symbol::epsilon, target);
        }
        if (unit_ == Unit::name) {
            std::vector<Symbol> symbols;
            for (const Text name : symbols_in(read, label)) {
                symbols.push_back(symbols_.intern(std::string{name}));
            }
            return add_path(source, symbols, target);
        }
        if (const auto range = range_in(read, label)) {
            if (!range->empty()) nfa_.add_move(source, nfa_.intern(*range), target);
            return;
        }
        warn_of_likely_slip(read, label);
        std::vector<SetNfaBuilder::Set> sets;
        for (const char32_t character : characters_of(label)) {
            sets.push_back(nfa_.intern(RangeSet::of(character) & universe(unit_)));
        }
        add_path(source, sets, target);
    }

    template <class Step>
    void add_path(State source, const std::vector<Step>& steps, State target) {
        const std::string stem = names_.states[source];
        for (std::size_t i = 1; i <= steps.size(); ++i) {
            const State next = i == steps.size() ? target : nfa_.add_state();
            if (next != target) names_.states.add(fmt::format("{}.{}", stem, i));
            nfa_.add_move(std::exchange(source, next), steps[i - 1], next);
        }
    }

    /// JFLAP 7 takes any label with a `[` for one range: from the character after it to the third.
    std::optional<RangeSet> range_in(Xml read, Text label) {
        const std::u32string characters = characters_of(label);
        const std::size_t open = characters.find('[');
        if (open == std::u32string::npos || open + 3 >= characters.size()) return std::nullopt;
        const Range range{characters[open + 1], characters[open + 3]};
        if (characters == std::u32string{'[', range.first, '-', range.last, ']'}) {
            if (range.first > range.last) {
                throw Mistake{place_of(read), fmt::format("the range {} runs backwards", label)};
            }
        } else if (is_version_8_) {
            return std::nullopt;
        } else {
            warn(read,
                 fmt::format("the label {} is read as JFLAP reads it: as the one range [{}-{}]",
                             cite(label), encode_utf8(range.first), encode_utf8(range.last)),
                 "give each range a transition of its own");
        }
        return range.first > range.last ? RangeSet{} : RangeSet{range} & universe(unit_);
    }

    /// JFLAP 8 writes the symbols of a label with nothing between them, or with spaces.
    std::vector<Text> symbols_in(Xml read, Text label) {
        if (!is_version_8_ || declared_.contains(label)) return {label};
        const Splitting splitting = split_into(declared_, label);
        if (splitting.ways == 0) {
            warn(read,
                 fmt::format("the label {} is not made of the alphabet's symbols", cite(label)),
                 "it is read as one symbol of its own");
            return {label};
        }
        if (splitting.ways > 1) {
            warn(read, fmt::format("the label {} splits into symbols in several ways", cite(label)),
                 fmt::format("it is read as: {}", fmt::join(splitting.symbols, " ")));
        }
        return splitting.symbols;
    }

    void warn(Xml node, std::string message, std::string help) {
        warnings_.push_back({Severity::warning, std::move(message), source_.locate(place_of(node)),
                             std::move(help)});
    }

    [[nodiscard]] RangeSet class_in(Xml read, Text text) const try {
        if (unit_ == Unit::name) throw Mistake{text, "an automaton over names has no classes"};
        return parse_class(text, unit_);
    } catch (const Mistake& mistake) {
        throw Mistake{place_of(read), mistake.message};
    }

    void warn_of_likely_slip(Xml read, Text label) {
        const bool is_lambda = label == "λ" || label == "ε";
        const bool has_operator = label.size() > 1 && (label.find_first_of(",+*|[") != Text::npos ||
                                                       label.find("..") != Text::npos);
        if (!is_lambda && !has_operator) return;
        warn(read,
             fmt::format("the label {} is read as JFLAP reads it: as literal text", cite(label)),
             is_lambda ? "an empty move has an empty label"
                       : "give each symbol a transition of its own, or write a range as [0-9]");
    }

    const Source& source_;
    bool is_version_8_ = false;
    std::set<Text> declared_;  // the alphabet of JFLAP 8
    Unit unit_ = Unit::character;
    SetNfaBuilder nfa_;
    Names names_;
    StateSet start_;
    std::map<Text, State> states_;  // by id
    Interner<Symbol, std::string> symbols_;
    std::vector<Diagnostic> warnings_;
};

}  // namespace

AutomatonFile read_jflap(const Source& source, const Budget& budget) try {
    const Text text = source.text();
    if (const std::size_t at = text.find("<!ENTITY"); at != Text::npos) {
        throw Mistake{text.substr(at, 8),
                      "the file declares XML entities, which nerode does not expand",
                      "JFLAP writes none; save the file from JFLAP"};
    }
    budget.require(12 * text.size(), "the XML");
    pugi::xml_document document;
    const auto result = document.load_buffer(text.data(), text.size(),
                                             pugi::parse_default | pugi::parse_ws_pcdata_single,
                                             pugi::encoding_utf8);
    if (!result) {
        throw Mistake{
            text.substr(std::min(static_cast<std::size_t>(result.offset), text.size()), 1),
            fmt::format("this is not well-formed XML: {}", result.description())};
    }
    return JflapReader{source}.read(document.document_element(), budget);
} catch (const Mistake& mistake) {
    throw error_for(source, mistake);
}

}  // namespace nerode
