#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "nerode/automata/budget.hpp"
#include "nerode/automata/dfa.hpp"
#include "nerode/backend/pack.hpp"
#include "nerode/frontend/rule_dfa.hpp"
#include "nerode/frontend/rule_set.hpp"

namespace nerode {

struct CompileOptions {
    bool verify = true;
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
};

/// The stages, each followed by its checks.
class Pipeline {
public:
    explicit Pipeline(const CompileOptions& options = {}) : options_{options} {}

    /// All of them.
    [[nodiscard]] CompiledLexer compile(const RuleSet& rules);

    [[nodiscard]] Nfa to_nfa(const RuleSet& rules);
    [[nodiscard]] RuleDfa to_dfa(const RuleSet& rules, const Nfa& nfa);
    [[nodiscard]] Dfa to_minimal(const Dfa& dfa);
    [[nodiscard]] PackedTables to_tables(const Dfa& minimal, const Lexicon& lexicon);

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
