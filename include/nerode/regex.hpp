#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "nerode/options.hpp"
#include "nerode/scanner.hpp"

namespace nerode {

/// One regex, in RE2's syntax, as a checked and minimal DFA. A search takes the longest match,
/// or under `Options::first_match` the one that Perl would choose. It never changes, copies are
/// cheap, and any number of threads can use it at once.
class Regex {
public:
    /// Throws an `Error` if the pattern is wrong or too large.
    explicit Regex(std::string_view pattern, const Options& options = {});

    /// Whether it matches the whole text, which does not depend on `first_match`. Under that
    /// option, the first call compiles a second DFA.
    [[nodiscard]] bool matches(std::string_view text) const;

    /// The leftmost match that starts at `from` or later, as its `text` and `offset`.
    /// It may be empty, and is a view of `text`. Assertions see the text before `from`.
    [[nodiscard]] std::optional<Token> find(std::string_view text, std::size_t from = 0) const;

    /// All the matches that do not overlap, in time linear in the text, which a loop over `find`
    /// cannot promise. An empty match never touches the match before it.
    [[nodiscard]] std::vector<Token> find_all(std::string_view text) const;

    /// What its groups take from a text that it matches as a whole, or else nothing. The first call
    /// makes the tables for that, and can reach a limit as compiling can.
    [[nodiscard]] std::optional<Parts> parts(std::string_view text) const;
    /// The same for a match that `find` or `find_all` gave.
    [[nodiscard]] Parts parts(const Token& match) const;

private:
    detail::Handle<detail::RegexData> data_;
};

}  // namespace nerode
