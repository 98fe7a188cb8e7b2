#pragma once

#include <span>
#include <string>
#include <string_view>

namespace nerode {

/// "did you mean 'x'?" for the candidate nearest to a misspelt name, or "" if none is near.
[[nodiscard]] std::string suggest(std::string_view name, std::span<const std::string> candidates);

/// `name` in single quotes for a message, cut short if it is very long.
[[nodiscard]] std::string cite(std::string_view name);

}  // namespace nerode
