// The XML of JFLAP 7. frontend/src/formats/jflap.cpp says what the two extra attributes are for.

#include <fmt/format.h>
#include <pugixml.hpp>

#include <sstream>

#include "formats/edges.hpp"
#include "nerode/backend/class_text.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/text/quote.hpp"
#include "nerode/text/utf8.hpp"

namespace nerode {
namespace {

pugi::xml_node add_transition(pugi::xml_node automaton, State source, State target,
                              const std::string& label) {
    pugi::xml_node transition = automaton.append_child("transition");
    transition.append_child("from").text() = index(source);
    transition.append_child("to").text() = index(target);
    pugi::xml_node read = transition.append_child("read");
    if (!label.empty()) read.text() = label.c_str();
    return read;
}

/// JFLAP's algorithms know no ranges, so short ones are written out.
std::vector<std::string> jflap_labels(const RangeSet& members) {
    std::vector<std::string> labels;
    for (const auto [first, last] : members.ranges()) {
        if (last - first >= 10) {
            labels.push_back(fmt::format("[{}-{}]", encode_utf8(first), encode_utf8(last)));
        }
        for (char32_t member = first; last - first < 10 && member <= last; ++member) {
            labels.push_back(member == '[' ? "[[-[]" : encode_utf8(member));
        }
    }
    return labels;
}

void add_edge(pugi::xml_node automaton, const Alphabet& alphabet, State source, const Edge& edge) {
    if (edge.has_empty_move) add_transition(automaton, source, edge.target, "");
    if (alphabet.unit() == Unit::name) {
        for (const Symbol symbol : edge.symbols) {
            add_transition(automaton, source, edge.target, printable(alphabet.name(symbol)));
        }
        return;
    }
    // What both XML and Java's 16-bit characters can hold.
    const RangeSet writable = alphabet.unit() == Unit::byte
                                  ? RangeSet{{' ', '~'}}
                                  : RangeSet{{' ', '~'}, {0xA1, 0xD7FF}, {0xE000, 0xFFFD}};
    const RangeSet members = members_of(alphabet, edge);
    for (const std::string& label : jflap_labels(members & writable)) {
        add_transition(automaton, source, edge.target, label);
    }
    if (const RangeSet rest = members - writable; !rest.empty()) {
        add_transition(automaton, source, edge.target, "(unprintable)")
            .append_attribute("nerode-class") = class_text(rest, alphabet.unit()).c_str();
    }
}

/// States are laid out in a grid, since JFLAP wants a place for each.
pugi::xml_node add_state(pugi::xml_node automaton, std::size_t id, const std::string& name) {
    constexpr std::size_t per_row = 6;
    pugi::xml_node node = automaton.append_child("state");
    node.append_attribute("id") = id;
    node.append_attribute("name") = printable(name).c_str();
    node.append_child("x").text() = 80 + 130 * (id % per_row);
    node.append_child("y").text() = 80 + 160 * (id / per_row) + 60 * (id % 2);
    return node;
}

}  // namespace

std::string write_jflap(const NamedNfa& named) {
    const auto& [nfa, names] = named;
    pugi::xml_document document;
    pugi::xml_node structure = document.append_child("structure");
    structure.append_child("type").text() = "fa";
    pugi::xml_node automaton = structure.append_child("automaton");
    if (nfa.alphabet().unit() != Unit::character && !nfa.alphabet().is_ascii()) {
        automaton.append_attribute("nerode-unit") =
            nfa.alphabet().unit() == Unit::name ? "name" : "byte";
    }

    const StateSet& starts = nfa.starts().front();
    for (const State state : nfa.states()) {
        pugi::xml_node node = add_state(automaton, index(state), names.of(state));
        if (starts == StateSet{state}) node.append_child("initial");
        if (nfa.label(state) != Label::none) node.append_child("final");
    }
    if (starts.size() != 1) {
        add_state(automaton, nfa.size(), "start").append_child("initial");
        for (const State start : starts) {
            add_transition(automaton, id_at<State>(nfa.size()), start, "");
        }
    }
    for (const State state : nfa.states()) {
        for (const Edge& edge : edges_from(nfa, state)) {
            add_edge(automaton, nfa.alphabet(), state, edge);
        }
    }
    std::ostringstream text;
    document.save(text, "  ");
    return text.str();
}

}  // namespace nerode
