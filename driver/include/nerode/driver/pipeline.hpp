#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/minimize.hpp"
#include "nerode/automata/named.hpp"
#include "nerode/backend/pack.hpp"
#include "nerode/frontend/review.hpp"
#include "nerode/frontend/rule_dfa.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

/// How much of what `nerode check` reports is looked for.
enum class Review { none, faults, faults_and_notes };

struct CompileOptions {
    bool verify = true;
    Minimizer minimizer = Minimizer::hopcroft;
    Budget budget{};
};

/// What a compilation did, and how long each step took.
struct Report {
    struct Step {
        std::string name;
        double seconds;
    };

    std::size_t nfa_states = 0;
    std::size_t dfa_states = 0;
    std::size_t trimmed_states = 0;
    std::size_t min_states = 0;
    std::vector<Step> stages;
    std::vector<Step> checks;  ///< Those that passed. One that fails throws.
};

struct CompiledLexer {
    Lexicon lexicon;
    PackedTables tables;
    std::vector<Finding> findings{};
};

/// The stages, each followed by its checks.
class Pipeline {
public:
    explicit Pipeline(const CompileOptions& options = {}) : options_{options} {}

    /// All of them.
    [[nodiscard]] CompiledLexer compile(const RuleSet& rules, Review review = Review::none);
    [[nodiscard]] CompiledLexer compile(const NamedNfa& automaton);

    [[nodiscard]] Nfa to_nfa(const RuleSet& rules);
    [[nodiscard]] RuleDfa to_dfa(const RuleSet& rules, const Nfa& nfa);
    /// An NFA that is deterministic already keeps its states, and gives `trace` nothing to see.
    [[nodiscard]] Dfa to_dfa(const NamedNfa& named, Trace* trace = nullptr);
    [[nodiscard]] Dfa to_minimal(const Dfa& dfa);
    [[nodiscard]] PackedTables to_tables(const Dfa& minimal, const Lexicon& lexicon);

    [[nodiscard]] const CompileOptions& options() const { return options_; }
    [[nodiscard]] const Report& report() const { return report_; }

private:
    template <class Work>
    auto stage(const char* name, Work work);
    template <class Check>
    void check(const char* name, Check find_fault);

    CompileOptions options_;
    Report report_;
};

}  // namespace nerode
