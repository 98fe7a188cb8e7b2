// Default rows and exceptions, in three steps.
//
// 1. Defaults are picked from a sample of the rows, each time the one that saves most exceptions.
// 2. Each default becomes the majority, cell by cell, of the rows that are nearest to it.
// 3. The exceptions are slid into one another, the longest lists first (Tarjan and Yao, 1979).
//
// For n rows, c columns and d defaults, the first two take O(n c d) steps, and d is at most 256.
// The third passes over the slots once for each length of list, and tries few places for each row.

#include "nerode/backend/compact.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace nerode {
namespace {

using TableRow = std::span<const std::uint32_t>;
using TableRows = std::vector<TableRow>;
/// Slots, by ascending column.
using Exceptions = std::vector<std::uint32_t>;

constexpr std::size_t most_defaults = 256;
constexpr std::size_t beyond_24_bits = 1U << 24U;
constexpr std::uint32_t free_slot = 0xFF;  // of no column

TableRows rows_of(TableRow cells, std::size_t columns) {
    TableRows rows;
    for (std::size_t at = 0; at < cells.size(); at += columns) {
        rows.push_back(cells.subspan(at, columns));
    }
    return rows;
}

/// In how many cells two rows differ, or `enough` or more.
std::size_t difference(TableRow one, TableRow other, std::size_t enough = SIZE_MAX) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < one.size() && count < enough; ++i) {
        count += one[i] != other[i] ? 1U : 0U;
    }
    return count;
}

TableRows pick_defaults(const TableRows& rows) {
    const std::size_t stride = rows.size() / 400 + 1;
    TableRows sample;
    for (std::size_t row = 0; row < rows.size(); row += stride) sample.push_back(rows[row]);
    std::vector<std::vector<std::size_t>> apart;
    for (const TableRow one : sample) {
        apart.emplace_back();
        for (const TableRow other : sample) apart.back().push_back(difference(one, other));
    }
    const std::size_t columns = rows.front().size();
    std::vector<std::size_t> exceptions(sample.size(), columns);
    // A row saves its own exceptions once, and stands for `stride` rows only to the others.
    const auto saving = [&](std::size_t pick) {
        std::size_t sum = 0;
        for (std::size_t i = 0; i < sample.size(); ++i) {
            sum += (i == pick ? 1 : stride) *
                   (exceptions[i] - std::min(exceptions[i], apart[pick][i]));
        }
        return sum;
    };
    TableRows defaults;
    while (defaults.size() < most_defaults) {
        std::pair<std::size_t, std::size_t> best;
        for (std::size_t i = 0; i < sample.size(); ++i) best = std::max(best, {saving(i), i});
        const auto [saved, pick] = best;
        // A default's cell takes half the room of a slot.
        if (2 * saved < columns && !defaults.empty()) break;
        defaults.push_back(sample[pick]);
        for (std::size_t i = 0; i < sample.size(); ++i) {
            exceptions[i] = std::min(exceptions[i], apart[pick][i]);
        }
    }
    return defaults;
}

std::size_t nearest(TableRow row, const TableRows& defaults) {
    std::pair<std::size_t, std::size_t> best{SIZE_MAX, 0};
    for (std::size_t i = 0; i < defaults.size(); ++i) {
        best = std::min(best, {difference(row, defaults[i], best.first), i});
    }
    return best.second;
}

/// By the vote of Boyer and Moore (1981), which finds a majority if there is one.
std::vector<std::uint32_t> majorities(const TableRows& rows, const TableRows& defaults) {
    const std::size_t columns = rows.front().size();
    std::vector<std::uint32_t> winners(defaults.size() * columns);
    std::vector<std::size_t> leads(winners.size());
    for (const TableRow row : rows) {
        std::size_t at = nearest(row, defaults) * columns;
        for (const std::uint32_t cell : row) {
            if (leads[at] == 0) winners[at] = cell;
            leads[at] = winners[at] == cell ? leads[at] + 1 : leads[at] - 1;
            ++at;
        }
    }
    return winners;
}

Exceptions exceptions_to(TableRow usual, TableRow row) {
    Exceptions exceptions;
    for (std::uint32_t column = 0; column < row.size(); ++column) {
        if (row[column] != usual[column]) exceptions.push_back(row[column] << 8U | column);
    }
    return exceptions;
}

class SlotPacker {
public:
    explicit SlotPacker(std::size_t columns) : columns_{columns} {}

    /// Returns the first slot. Lists must come by descending length.
    std::size_t place(const Exceptions& exceptions) {
        if (std::exchange(length_, exceptions.size()) != exceptions.size()) passed_ = 0;
        std::size_t first = passed_;
        while (!fits(exceptions, first)) ++first;
        // Where one list has not fitted, the next of its length is unlikely to.
        passed_ = std::max(passed_, first - std::min(first, columns_));
        is_first_[first] = 1;
        for (const std::uint32_t slot : exceptions) slots_[first + (slot & 0xFFU)] = slot;
        return first;
    }

    std::vector<std::uint32_t> take() && { return std::move(slots_); }

private:
    bool fits(const Exceptions& exceptions, std::size_t first) {
        if (slots_.size() < first + columns_) {
            slots_.resize(first + columns_, free_slot);
            is_first_.resize(first + 1);
        }
        return is_first_[first] == 0 && std::ranges::all_of(exceptions, [&](std::uint32_t slot) {
                   return slots_[first + (slot & 0xFFU)] == free_slot;
               });
    }

    std::size_t columns_;
    std::size_t length_ = 0;  // of the last list
    std::size_t passed_ = 0;
    std::vector<std::uint32_t> slots_;
    std::vector<std::uint8_t> is_first_;
};

struct LongerFirst {
    bool operator()(const Exceptions& one, const Exceptions& other) const {
        return one.size() != other.size() ? one.size() > other.size() : one < other;
    }
};

}  // namespace

std::optional<CompactTable> compact(std::span<const std::uint32_t> cells, std::size_t columns) {
    if (cells.empty() || columns > free_slot || std::ranges::max(cells) >= beyond_24_bits) {
        return std::nullopt;
    }
    const TableRows rows = rows_of(cells, columns);
    CompactTable table{majorities(rows, pick_defaults(rows)), {}, {}};
    const TableRows defaults = rows_of(table.defaults, columns);

    std::map<Exceptions, std::vector<std::size_t>, LongerFirst> rows_with;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const std::size_t usual = nearest(rows[row], defaults);
        table.shapes.push_back(static_cast<std::uint32_t>(usual));
        rows_with[exceptions_to(defaults[usual], rows[row])].push_back(row);
    }
    SlotPacker packer{columns};
    for (const auto& [exceptions, owners] : rows_with) {
        const std::size_t first = packer.place(exceptions);
        if (first >= beyond_24_bits) return std::nullopt;
        for (const std::size_t row : owners) {
            table.shapes[row] |= static_cast<std::uint32_t>(first << 8U);
        }
    }
    table.slots = std::move(packer).take();
    return table;
}

}  // namespace nerode
