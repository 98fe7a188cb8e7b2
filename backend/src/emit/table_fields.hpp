#pragma once

#include <span>
#include <string>

#include "nerode/backend/emit.hpp"
#include "template.hpp"

namespace nerode {

struct TableText {
    Fields fields;      ///< Those of header.hpp.in and source.cpp.in that hold the tables.
    std::size_t bytes;  ///< Of the arrays that grow with the rows, once compiled.
};

/// `kinds` are the enumerators, for comments.
[[nodiscard]] TableText table_text(const PackedTables& tables, std::span<const std::string> kinds,
                                   Layout layout);

}  // namespace nerode
