// `nerode op` applies one operation on languages, and shows the result.

#include <array>

#include "commands.hpp"
#include "presentation.hpp"
#include "sources.hpp"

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

Automaton apply_operation(Operation operation, const std::vector<Automaton>& operands,
                          const Options& options) {
    const Automaton& a = operands.front();
    const Automaton& b = operands.back();
    switch (operation) {
        case Operation::unite: return unite(a, b, options);
        case Operation::intersect: return intersect(a, b, options);
        case Operation::difference: return subtract(a, b, options);
        case Operation::concat: return concatenate(a, b, options);
        case Operation::sync: return synchronize(a, b, options);
        case Operation::star: return star(a, options);
        case Operation::complement: return complement(a, options);
        case Operation::reverse: return reverse(a, options);
        case Operation::prefix: return prefix_closure(a, options);
        case Operation::complete: return complete(a, options);
        case Operation::trim: break;
    }
    return trim(language(a, options), options);
}

}  // namespace

Answer op(const Arguments& arguments) {
    const std::span operands{arguments.operands};
    const bool has_name = !operands.empty() && operands.front().type == Operand::Type::file;
    const auto operation =
        choose<Operation>("operation", has_name ? operands.front().text : "", operation_names);
    const Automaton result = apply_operation(
        operation, load_each(arguments, operands.subspan(1), operation < Operation::star ? 2 : 1),
        arguments.options);
    // Minimizing would undo `complete`, and hide what `trim` has done.
    present(arguments, result,
            operation >= Operation::complete ? ShownStage::nfa : ShownStage::min);
    return Answer::yes;
}

}  // namespace nerode::cli
