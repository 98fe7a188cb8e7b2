#include "operands.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "nerode/automata/convert.hpp"
#include "nerode/driver/display.hpp"
#include "sources.hpp"

namespace nerode::cli {

std::vector<Subject> load_each(const Arguments& arguments, std::span<const Operand> operands,
                               std::size_t count) {
    if (operands.size() != count) {
        throw Error{Failure::input,
                    fmt::format("expected {}, not {}", count == 1 ? "one source" : "two sources",
                                operands.size()),
                    "each file, -e REGEX or -f FILE is one"};
    }
    std::vector<Subject> subjects;
    for (const Operand& operand : operands) subjects.push_back(load(arguments, {operand}));

    const auto is_rules = [](const Subject& subject) {
        return std::holds_alternative<RuleSet>(subject);
    };
    const auto has_names = [](const Subject& subject) {
        const auto* const nfa = std::get_if<NamedNfa>(&subject);
        return nfa != nullptr && nfa->automaton.alphabet().unit() == Unit::name;
    };
    if (std::ranges::any_of(subjects, is_rules) && std::ranges::any_of(subjects, has_names)) {
        throw Error{Failure::input,
                    "an automaton over names cannot be combined with a regex, which reads text"};
    }
    return subjects;
}

void unify_units(NamedDfa& left, NamedDfa& right, Pipeline& pipeline) {
    const auto unit_of = [](const NamedDfa* dfa) { return dfa->automaton.alphabet().unit(); };
    const auto [bytes, characters] =
        unit_of(&left) == Unit::byte ? std::pair{&left, &right} : std::pair{&right, &left};
    if (unit_of(bytes) != Unit::byte || unit_of(characters) != Unit::character) return;
    const Budget& budget = pipeline.options().budget;
    *bytes = as_characters(*bytes, budget);
    if (unit_of(bytes) == Unit::character) return;
    characters->names.states = {};
    characters->automaton =
        pipeline.to_dfa({to_bytes(as_nfa(characters->automaton), budget), characters->names});
}

}  // namespace nerode::cli
