#pragma once

#include <string>

#include "nerode/backend/pack.hpp"
#include "nerode/backend/part_tables.hpp"
#include "nerode/lexicon/lexicon.hpp"
#include "nerode/scanner.hpp"

namespace nerode {

/// A self-contained C++17 header with the tables and the engine. Throws if the namespace is no
/// name.
[[nodiscard]] std::string emit_header(const PackedTables& tables, const Lexicon& lexicon,
                                      const EmitOptions& options);

/// Reads the text of a header back, and checks it against the tables.
[[nodiscard]] std::optional<Fault> check_emitted(const PackedTables& tables, const Lexicon& lexicon,
                                                 std::string_view name_space,
                                                 std::string_view text);

/// What follows that header if its rules have named groups: `Parts` and `parts(token)`.
[[nodiscard]] std::string emit_parts(const PartTables& tables, const std::string& name_space);

/// Reads that text back, and checks it against the tables.
[[nodiscard]] std::optional<Fault> check_emitted_parts(const PartTables& tables,
                                                       std::string_view name_space,
                                                       std::string_view text);

/// The namespace that `options` ask for or imply. A note says if that is not the file's stem.
[[nodiscard]] std::string choose_namespace(const EmitOptions& options);

}  // namespace nerode
