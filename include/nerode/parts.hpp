#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace nerode {
namespace detail {
class PartFinder;
}  // namespace detail

/// What the groups of a rule or a regex took from a text, as in RE2's `FullMatch`. Each part is a
/// view of that text, or nothing if its group took no part in the match.
class Parts {
public:
    /// Throws if no group has the name. Of several groups with one name, the last to end counts.
    [[nodiscard]] std::optional<std::string_view> operator[](std::string_view name) const;
    /// 0 is the whole text. The groups of a `Regex` count from 1, by their opening parentheses.
    /// Throws if there is no such group.
    [[nodiscard]] std::optional<std::string_view> operator[](std::size_t number) const;

    /// The names of all the groups, whether they took part or not, in order of first appearance.
    [[nodiscard]] const std::vector<std::string>& names() const;

private:
    friend class detail::PartFinder;

    Parts(std::shared_ptr<const detail::PartFinder> finder, std::string_view text);

    std::shared_ptr<const detail::PartFinder> finder_;
    std::string_view text_;
    std::vector<std::size_t> slots_;
};

}  // namespace nerode
