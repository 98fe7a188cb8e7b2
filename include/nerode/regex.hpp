#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "nerode/options.hpp"
#include "nerode/scanner.hpp"

namespace nerode {

/// One regex, in RE2's syntax, as a checked and minimal DFA. A search takes the longest match.
/// It never changes, copies are cheap, and any number of threads can use it at once.
class Regex {
public:
    /// Throws an `Error` if the pattern is wrong or too large.
    explicit Regex(std::string_view pattern, const Options& options = {});

    /// Whether it matches the whole text.
    [[nodiscard]] bool matches(std::string_view text) const;

    /// The leftmost-longest match that starts at `from` or later, as its `text` and `offset`.
    /// It may be empty, and is a view of `text`. Assertions see the text before `from`.
    [[nodiscard]] std::optional<Token> find(std::string_view text, std::size_t from = 0) const;

    /// All the matches that do not overlap, in time linear in the text, which a loop over `find`
    /// cannot promise. An empty match never touches the match before it.
    [[nodiscard]] std::vector<Token> find_all(std::string_view text) const;

private:
    Scanner scanner_;
};

}  // namespace nerode
