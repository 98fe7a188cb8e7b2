#pragma once

#include <string>
#include <string_view>

#include "nerode/automata/lexicon.hpp"
#include "nerode/backend/pack.hpp"

namespace nerode {

struct HeaderOptions {
    std::string name_space = "scanner";  ///< May be nested: `my::json`.
    std::string source_name{};           ///< For the comment at the top.
};

/// A self-contained C++17 header with the tables and the engine. Throws if the namespace is no
/// name.
[[nodiscard]] std::string emit_header(const PackedTables& tables, const Lexicon& lexicon,
                                      const HeaderOptions& options = {});

/// The namespace that is nearest to a file's stem: `my-lang` gives `my_lang`, and `log` gives
/// `log_`.
[[nodiscard]] std::string namespace_for(std::string_view stem);

}  // namespace nerode
