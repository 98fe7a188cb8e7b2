#include "nerode/driver/pipeline.hpp"

#include <algorithm>
#include <chrono>
#include <map>

#include "nerode/automata/checks.hpp"
#include "nerode/automata/convert.hpp"
#include "nerode/automata/determinize.hpp"
#include "nerode/automata/trim.hpp"
#include "nerode/frontend/blame.hpp"
#include "nerode/frontend/checks.hpp"
#include "nerode/frontend/simplify.hpp"

namespace nerode {
namespace {

template <class Work>
auto timed(std::vector<Statistics::Step>& steps, const char* name, Work work) {
    const auto start = std::chrono::steady_clock::now();
    auto result = work();
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    steps.push_back({name, time.count()});
    return result;
}

Budget for_checks(const Budget& budget) {
    return budget.advising("skip the checks with --no-verify");
}

/// An NFA may have several labels of one name, which the first of them stands for.
IdVector<Label, Label> first_of_each_name(const Names& names) {
    std::map<std::string_view, Label> firsts;
    IdVector<Label, Label> labels;
    for (const Label label : names.labels.ids()) {
        labels.add(firsts.try_emplace(names.labels[label], label).first->second);
    }
    if (labels.empty()) labels = {Label::none, Label::accept};
    return labels;
}

Agreement first_label_wins(const Dfa& dfa, const IdVector<Label, Label>& firsts) {
    return [&](std::span<const Label> labels, State state) {
        return dfa.label(state) == (labels.empty() ? Label::none : firsts[labels.front()]);
    };
}

}  // namespace

template <class Work>
auto Pipeline::stage(const char* name, Work work) {
    budget_.report({name});
    return timed(statistics_.stages, name, work);
}

template <class Check>
void Pipeline::check(const char* name, Check find_fault) {
    if (verify_) require_no_fault(timed(statistics_.checks, name, find_fault));
}

CompiledLexer Pipeline::compile(const RuleSet& rules, Review depth) {
    return blaming(rules, budget_, [&] {
        RuleDfa subsets = to_dfa(rules, to_nfa(rules));
        const Dfa minimal = to_minimal(subsets.dfa);
        std::vector<Finding> findings = review(rules, subsets, minimal, depth, budget_);

        subsets.dfa = {};  // to make room for the tables
        PackedTables tables = to_tables(minimal, subsets.lexicon);
        return CompiledLexer{std::move(subsets.lexicon), std::move(tables), std::move(findings)};
    });
}

CompiledLexer Pipeline::compile(const NamedNfa& table, const TableTokens& tokens) {
    Lexicon lexicon = lexicon_of(table.automaton, tokens);
    const Dfa minimal = to_minimal(to_byte_dfa(table.automaton, table.names));
    PackedTables tables = to_tables(minimal, lexicon);
    return {std::move(lexicon), std::move(tables)};
}

Nfa Pipeline::to_nfa(const RuleSet& rules) {
    const RuleSet simple = stage("simplify", [&] { return simplify(rules); });
    Nfa nfa = stage(name(construction_).data(),
                    [&] { return construct_nfa(simple, construction_, budget_); });
    statistics_.nfa_states = nfa.size();
    return nfa;
}

RuleDfa Pipeline::to_dfa(const RuleSet& rules, const Nfa& nfa) {
    const Budget budget = budget_.less(nfa.bytes());
    RuleDfa result = blaming(
        rules, budget_, [&] { return to_subsets(rules, nfa, budget); }, &nfa);
    statistics_.dfa_states = result.dfa.size();
    return result;
}

RuleDfa Pipeline::to_subsets(const RuleSet& rules, const Nfa& nfa, const Budget& budget) {
    RuleDfa subsets = stage("determinize", [&] { return determinize_rules(rules, nfa, budget); });
    const Budget rest = budget.less(subsets.dfa.bytes());
    check("regex = NFA = DFA",
          [&] { return check_rule_dfa(rules, nfa, subsets, for_checks(rest)); });
    if (!forbids_text(rules)) return subsets;

    RuleDfa resolved =
        stage("look-ahead", [&] { return resolve_look_ahead(rules, subsets, rest); });
    check("DFA = DFA with (?!)",
          [&] { return check_look_ahead(rules, subsets, resolved, for_checks(rest)); });
    return resolved;
}

Dfa Pipeline::to_dfa(const Nfa& nfa, const Names& names, Trace* trace) {
    const IdVector<Label, Label> firsts = first_of_each_name(names);
    Dfa dfa = to_unchecked_dfa(nfa, firsts, trace);
    check("NFA = DFA", [&] {
        const Budget budget = for_checks(budget_.less(nfa.bytes() + dfa.bytes()));
        return check_determinized(nfa, dfa, budget, first_label_wins(dfa, firsts));
    });
    return dfa;
}

Dfa Pipeline::to_byte_dfa(const Nfa& nfa, const Names& names) {
    const IdVector<Label, Label> firsts = first_of_each_name(names);
    const Nfa bytes = to_bytes(nfa, budget_);
    Dfa dfa = to_unchecked_dfa(bytes, firsts, nullptr);
    check("NFA = DFA", [&] {
        const Budget budget = for_checks(budget_.less(bytes.bytes() + dfa.bytes()));
        return check_byte_dfa(nfa, bytes, dfa, first_label_wins(dfa, firsts), budget);
    });
    return dfa;
}

Dfa Pipeline::to_unchecked_dfa(const Nfa& nfa, const IdVector<Label, Label>& firsts, Trace* trace) {
    const Budget budget = budget_.less(nfa.bytes());
    Dfa dfa = stage("determinize", [&] {
        std::optional<Dfa> result = as_dfa(nfa, budget);
        if (!result) result = determinize(nfa, budget, least_label, trace);
        for (const State state : result->states()) {
            result->set_label(state, firsts[result->label(state)]);
        }
        return *std::move(result);
    });
    statistics_.nfa_states = nfa.size();
    statistics_.dfa_states = dfa.size();
    return dfa;
}

Dfa Pipeline::to_trimmed(const Dfa& dfa) {
    Dfa trimmed = stage("trim", [&] { return trim(dfa); });
    check("DFA = trimmed DFA", [&] { return check_equivalent(dfa, trimmed, Stage::trim); });
    statistics_.trimmed_states = trimmed.size();
    return trimmed;
}

Dfa Pipeline::to_minimal(const Dfa& dfa) {
    const Budget budget = budget_.less(2 * dfa.bytes());
    Dfa trimmed = to_trimmed(dfa);
    Dfa minimal =
        stage("minimize", [&] { return merge_equivalent_states(trimmed, minimizer_, budget); });
    trimmed = {};
    check("DFA = minimal DFA", [&] { return check_equivalent(dfa, minimal, Stage::minimize); });
    check("minimality", [&] { return check_minimal(minimal, for_checks(budget)); });
    statistics_.min_states = statistics_.table_rows = minimal.size();
    statistics_.classes = minimal.alphabet().size();
    statistics_.table_bytes = minimal.bytes();
    return minimal;
}

Dfa Pipeline::to_smaller(const Dfa& dfa, const std::function<bool()>& should_stop) {
    const Budget budget = budget_.less(2 * dfa.bytes());
    Dfa smaller = stage("minimize", [&] { return minimize_until(dfa, should_stop, budget); });
    check("DFA = smaller DFA", [&] { return check_equivalent(dfa, smaller, Stage::minimize); });
    return smaller;
}

PackedTables Pipeline::to_tables(const Dfa& minimal, const Lexicon& lexicon) {
    if (lexicon.is_lenient) return to_lenient_tables(minimal, lexicon);
    const Budget budget = budget_.less(2 * minimal.bytes());
    PackedTables tables =
        stage("pack", [&] { return pack(merge_symbols(minimal), lexicon, budget); });
    check("minimal DFA = tables", [&] { return check_packed(minimal, lexicon, tables); });
    statistics_.classes = tables.class_count;
    statistics_.table_rows = tables.rows.count;
    statistics_.table_bytes = tables.bytes();
    return tables;
}

PackedTables Pipeline::to_lenient_tables(const Dfa& minimal, const Lexicon& lexicon) {
    const Budget budget = budget_.less(2 * minimal.bytes());
    const LenientDfa lenient =
        stage("lenient", [&] { return admit_invalid_bytes(minimal, lexicon, budget); });
    check("DFA = lenient DFA", [&] {
        return check_lenient(minimal, lexicon, lenient,
                             for_checks(budget.less(lenient.dfa.bytes())));
    });
    // The sizes that users are shown are those of the automata that they can look at.
    const Statistics before = statistics_;
    PackedTables tables = to_tables(to_minimal(lenient.dfa), lenient.lexicon);
    statistics_.trimmed_states = before.trimmed_states;
    statistics_.min_states = before.min_states;
    return tables;
}

PartTables Pipeline::to_parts(const RuleSet& rules, Capture capture) {
    const PartList parts{rules, capture};
    PartNfas nfas = stage("parts", [&] { return part_nfas(rules, parts, capture, budget_); });
    check("regex = NFA for parts", [&] {
        return check_part_nfas(rules, parts.names(), capture, nfas, for_checks(budget_));
    });

    PartTables tables{parts.names(), parts.size(), {}, rules.lexicon.is_lenient};
    for (auto& each : nfas) {
        OrderedNfa& nfa = each.second;
        std::optional<PackedPartDfa> dfa = stage("pack parts", [&] { return pack_parts(nfa); });
        if (dfa) {
            check("NFA = tables for parts", [&] { return check_packed_parts(nfa, *dfa); });
            tables.automata.emplace(each.first, *std::move(dfa));
        } else {
            tables.automata.emplace(each.first, std::move(nfa));
        }
    }
    return tables;
}

SearchFilter Pipeline::to_filter(const PackedTables& tables, std::size_t max_bytes) {
    SearchFilter filter = stage("filter", [&] { return build_filter(tables, max_bytes); });
    check("no match is lost", [&] { return check_filter(tables, filter); });
    return filter;
}

CompiledLex Pipeline::compile_lex(const RuleSet& rules, Rejection rejection, TableForm form) {
    return blaming(rules, budget_, [&] {
        RuleDfa subsets = to_dfa(rules, to_nfa(rules));
        Dfa minimal = to_minimal(labelled_for_lex(subsets, rejection));
        LexTables tables = to_lex_tables(minimal, subsets, rejection, form);
        return CompiledLex{std::move(subsets), std::move(minimal), std::move(tables)};
    });
}

std::string Pipeline::to_lex_text(const LexProgram& program, const LexTables& tables,
                                  const std::string& path) {
    LexScanner scanner = stage("emit", [&] { return emit_lex_scanner(program, tables, path); });
    check("tables = text", [&] { return check_emitted_lex(program, tables, scanner); });
    return std::move(scanner.text);
}

LexTables Pipeline::to_lex_tables(const Dfa& minimal, const RuleDfa& subsets, Rejection rejection,
                                  TableForm form) {
    LexTables tables =
        stage("pack", [&] { return pack_for_lex(minimal, subsets, rejection, form, budget_); });
    check("minimal DFA = tables", [&] { return check_lex_tables(subsets, rejection, tables); });
    statistics_.classes = tables.columns - LexTables::first_move_column;
    statistics_.table_rows = tables.rows;
    statistics_.table_bytes = tables.bytes();
    return tables;
}

}  // namespace nerode
