#include <fmt/format.h>

#include "commands.hpp"
#include "nerode/automata/convert.hpp"
#include "nerode/automata/joint_alphabet.hpp"
#include "nerode/automata/operations.hpp"
#include "nerode/driver/display.hpp"
#include "operands.hpp"
#include "presentation.hpp"

namespace nerode::cli {
namespace {

/// Those with two operands come first.
enum class Operation {
    unite,
    intersect,
    difference,
    concat,
    sync,
    star,
    complement,
    reverse,
    prefix,
    complete,
    trim
};
constexpr std::array<std::string_view, 11> operation_names{
    "union",      "intersect", "difference", "concat",   "sync", "star",
    "complement", "reverse",   "prefix",     "complete", "trim"};

/// A file keeps its states. A regex has none of the user's, and is minimized first.
NamedDfa operand_dfa(Pipeline& pipeline, const Subject& subject) {
    NamedDfa dfa = dfa_of(pipeline, subject, Reading::language);
    const auto* const rules = std::get_if<RuleSet>(&subject);
    if (rules == nullptr) return dfa;
    const NamedDfa minimal = minimal_of(pipeline, dfa);
    return rules->lexicon.unit == Unit::byte ? minimal
                                             : as_characters(minimal, pipeline.options().budget);
}

NamedNfa operand_nfa(Pipeline& pipeline, const Subject& subject) {
    if (std::holds_alternative<NamedNfa>(subject)) {
        return nfa_of(pipeline, subject, Reading::language);
    }
    return {as_nfa(operand_dfa(pipeline, subject).automaton)};
}

/// Names the state that an operation has added to `names`, if it has added one.
template <class Automaton>
NamedNfa with_added_state(const Automaton& result, Names names, const char* name) {
    if (!names.states.empty() && names.states.size() < result.size()) names.states.add(name);
    names.make_distinct();
    if constexpr (std::is_same_v<Automaton, Dfa>) {
        return {as_nfa(result), std::move(names)};
    } else {
        return {result, std::move(names)};
    }
}

NamedNfa apply_to_one(Operation operation, Pipeline& pipeline, const Subject& subject) {
    if (operation == Operation::star || operation == Operation::reverse ||
        operation == Operation::trim) {
        const auto [nfa, names] = operand_nfa(pipeline, subject);
        if (operation == Operation::trim) return {trim(nfa), keep_names(names, useful(nfa))};
        return with_added_state(operation == Operation::star ? star(nfa) : reverse(nfa), names,
                                "start");
    }
    auto [dfa, names] = operand_dfa(pipeline, subject);
    if (operation == Operation::prefix) return {as_nfa(prefix_closure(dfa)), names};
    if (operation == Operation::complete) return with_added_state(complete(dfa), names, "trap");
    // A regex speaks of all text, and a file only of its own symbols.
    const Unit unit = dfa.alphabet().unit();
    if (std::holds_alternative<RuleSet>(subject)) dfa = widen(dfa, {unit, {universe(unit)}});
    return with_added_state(complement(dfa), names, "trap");
}

NamedNfa named_product(const Product& product, const Names& left, const Names& right) {
    Names names;
    if (!left.states.empty() || !right.states.empty()) {
        const auto name = [](const Names& of, State state) {
            return state == State::dead ? "dead" : of.of(state);
        };
        for (const auto [one, other] : product.pairs) {
            names.states.add(fmt::format("({},{})", name(left, one), name(right, other)));
        }
    }
    names.make_distinct();
    return {as_nfa(product.dfa), std::move(names)};
}

NamedNfa apply_to_two(Operation operation, Pipeline& pipeline,
                      const std::vector<Subject>& subjects) {
    NamedDfa left = operand_dfa(pipeline, subjects[0]);
    NamedDfa right = operand_dfa(pipeline, subjects[1]);
    unify_units(left, right, pipeline);
    if (operation != Operation::concat) {
        const auto combine = operation == Operation::unite        ? unite
                             : operation == Operation::intersect  ? intersect
                             : operation == Operation::difference ? subtract
                                                                  : synchronize;
        return named_product(combine(left.automaton, right.automaton, pipeline.options().budget),
                             left.names, right.names);
    }
    Names names;
    if (!left.names.states.empty() && !right.names.states.empty()) {
        names = left.names;
        for (const std::string& name : right.names.states) names.states.add(name);
    }
    names.make_distinct();
    return {concatenate(as_nfa(left.automaton), as_nfa(right.automaton)), std::move(names)};
}

}  // namespace

Answer op(const Arguments& arguments) {
    const std::span operands{arguments.operands};
    const bool has_name = !operands.empty() && operands.front().type == Operand::Type::file;
    const auto operation = id_at<Operation>(
        choose("operation", has_name ? operands.front().text : "", operation_names));
    const std::vector<Subject> subjects =
        load_each(arguments, operands.subspan(1), operation < Operation::star ? 2 : 1);

    Pipeline pipeline{arguments.compile};
    NamedNfa result = subjects.size() == 1 ? apply_to_one(operation, pipeline, subjects[0])
                                           : apply_to_two(operation, pipeline, subjects);
    // Minimizing would undo `complete`, and hide what `trim` has done.
    present(arguments, std::move(result),
            operation >= Operation::complete ? ShownStage::nfa : ShownStage::min);
    return Answer::yes;
}

}  // namespace nerode::cli
