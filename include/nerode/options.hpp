// What can be asked of a compilation, and what it reports.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "nerode/error.hpp"

namespace nerode {

/// They differ in cost, and never in their result.
enum class Minimizer {
    hopcroft,
    moore,
    dragon,
    table_filling,
    hopcroft_ullman,
    watson,
    brzozowski
};

inline constexpr std::array all_minimizers{
    Minimizer::hopcroft,        Minimizer::moore,  Minimizer::dragon,    Minimizer::table_filling,
    Minimizer::hopcroft_ullman, Minimizer::watson, Minimizer::brzozowski};

/// As the command line spells it: "table-filling".
[[nodiscard]] std::string_view name(Minimizer minimizer);

/// How the NFA is built. They all lead to the same minimal DFA.
enum class Construction { thompson, glushkov, reverse_glushkov, antimirov };

inline constexpr std::array all_constructions{Construction::thompson, Construction::glushkov,
                                              Construction::reverse_glushkov,
                                              Construction::antimirov};

/// As the command line spells it: "reverse-glushkov".
[[nodiscard]] std::string_view name(Construction construction);

inline constexpr std::size_t default_max_memory = std::size_t{1} << 30U;

struct Progress {
    std::string_view work;  ///< For people to read: "the subset construction".
    std::size_t steps = 0;  ///< Of this work so far. How many it needs is not known beforehand.
};

/// Each function takes what concerns it, during the call, and keeps none of it.
struct Options {
    /// For parsing: match bytes, and not UTF-8 characters.
    bool bytes = false;
    /// For parsing.
    bool ignore_case = false;

    Minimizer minimizer = Minimizer::hopcroft;
    /// Check each stage against the one before.
    bool verify = true;
    /// In bytes, for one call. Past it, or past the work that it allows, a `Failure::limit`.
    std::size_t max_memory = default_max_memory;
    /// A state that is made of named states lists their names, which takes time.
    bool keep_names = true;

    /// Gets the warnings and notes that the command line prints.
    std::function<void(const Diagnostic&)> on_warning{};
    /// Called as each stage begins, and about every 10 ms in long work, on the thread that does it.
    /// If it returns false, the work stops with a `Failure::cancelled`.
    std::function<bool(const Progress&)> on_progress{};

    // New members go at the end, since programs initialize these by position.

    /// The codes of findings to drop, such as "shadowed".
    std::vector<std::string> allow{};
    /// A `Scanner` looks for the faults of its rules, which takes time.
    bool find_faults = true;
    /// For parsing: each regex takes the match that Perl would choose, and not its longest.
    bool first_match = false;
    /// For parsing: `.` and negated classes also take bytes that are not UTF-8.
    bool lenient = false;
    /// A picture shows only the states that so many moves lead to.
    std::optional<std::size_t> picture_depth{};
    Construction construction = Construction::thompson;
    /// A `Scanner` or a `Regex` takes look-around anywhere. Such a regex matches only a whole text.
    bool whole_texts = false;
};

/// The stages that have led to an automaton or a scanner. A size is 0 until its stage has run.
struct Statistics {
    struct Step {
        std::string name;
        double seconds;
    };

    std::size_t nfa_states = 0;
    std::size_t dfa_states = 0;
    std::size_t trimmed_states = 0;
    std::size_t min_states = 0;
    /// These three are of a scanner's table, or else of the minimal DFA's.
    std::size_t classes = 0;
    std::size_t table_rows = 0;
    std::size_t table_bytes = 0;

    std::vector<Step> stages;
    std::vector<Step> checks;  ///< Those that passed. One that fails throws.
};

}  // namespace nerode
