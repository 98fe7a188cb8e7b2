#pragma once

#include <span>
#include <string>

#include "nerode/backend/pack.hpp"
#include "template.hpp"

namespace nerode {

/// The fields of header.hpp.in that hold the tables. `kinds` are the enumerators, for comments.
[[nodiscard]] Fields table_fields(const PackedTables& tables, std::span<const std::string> kinds);

}  // namespace nerode
