#include "nerode/frontend/automaton_files.hpp"

#include "nerode/automaton.hpp"
#include "nerode/backend/picture_size.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/frontend/unicode_sets.hpp"
#include "views.hpp"

namespace nerode {
namespace {

AutomatonFile read_file(const Source& source, Reader reader, const Budget& budget) {
    switch (reader) {
        case Reader::fa: return read_fa(source, budget);
        case Reader::att: return read_att(source, AttDialect::codes, budget);
        case Reader::att_symbols: return read_att(source, AttDialect::symbols, budget);
        case Reader::foma: return read_att(source, AttDialect::foma, budget);
        default: return read_jflap(source, budget);
    }
}

View view_for(const Automaton& automaton, Writer writer, const Options& options) {
    const bool has_tokens = writer != Writer::att && writer != Writer::att_symbols &&
                            writer != Writer::foma && writer != Writer::jflap &&
                            writer != Writer::regex;
    const View natural = natural_view(automaton);
    if (natural == View::language || has_tokens) return natural;
    const bool will_be_refused =
        has_trailing_context(automaton) && !data_of(automaton).from_rules()->set().is_one_regex;
    if (!will_be_refused && writer != Writer::att_symbols) {
        warn(options,
             {Severity::note,
              "this format has no tokens or modes, so it gets the texts that some rule of the "
              "initial mode matches"});
    }
    return View::language;
}

/// A symbol with no move still counts for `complement` and `sync`, and only a table can list it.
void note_lost_symbols(const Nfa& nfa, const Options& options) {
    IdVector<Symbol, bool> is_used(nfa.alphabet().size());
    for (const State state : nfa.states()) {
        for (const Move move : nfa.symbol_moves(state)) is_used[move.symbol] = true;
    }
    for (const Symbol symbol : is_used.ids()) {
        if (is_used[symbol]) continue;
        return warn(options, {Severity::note,
                              "this format has no place for symbols without moves, such as " +
                                  symbol_text(nfa.alphabet(), symbol)});
    }
}

std::string write_picture(NamedNfa nfa, Renderer renderer, const Options& options) {
    if (options.picture_depth) nfa = near_starts(nfa, *options.picture_depth);
    if (const auto warning = oversized_picture(nfa.automaton, renderer)) warn(options, *warning);
    return renderer == Renderer::graphviz ? write_dot(nfa) : write_mermaid(nfa);
}

std::string write_graph(NamedNfa given, Writer writer, const Options& options) {
    const Budget budget{options};
    if (writer == Writer::att) return write_att(given.automaton, budget);
    if (writer == Writer::att_symbols) return write_att_symbols(given.automaton, budget);

    NamedNfa nfa = with_start_states(as_characters(std::move(given), budget));
    if (writer == Writer::foma) return write_foma(nfa.automaton, budget);
    if (writer == Writer::fa) return write_fa(nfa, budget, unicode_sets);
    budget.require((writer == Writer::jflap ? 80 : 24) * nfa.automaton.bytes(), "the output");
    switch (writer) {
        case Writer::dot: return write_picture(std::move(nfa), Renderer::graphviz, options);
        case Writer::mermaid: return write_picture(std::move(nfa), Renderer::mermaid, options);
        case Writer::json: return write_json(nfa);
        default: return write_jflap(nfa);
    }
}

}  // namespace

Automaton read_automaton(Input content, Reader reader, const Options& options) {
    const SourcePtr source = decode_source(std::move(content.name), std::move(content.text));
    auto [nfa, warnings, tokens] = read_file(*source, reader, Budget{options});
    if (options.ignore_case) {
        warnings.push_back({Severity::warning,
                            "-i has no effect on an automaton",
                            {source->name(), 0, 0, {}, {}}});
    }
    for (const Diagnostic& warning : warnings) warn(options, warning);
    return automaton_of(
        {std::move(nfa.automaton), FromTable{std::move(nfa.names), std::move(tokens)}});
}

std::string write(const Automaton& automaton, Writer writer, const Options& options) {
    const View view = view_for(automaton, writer, options);
    const Budget budget{options};
    return blaming(data_of(automaton), options, [&] {
        if (writer == Writer::regex || writer == Writer::classes) {
            const NamedDfa minimal =
                as_characters(view_dfa(minimize(automaton, options), view, options), budget);
            return writer == Writer::regex ? write_regex(minimal.automaton, budget)
                                           : write_classes(minimal, budget);
        }
        NamedNfa nfa = view_nfa(automaton, view, options);
        if ((writer == Writer::att || writer == Writer::foma || writer == Writer::jflap) &&
            data_of(automaton).from_table() != nullptr) {
            note_lost_symbols(nfa.automaton, options);
        }
        return write_graph(std::move(nfa), writer, options);
    });
}

}  // namespace nerode
