// Graphviz's DOT and Mermaid. Nodes are called s0, s1, ..., so that names appear only inside
// quotes.

#include <fmt/format.h>

#include <cctype>

#include "formats/edges.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/text/quote.hpp"

namespace nerode {
namespace {

using Lines = std::vector<std::string>;

std::string dot_string(const Lines& lines) {
    std::string text;
    for (const std::string& line : lines) {
        if (&line != &lines.front()) text += "\\n";
        for (const char byte : line) {
            if (byte == '"' || byte == '\\') text += '\\';
            text += byte == '&' ? "&amp;" : std::string(1, byte);
        }
    }
    return '"' + text + '"';
}

/// Mermaid reads HTML and Markdown inside quotes, so all other punctuation is written as an entity.
std::string mermaid_string(const Lines& lines) {
    std::string text;
    for (const std::string& line : lines) {
        if (&line != &lines.front()) text += "<br>";
        for (const char each : line) {
            const auto byte = static_cast<unsigned char>(each);
            const bool is_plain =
                byte >= 0x80 || std::isalnum(byte) != 0 || byte == ' ' || byte == ',';
            text += is_plain ? std::string(1, each) : fmt::format("#{};", byte);
        }
    }
    return '"' + (text.empty() ? " " : text) + '"';
}

Lines start_caption(const Names& names, std::size_t start) {
    return {names.starts.empty() ? "" : printable(names.starts[start])};
}

}  // namespace

std::string write_dot(const NamedNfa& named) {
    const auto& [nfa, names] = named;
    std::string text =
        "digraph automaton {\n    rankdir=LR\n"
        "    node [shape=ellipse, width=0.5, margin=0.03, fontname=Helvetica]\n    edge "
        "[fontname=Helvetica]\n";
    for (const State state : nfa.states()) {
        text += fmt::format("    s{} [label={}{}]\n", index(state),
                            dot_string(state_caption(named, state)),
                            nfa.label(state) == Label::none ? "" : ", peripheries=2");
    }
    for (std::size_t i = 0; i < nfa.starts().size(); ++i) {
        text += fmt::format("    start{} [shape=none, width=0, label={}]\n", i,
                            dot_string(start_caption(names, i)));
        for (const State state : nfa.starts()[i]) {
            text += fmt::format("    start{} -> s{}\n", i, index(state));
        }
    }
    for (const State state : nfa.states()) {
        for (const Edge& edge : edges_from(nfa, state)) {
            text += fmt::format("    s{} -> s{} [label={}]\n", index(state), index(edge.target),
                                dot_string({edge_caption(nfa.alphabet(), edge)}));
        }
    }
    return text + "}\n";
}

std::string write_mermaid(const NamedNfa& named) {
    const auto& [nfa, names] = named;
    std::string text = "flowchart LR\n    classDef start fill:none,stroke:none\n";
    for (const State state : nfa.states()) {
        const std::string caption = mermaid_string(state_caption(named, state));
        text += fmt::format("    s{}(({}))\n", index(state),
                            nfa.label(state) == Label::none ? caption : '(' + caption + ')');
    }
    for (std::size_t i = 0; i < nfa.starts().size(); ++i) {
        text +=
            fmt::format("    start{}[{}]:::start\n", i, mermaid_string(start_caption(names, i)));
        for (const State state : nfa.starts()[i]) {
            text += fmt::format("    start{} --> s{}\n", i, index(state));
        }
    }
    for (const State state : nfa.states()) {
        for (const Edge& edge : edges_from(nfa, state)) {
            text += fmt::format("    s{} -->|{}| s{}\n", index(state),
                                mermaid_string({edge_caption(nfa.alphabet(), edge)}),
                                index(edge.target));
        }
    }
    return text;
}

}  // namespace nerode
