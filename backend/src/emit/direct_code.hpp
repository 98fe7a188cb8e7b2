#pragma once

#include <string>

#include "nerode/backend/pack.hpp"

namespace nerode {

/// The statements of `read_directly` in header.hpp.in.
[[nodiscard]] std::string direct_code(const PackedTables& tables);

}  // namespace nerode
