#include "presentation.hpp"

#include <algorithm>

#include "files.hpp"
#include "graphviz.hpp"

namespace nerode::cli {
namespace {

enum class Shape { fa, dot, mermaid, json, att, jff, regex, classes, foma, svg, png };
constexpr std::array<std::string_view, 11> shape_names{
    "fa", "dot", "mermaid", "json", "att", "jff", "regex", "classes", "foma", "svg", "png"};
constexpr std::array<std::string_view, 3> stage_names{"nfa", "dfa", "min"};

Shape shape_for(const Arguments& arguments) {
    const std::string extension = extension_of(arguments.output);
    const auto* const known = std::ranges::find(shape_names, extension == "gv"      ? "dot"
                                                             : extension == "mmd"   ? "mermaid"
                                                             : extension == "jflap" ? "jff"
                                                                                    : extension);
    // A file x.foma is a script or a binary of foma's, and no AT&T text.
    const Shape by_name = known == shape_names.end() || extension == "foma"
                              ? Shape::fa
                              : static_cast<Shape>(known - shape_names.begin());
    constexpr std::array<std::string_view, 6> other_pictures{"pdf", "jpg", "jpeg",
                                                             "gif", "ps",  "eps"};
    if (std::ranges::count(other_pictures, extension) > 0) {
        throw Error{Failure::input, "nerode draws only .svg and .png",
                    "write --format dot, and give that to Graphviz's dot"};
    }
    if (arguments.format.empty()) return by_name;
    const auto asked = choose<Shape>("format", arguments.format, shape_names);
    return asked == Shape::dot && by_name >= Shape::svg ? by_name : asked;
}

Writer writer_for(Shape shape) {
    constexpr std::array writers{Writer::fa,   Writer::dot,   Writer::mermaid, Writer::json,
                                 Writer::att,  Writer::jflap, Writer::regex,   Writer::classes,
                                 Writer::foma, Writer::dot,   Writer::dot};
    return writers.at(static_cast<std::size_t>(shape));
}

}  // namespace

void present(const Arguments& arguments, Automaton automaton, ShownStage usual) {
    const Shape shape = shape_for(arguments);
    const ShownStage stage =
        arguments.stage.empty() ? usual : choose<ShownStage>("stage", arguments.stage, stage_names);
    if (!arguments.symbols.empty() && shape != Shape::att) {
        throw Error{Failure::input, "--symbols goes with --format att"};
    }
    const bool is_picture = shape == Shape::dot || shape == Shape::mermaid || shape >= Shape::svg;
    if (arguments.options.picture_depth && !is_picture) {
        throw Error{Failure::input, "--depth goes with a picture: dot, mermaid, svg or png"};
    }
    Options options = arguments.options;
    options.keep_names = shape != Shape::att && shape != Shape::foma && shape != Shape::regex;
    if (stage >= ShownStage::dfa) automaton = determinize(automaton, options);
    if (stage == ShownStage::min) automaton = minimize(automaton, options);

    std::string text = write(automaton, writer_for(shape), options);
    if (shape >= Shape::svg) text = draw(text, shape == Shape::svg ? "svg" : "png");
    if (arguments.symbols.empty()) return write_output(arguments.output, text);
    write_outputs({{arguments.output, text},
                   {arguments.symbols, write(automaton, Writer::att_symbols, options)}});
}

}  // namespace nerode::cli
