#pragma once

#include <string>

#include "nerode/backend/pack.hpp"
#include "nerode/backend/part_tables.hpp"
#include "nerode/lexicon/lexicon.hpp"
#include "nerode/scanner.hpp"

namespace nerode {

/// Where the arrays go that grow with the rows.
enum class Layout { one_header, with_source };

struct ScannerText {
    std::string header;
    std::string source{};  ///< Empty for `Layout::one_header`.
    std::size_t table_bytes = 0;
};

/// A scanner in C++17 that needs only the standard library. Throws if the namespace is no name.
[[nodiscard]] ScannerText emit_scanner(const PackedTables& tables, const Lexicon& lexicon,
                                       const EmitOptions& options,
                                       Layout layout = Layout::one_header);

/// Reads the text back, and checks it against the tables.
[[nodiscard]] std::optional<Fault> check_emitted(const PackedTables& tables, const Lexicon& lexicon,
                                                 std::string_view name_space,
                                                 const ScannerText& text);

/// What follows that header if its rules have named groups: `Parts` and `parts(token)`.
[[nodiscard]] std::string emit_parts(const PartTables& tables, const std::string& name_space);

/// Reads that text back, and checks it against the tables.
[[nodiscard]] std::optional<Fault> check_emitted_parts(const PartTables& tables,
                                                       std::string_view name_space,
                                                       std::string_view text);

/// The namespace that `options` ask for or imply. A note says if that is not the file's stem.
[[nodiscard]] std::string choose_namespace(const EmitOptions& options);

}  // namespace nerode
