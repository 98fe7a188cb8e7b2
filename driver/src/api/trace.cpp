#include <fmt/ranges.h>

#include "nerode/automata/convert.hpp"
#include "nerode/automata/questions.hpp"
#include "nerode/automata/state_names.hpp"
#include "nerode/backend/class_text.hpp"
#include "nerode/backend/trace_printer.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/frontend/positions.hpp"
#include "nerode/frontend/simplify.hpp"
#include "nerode/frontend/unicode_sets.hpp"
#include "nerode/text/quote.hpp"
#include "nerode/text/table.hpp"
#include "views.hpp"

namespace nerode {
namespace {

/// A trace of more is too long to read, and can be quadratic.
constexpr std::size_t most_traced_states = 2000;

void require_traceable(std::size_t states) {
    if (states <= most_traced_states) return;
    throw Error{Failure::limit,
                fmt::format("the automaton has {} states, above the limit of {} for a trace",
                            states, most_traced_states),
                "this limit is fixed; 'nerode stats' reports on any size"};
}

std::string table_of(const NamedNfa& nfa, const Budget& budget) {
    return write_fa(with_start_states(nfa), budget, unicode_sets);
}

std::string positions_text(const Positions& positions) {
    std::vector<std::size_t> numbers;
    for (const Position position : positions) numbers.push_back(index(position) + 1);
    return fmt::format("{{{}}}", fmt::join(numbers, ", "));
}

std::string leaf_text(const Syntax& syntax, NodeId leaf) {
    const auto* const one = std::get_if<OneOf>(&syntax[leaf]);
    if (one == nullptr) {
        return std::holds_alternative<Absent>(syntax[leaf]) ? "(?~...)" : "(assertion)";
    }
    const auto& [unit, members] = syntax.sets()[one->set];
    return members.size() == 1 ? member_text(members.min(), unit, "")
                               : short_class_text(members, unit);
}

void print_position_sets(Transcript& out, const RuleSet& written, const Budget& budget) {
    const RuleSet rules = simplify(written);
    for (const RuleId rule : rules.rules.ids()) {
        if (rules.rules[rule].match != Match::longest) continue;  // it is built from a DFA
        const PositionSets sets =
            position_sets(rules.syntax, rules.rules[rule].pattern.head, budget);
        out.print("Positions{}\n  nullable: {}\n  first: {}\n  last: {}\n",
                  rules.is_one_regex ? "" : " of " + rules.cite(rule),
                  sets.is_nullable ? "yes" : "no", positions_text(sets.first),
                  positions_text(sets.last));
        std::vector<TextRow> rows{{"", "position", "symbol", "follow"}};
        for (const Position position : sets.positions.ids()) {
            const PositionSets::Occurrence& each = sets.positions[position];
            rows.push_back({"", fmt::to_string(index(position) + 1),
                            leaf_text(rules.syntax, each.leaf), positions_text(each.follow)});
        }
        out.print("{}\n", aligned(rows));
    }
}

void print_closures(Transcript& out, const TracePrinter& printer, const NamedNfa& nfa) {
    const char* heading = "\nε-closures\n";
    for (const State state : nfa.automaton.states()) {
        if (nfa.automaton.empty_moves(state).empty()) continue;
        out.print("{}  {}: {}\n", std::exchange(heading, ""), printable(nfa.names.of(state)),
                  printer.set_text(epsilon_closure(nfa.automaton, {&state, 1})));
    }
}

NamedDfa trace_subsets(Transcript& out, TracePrinter& printer, Pipeline& pipeline,
                       const NamedNfa& nfa) {
    const Budget& budget = pipeline.budget();
    if (as_dfa(nfa.automaton, budget)) {
        out.print("DFA\n{}", table_of(nfa, budget));
        return {pipeline.to_dfa(nfa.automaton, nfa.names), nfa.names};
    }
    require_traceable(pipeline.to_dfa(nfa.automaton, nfa.names).size());
    out.print("NFA\n{}", table_of(nfa, budget));
    printer.use_names(nfa.names, nfa.automaton.size());
    print_closures(out, printer, nfa);
    out.print("\nSubset construction\n");
    NamedDfa dfa{pipeline.to_dfa(nfa.automaton, nfa.names, &printer), nfa.names};
    dfa.names.states = printer.subset_names();
    out.print("\nDFA\n{}", table_of({as_nfa(dfa.automaton), dfa.names}, budget));
    return dfa;
}

void trace_removal(Transcript& out, TracePrinter& printer, NamedDfa& dfa, const StateMask& kept,
                   const char* what) {
    StateSet removed;
    for (const State state : kept.ids()) {
        if (!kept[state]) removed.push_back(state);
    }
    if (removed.empty()) return;
    printer.use_names(dfa.names, dfa.automaton.size());
    out.print("\nRemoved as {}: {}\n", what, printer.set_text(removed));
    dfa = keep_states(dfa, kept);
}

}  // namespace

std::string trace(const Automaton& automaton, const Options& options, Unreachable unreachable) {
    const Minimizer minimizer = options.minimizer;
    Pipeline pipeline{options};
    const Budget& budget = pipeline.budget();
    NamedNfa nfa = as_characters(view_nfa(automaton, natural_view(automaton), options), budget);
    require_traceable(nfa.automaton.size());
    for (std::size_t i = nfa.names.states.size(); i < nfa.automaton.size(); ++i) {
        nfa.names.states.add(fmt::format("q{}", i));
    }

    Transcript out{budget};
    const FromRules* const rules = data_of(automaton).from_rules();
    if (rules != nullptr && (rules->construction == Construction::glushkov ||
                             rules->construction == Construction::reverse_glushkov)) {
        print_position_sets(out, rules->set(), budget);
    }
    TracePrinter printer{out, nfa.automaton.alphabet(), minimizer};
    const NamedDfa whole = trace_subsets(out, printer, pipeline, nfa);
    NamedDfa dfa = whole;
    if (unreachable == Unreachable::remove) {
        trace_removal(out, printer, dfa, reachable(dfa.automaton), "unreachable");
    }
    // Textbooks keep the trap states of a complete automaton to the end.
    if (!is_complete(dfa.automaton)) {
        trace_removal(out, printer, dfa, coreachable(dfa.automaton), "dead");
    }

    out.print("\nMinimization ({})\n", name(minimizer));
    printer.use_names(dfa.names, dfa.automaton.size());
    const Dfa merged = merge_equivalent_states(dfa.automaton, minimizer, budget, &printer);
    printer.conclude();

    const Dfa minimal = pipeline.to_minimal(whole.automaton);
    const Names names = merged_names(whole.automaton, whole.names, minimal);
    const bool has_trap = merged.size() > minimal.size();
    out.print("\nMinimal DFA{}\n{}", has_trap ? ", without its dead state" : "",
              table_of({as_nfa(minimal), names}, budget));
    return out.text();
}

}  // namespace nerode
