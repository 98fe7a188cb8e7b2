#include <fmt/format.h>

#include "nerode/automata/convert.hpp"
#include "nerode/automata/joint_alphabet.hpp"
#include "nerode/automata/operations.hpp"
#include "nerode/automata/questions.hpp"
#include "nerode/automaton.hpp"
#include "views.hpp"

namespace nerode {
namespace {

/// A file keeps its states. Rules have none of the user's, and are minimized first.
NamedDfa operand_dfa(const Automaton& automaton, const Options& options) {
    const FromRules* const rules = data_of(automaton).from_rules();
    if (rules == nullptr) return view_dfa(automaton, View::language, options);
    const NamedDfa minimal = view_dfa(minimize(automaton, options), View::language, options);
    return rules->set().lexicon.unit == Unit::byte ? minimal
                                                   : as_characters(minimal, Budget{options});
}

NamedNfa operand_nfa(const Automaton& automaton, const Options& options) {
    if (data_of(automaton).from_table() != nullptr) {
        return view_nfa(automaton, View::language, options);
    }
    return {as_nfa(operand_dfa(automaton, options).automaton)};
}

std::pair<NamedDfa, NamedDfa> operand_dfas(const Automaton& left, const Automaton& right,
                                           const Options& options) {
    require_combinable(left, right);
    std::pair both{operand_dfa(left, options), operand_dfa(right, options)};
    unify_units(both.first, both.second, options);
    return both;
}

/// If the operation has added a state, it is called `added`.
Automaton result_of(std::initializer_list<Automaton> operands, Nfa nfa, Names names,
                    const char* added = "") {
    if (!names.states.empty() && names.states.size() < nfa.size()) names.states.add(added);
    names.make_distinct();
    FromTable origin{std::move(names)};
    for (const Automaton& operand : operands) {
        if (data_of(operand).universe() == Universe::all_text) origin.universe = Universe::all_text;
    }
    return automaton_of({std::move(nfa), std::move(origin)});
}

using Combine = Product (*)(const Dfa&, const Dfa&, const Budget&);

Automaton product_of(const Automaton& left, const Automaton& right, Combine combine,
                     const Options& options) {
    const auto [one, other] = operand_dfas(left, right, options);
    const Product product = combine(one.automaton, other.automaton, Budget{options});
    Names names;
    if (options.keep_names && !(one.names.states.empty() && other.names.states.empty())) {
        const auto name = [](const Names& of, State state) {
            return state == State::dead ? "dead" : of.of(state);
        };
        for (const auto [first, second] : product.pairs) {
            names.states.add(
                fmt::format("({},{})", name(one.names, first), name(other.names, second)));
        }
    }
    return result_of({left, right}, as_nfa(product.dfa), std::move(names));
}

}  // namespace

Automaton language(const Automaton& automaton, const Options& options) {
    auto [nfa, names] = operand_nfa(automaton, options);
    return result_of({automaton}, std::move(nfa), std::move(names));
}

bool is_empty(const Automaton& automaton, const Options& options) {
    return is_empty(view_dfa(automaton, View::language, options).automaton);
}

bool is_finite(const Automaton& automaton, const Options& options) {
    return is_finite(view_dfa(automaton, View::language, options).automaton);
}

Automaton unite(const Automaton& left, const Automaton& right, const Options& options) {
    return product_of(left, right, unite, options);
}

Automaton intersect(const Automaton& left, const Automaton& right, const Options& options) {
    return product_of(left, right, intersect, options);
}

Automaton subtract(const Automaton& left, const Automaton& right, const Options& options) {
    return product_of(left, right, subtract, options);
}

Automaton synchronize(const Automaton& left, const Automaton& right, const Options& options) {
    return product_of(left, right, synchronize, options);
}

Automaton concatenate(const Automaton& left, const Automaton& right, const Options& options) {
    const auto [one, other] = operand_dfas(left, right, options);
    Names names;
    if (!one.names.states.empty() && !other.names.states.empty()) {
        names = one.names;
        for (const std::string& name : other.names.states) names.states.add(name);
    }
    return result_of({left, right}, concatenate(as_nfa(one.automaton), as_nfa(other.automaton)),
                     std::move(names));
}

Automaton star(const Automaton& automaton, const Options& options) {
    const auto [nfa, names] = operand_nfa(automaton, options);
    return result_of({automaton}, star(nfa), names, "start");
}

Automaton reverse(const Automaton& automaton, const Options& options) {
    const auto [nfa, names] = operand_nfa(automaton, options);
    return result_of({automaton}, reverse(nfa), names);
}

Automaton prefix_closure(const Automaton& automaton, const Options& options) {
    const auto [dfa, names] = operand_dfa(automaton, options);
    return result_of({automaton}, as_nfa(prefix_closure(dfa)), names);
}

Automaton complement(const Automaton& automaton, const Options& options) {
    auto [dfa, names] = operand_dfa(automaton, options);
    const Unit unit = dfa.alphabet().unit();
    if (data_of(automaton).universe() == Universe::all_text) {
        dfa = widen(dfa, {unit, {universe(unit)}});
    }
    return result_of({automaton}, as_nfa(complement(dfa)), names, "trap");
}

Automaton complete(const Automaton& automaton, const Options& options) {
    const auto [dfa, names] = operand_dfa(automaton, options);
    return result_of({automaton}, as_nfa(complete(dfa)), names, "trap");
}

}  // namespace nerode
