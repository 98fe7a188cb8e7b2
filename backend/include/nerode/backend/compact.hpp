// Makes a table of moves small. engine/compact.hpp explains the form, and reads it.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace nerode {

/// The move of `row` in `column` is `slot >> 8` if `slot & 0xFF` is `column`, where `slot` is
/// `slots[(shapes[row] >> 8) + column]`. If not, it is that of the default `shapes[row] & 0xFF`.
struct CompactTable {
    std::vector<std::uint32_t> defaults;  ///< Row after row.
    std::vector<std::uint32_t> shapes;
    std::vector<std::uint32_t> slots;
};

/// `cells` holds row after row, of any numbers. Nothing if they do not fit the form: there must be
/// fewer than 256 columns, and the numbers and the count of slots must be below 2^24.
[[nodiscard]] std::optional<CompactTable> compact(std::span<const std::uint32_t> cells,
                                                  std::size_t columns);

}  // namespace nerode
