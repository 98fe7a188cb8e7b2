// The tables that find the parts of a token. nerode/engine/parts.hpp runs them.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "nerode/automata/checks.hpp"
#include "nerode/lexicon/ordered_nfa.hpp"

namespace nerode {

/// The arrays of an `engine::PartDfa`.
struct PackedPartDfa {
    std::vector<std::uint32_t> starts, columns, moves, ends, links, tags;

    [[nodiscard]] engine::PartDfa view() const {
        return {starts.data(), columns.data(), moves.data(),
                ends.data(),   links.data(),   tags.data()};
    }
};

/// Nothing if the DFA would be large or slow to make, and then the NFA serves. Either way it takes
/// a few megabytes at most, beyond memory in proportion to the NFA.
[[nodiscard]] std::optional<PackedPartDfa> pack_parts(const OrderedNfa& nfa);

/// Checks every move on every byte, with its links and their tags.
[[nodiscard]] std::optional<Fault> check_packed_parts(const OrderedNfa& nfa,
                                                      const PackedPartDfa& dfa);

struct PartTables {
    std::vector<std::string> names;  ///< Of the first parts. The others go by number.
    std::size_t part_count = 0;
    /// Tokens of other kinds have no parts.
    std::map<KindId, std::variant<PackedPartDfa, OrderedNfa>> automata;
    bool is_lenient = false;  ///< The automata read 0xFF for each byte that is not UTF-8.
};

}  // namespace nerode
