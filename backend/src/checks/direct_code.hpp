#pragma once

#include <string_view>

#include "nerode/backend/pack.hpp"

namespace nerode {

/// Whether the direct code in a header's text does what the tables say, on every byte.
[[nodiscard]] bool has_right_direct_code(const PackedTables& tables, std::string_view header);

}  // namespace nerode
