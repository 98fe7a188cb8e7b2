#include <fmt/ranges.h>

#include "nerode/automata/convert.hpp"
#include "nerode/automata/questions.hpp"
#include "nerode/automata/state_names.hpp"
#include "nerode/backend/trace_printer.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/frontend/unicode_sets.hpp"
#include "nerode/text/quote.hpp"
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
