#include "presentation.hpp"

#include <algorithm>

#include "files.hpp"
#include "graphviz.hpp"
#include "messages.hpp"
#include "nerode/automata/convert.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/driver/display.hpp"

namespace nerode::cli {
namespace {

enum class Shape { fa, dot, mermaid, json, att, jff, regex, classes, svg, png };
constexpr std::array<std::string_view, 10> shape_names{"fa",  "dot",   "mermaid", "json", "att",
                                                       "jff", "regex", "classes", "svg",  "png"};
constexpr std::array<std::string_view, 3> stage_names{"nfa", "dfa", "min"};

Shape shape_for(const Arguments& arguments) {
    const std::string extension = extension_of(arguments.output);
    const auto* const known = std::ranges::find(shape_names, extension == "gv"      ? "dot"
                                                             : extension == "mmd"   ? "mermaid"
                                                             : extension == "jflap" ? "jff"
                                                                                    : extension);
    const Shape by_name =
        known == shape_names.end() ? Shape::fa : static_cast<Shape>(known - shape_names.begin());
    constexpr std::array<std::string_view, 6> other_pictures{"pdf", "jpg", "jpeg",
                                                             "gif", "ps",  "eps"};
    if (std::ranges::count(other_pictures, extension) > 0) {
        throw Error{Failure::input, "nerode draws only .svg and .png",
                    "write --format dot, and give that to Graphviz's dot"};
    }
    if (arguments.format.empty()) return by_name;
    const auto asked = id_at<Shape>(choose("format", arguments.format, shape_names));
    return asked == Shape::dot && by_name >= Shape::svg ? by_name : asked;
}

Reading reading_for(const Subject& subject, Shape shape) {
    const Reading natural = natural_reading(subject);
    if (natural == Reading::language ||
        (shape != Shape::att && shape != Shape::jff && shape != Shape::regex)) {
        return natural;
    }
    const auto* const rules = std::get_if<RuleSet>(&subject);
    if (rules != nullptr && !rules->lexicon.trailers.empty()) {
        return Reading::language;  // which is refused
    }
    report({Severity::note,
            "this format has no tokens or modes, so it gets the texts that some rule of the "
            "initial mode matches"});
    return Reading::language;
}

/// The columns of a file are the user's. Those of rules are only as fine as the automaton needs.
NamedDfa shown_dfa(Pipeline& pipeline, const Subject& subject, Reading reading, ShownStage stage) {
    NamedDfa dfa = dfa_of(pipeline, subject, reading);
    if (stage == ShownStage::min) dfa = minimal_of(pipeline, dfa);
    if (stage == ShownStage::min && std::holds_alternative<RuleSet>(subject)) {
        dfa.automaton = merge_symbols(dfa.automaton);
    }
    return dfa;
}

NamedNfa shown_nfa(Pipeline& pipeline, const Subject& subject, Reading reading, ShownStage stage) {
    if (stage == ShownStage::nfa) return nfa_of(pipeline, subject, reading);
    NamedDfa dfa = shown_dfa(pipeline, subject, reading, stage);
    return {as_nfa(dfa.automaton), std::move(dfa.names)};
}

/// A symbol with no move still counts for `complement` and `sync`, and only a table can list it.
void note_lost_symbols(const Nfa& nfa) {
    IdVector<Symbol, bool> is_used(nfa.alphabet().size());
    for (const State state : nfa.states()) {
        for (const Move move : nfa.symbol_moves(state)) is_used[move.symbol] = true;
    }
    for (const Symbol symbol : is_used.ids()) {
        if (is_used[symbol]) continue;
        return report(
            {Severity::note, "this format has no place for symbols without moves, such as " +
                                 symbol_text(nfa.alphabet(), symbol)});
    }
}

std::string text_of(const NamedNfa& nfa, Shape shape, const Budget& budget) {
    if (shape == Shape::fa) return write_fa(nfa, budget);
    budget.require((shape == Shape::jff ? 80 : 24) * nfa.automaton.bytes(), "the output");
    switch (shape) {
        case Shape::dot: return write_dot(nfa);
        case Shape::mermaid: return write_mermaid(nfa);
        case Shape::json: return write_json(nfa);
        case Shape::jff: return write_jflap(nfa);
        default: return draw(nfa, shape_names[index(shape)]);
    }
}

}  // namespace

void present(const Arguments& arguments, Subject subject, ShownStage usual) {
    const Shape shape = shape_for(arguments);
    const ShownStage stage = arguments.stage.empty()
                                 ? usual
                                 : id_at<ShownStage>(choose("stage", arguments.stage, stage_names));
    if (!arguments.symbols.empty() && shape != Shape::att) {
        throw Error{Failure::input, "--symbols goes with --format att"};
    }
    const Reading reading = reading_for(subject, shape);
    const Budget& budget = arguments.compile.budget;
    Pipeline pipeline{arguments.compile};
    if (auto* const file = std::get_if<NamedNfa>(&subject);
        file != nullptr && shape == Shape::att) {
        file->names.states = {};  // the format has none, and naming merged states takes time
    }

    if (shape == Shape::regex || shape == Shape::classes) {
        const NamedDfa minimal =
            as_characters(shown_dfa(pipeline, subject, reading, ShownStage::min), budget);
        return write_output(arguments.output, shape == Shape::regex
                                                  ? write_regex(minimal.automaton, budget)
                                                  : write_classes(minimal, budget));
    }
    NamedNfa nfa = shown_nfa(pipeline, subject, reading, stage);
    if ((shape == Shape::att || shape == Shape::jff) && std::holds_alternative<NamedNfa>(subject)) {
        note_lost_symbols(nfa.automaton);
    }
    if (shape != Shape::att) {
        return write_output(
            arguments.output,
            text_of(with_start_states(as_characters(std::move(nfa), budget)), shape, budget));
    }
    write_output(arguments.output, write_att(nfa.automaton, budget));
    if (!arguments.symbols.empty()) {
        write_output(arguments.symbols, write_att_symbols(nfa.automaton, budget));
    }
}

}  // namespace nerode::cli
