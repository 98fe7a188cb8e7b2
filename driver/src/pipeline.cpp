#include "nerode/driver/pipeline.hpp"

#include <chrono>

#include "nerode/automata/checks.hpp"
#include "nerode/automata/minimize.hpp"
#include "nerode/automata/trim.hpp"

namespace nerode {
namespace {

template <class Work>
auto timed(std::vector<Report::Step>& steps, const char* name, Work work) {
    const auto start = std::chrono::steady_clock::now();
    auto result = work();
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    steps.push_back({name, time.count()});
    return result;
}

}  // namespace

template <class Work>
auto Pipeline::stage(const char* name, Work work) {
    return timed(report_.stages, name, work);
}

template <class Check>
void Pipeline::check(const char* name, Check find_fault) {
    if (options_.verify) require_no_fault(timed(report_.checks, name, find_fault));
}

CompiledLexer Pipeline::compile(const RuleSet& rules) {
    RuleDfa subsets = to_dfa(rules, to_nfa(rules));
    const Dfa minimal = to_minimal(subsets.dfa);
    subsets.dfa = {};  // to make room for the tables
    PackedTables tables = to_tables(minimal, subsets.lexicon);
    return {std::move(subsets.lexicon), std::move(tables)};
}

Nfa Pipeline::to_nfa(const RuleSet& rules) {
    Nfa nfa = stage("thompson", [&] { return thompson(rules, options_.budget); });
    report_.nfa_states = nfa.size();
    return nfa;
}

RuleDfa Pipeline::to_dfa(const RuleSet& rules, const Nfa& nfa) {
    const Budget budget = options_.budget.less(nfa.bytes());
    RuleDfa result = stage("determinize", [&] { return determinize_rules(rules, nfa, budget); });
    check("regex = NFA = DFA",
          [&] { return check_rule_dfa(rules, nfa, result, budget.less(result.dfa.bytes())); });
    report_.dfa_states = result.dfa.size();
    return result;
}

Dfa Pipeline::to_minimal(const Dfa& dfa) {
    const Budget budget = options_.budget.less(2 * dfa.bytes());
    Dfa trimmed = stage("trim", [&] { return trim(dfa); });
    check("DFA = trimmed DFA", [&] { return check_equivalent(dfa, trimmed, Stage::trim); });
    report_.trimmed_states = trimmed.size();

    Dfa minimal = stage("minimize", [&] { return quotient(trimmed, hopcroft(trimmed, budget)); });
    trimmed = {};
    check("DFA = minimal DFA", [&] { return check_equivalent(dfa, minimal, Stage::minimize); });
    check("minimality", [&] { return check_minimal(minimal, budget); });
    report_.min_states = minimal.size();
    return minimal;
}

PackedTables Pipeline::to_tables(const Dfa& minimal, const Lexicon& lexicon) {
    const Budget budget = options_.budget.less(2 * minimal.bytes());
    PackedTables tables =
        stage("pack", [&] { return pack(merge_symbols(minimal), lexicon, budget); });
    check("minimal DFA = tables", [&] { return check_packed(minimal, lexicon, tables); });
    return tables;
}

}  // namespace nerode
