#pragma once

#include <string>

#include "nerode/backend/pack.hpp"
#include "nerode/lexicon/lexicon.hpp"
#include "nerode/scanner.hpp"

namespace nerode {

/// A self-contained C++17 header with the tables and the engine. Throws if the namespace is no
/// name.
[[nodiscard]] std::string emit_header(const PackedTables& tables, const Lexicon& lexicon,
                                      const EmitOptions& options);

}  // namespace nerode
