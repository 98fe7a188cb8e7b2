#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/minimize.hpp"
#include "nerode/automata/named.hpp"
#include "nerode/backend/emit_lex.hpp"
#include "nerode/backend/filter.hpp"
#include "nerode/backend/pack.hpp"
#include "nerode/backend/part_tables.hpp"
#include "nerode/frontend/automaton_files.hpp"
#include "nerode/frontend/construction.hpp"
#include "nerode/frontend/parts.hpp"
#include "nerode/frontend/review.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

struct CompiledLexer {
    Lexicon lexicon;
    PackedTables tables;
    std::vector<Finding> findings{};
};

struct CompiledLex {
    RuleDfa subsets;
    Dfa minimal;
    LexTables tables;
};

/// The stages, each followed by its checks.
class Pipeline {
public:
    Pipeline() = default;
    /// The options must outlive the pipeline. It adds to what `earlier` stages have reported.
    explicit Pipeline(const Options& options, Statistics earlier = {})
        : budget_{options},
          construction_{options.construction},
          minimizer_{options.minimizer},
          verify_{options.verify},
          statistics_{std::move(earlier)} {}

    /// All of them.
    [[nodiscard]] CompiledLexer compile(const RuleSet& rules, Review depth = Review::none);
    [[nodiscard]] CompiledLexer compile(const NamedNfa& table, const TableTokens& tokens);
    [[nodiscard]] CompiledLex compile_lex(const RuleSet& rules, Rejection rejection,
                                          TableForm form = TableForm::compact);

    [[nodiscard]] Nfa to_nfa(const RuleSet& rules);
    [[nodiscard]] RuleDfa to_dfa(const RuleSet& rules, const Nfa& nfa);
    /// An NFA that is deterministic already keeps its states, and gives `trace` nothing to see.
    [[nodiscard]] Dfa to_dfa(const Nfa& nfa, const Names& names, Trace* trace = nullptr);
    /// The same, but each character is read as its UTF-8 bytes.
    [[nodiscard]] Dfa to_byte_dfa(const Nfa& nfa, const Names& names);
    [[nodiscard]] Dfa to_trimmed(const Dfa& dfa);
    [[nodiscard]] Dfa to_minimal(const Dfa& dfa);
    [[nodiscard]] Dfa to_smaller(const Dfa& dfa, const std::function<bool()>& should_stop);
    [[nodiscard]] PackedTables to_tables(const Dfa& minimal, const Lexicon& lexicon);
    [[nodiscard]] SearchFilter to_filter(const PackedTables& tables, std::size_t max_bytes);
    [[nodiscard]] std::string to_lex_text(const LexProgram& program, const LexTables& tables,
                                          const std::string& path);
    [[nodiscard]] PartTables to_parts(const RuleSet& rules, Capture capture);

    [[nodiscard]] const Budget& budget() const { return budget_; }
    [[nodiscard]] const Statistics& statistics() const { return statistics_; }

private:
    [[nodiscard]] RuleDfa to_subsets(const RuleSet& rules, const Nfa& nfa, const Budget& budget);
    [[nodiscard]] Dfa to_unchecked_dfa(const Nfa& nfa, const IdVector<Label, Label>& firsts,
                                       Trace* trace);
    [[nodiscard]] PackedTables to_lenient_tables(const Dfa& minimal, const Lexicon& lexicon);
    [[nodiscard]] LexTables to_lex_tables(const Dfa& minimal, const RuleDfa& subsets,
                                          Rejection rejection, TableForm form);

    template <class Work>
    auto stage(const char* name, Work work);
    template <class Check>
    void check(const char* name, Check find_fault);

    Budget budget_;
    Construction construction_ = Construction::thompson;
    Minimizer minimizer_ = Minimizer::hopcroft;
    bool verify_ = true;
    Statistics statistics_;
};

}  // namespace nerode
