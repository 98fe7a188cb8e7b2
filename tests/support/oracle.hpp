// A slow, obvious matcher and lexer. They have trees of their own and share no code with nerode.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "support/lexing.hpp"
#include "support/random.hpp"

namespace nerode::test {

struct Expression {
    enum class Op { one_of, assertion, sequence, choice, repeat, absent };

    Op op;
    std::string spelling;                ///< As a regex under `(?m)`.
    std::vector<std::string> members{};  ///< Of `one_of`; a first member "^" negates them.
    std::vector<Expression> operands{};
    std::size_t min = 0;
    std::size_t max = 0;

    /// Where the matches that begin at `begin` end. `text` must be valid UTF-8.
    [[nodiscard]] std::set<std::size_t> ends(std::string_view text, std::size_t begin) const;
};

/// Every regex over `a`, `b` and the empty string with up to `size` leaves and operators.
[[nodiscard]] std::vector<Expression> all_expressions(std::size_t size);

enum class Features { classic, all };

/// Over the characters of `sample_characters`. `Features::all` adds assertions and `(?~...)`.
[[nodiscard]] Expression random_expression(Random& random, std::size_t depth, Features features);

inline const std::vector<std::string> sample_characters{"a", "b", " ", "\n", "é"};

struct OracleRule {
    std::string name;
    std::size_t mode = 0;
    Expression head;
    std::optional<Expression> tail{};
    bool skip = false;
    std::string jump{};  ///< "goto", "push", "pop" or nothing.
    std::size_t target = 0;
};

[[nodiscard]] std::vector<OracleRule> random_rules(Random& random, Features features);
[[nodiscard]] std::string rule_file(const std::vector<OracleRule>& rules);

/// Tries every rule at every length.
[[nodiscard]] Tokens brute_force_scan(const std::vector<OracleRule>& rules, std::string_view text);
[[nodiscard]] Tokens brute_force_find(const std::vector<OracleRule>& rules, std::string_view text);

}  // namespace nerode::test
