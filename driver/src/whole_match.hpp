#pragma once

#include <string_view>

#include "data.hpp"

namespace nerode {

/// `engine::matches_whole`, but faster, since it need not be `constexpr`.
[[nodiscard]] bool is_whole_match(const Scanner& scanner, std::string_view text);

}  // namespace nerode
