#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "nerode/automata/checks.hpp"
#include "nerode/backend/pack.hpp"
#include "nerode/engine/filter_tables.hpp"

namespace nerode {

/// Owns what an `engine::FilterTables` is made from. engine/filter_tables.hpp explains it.
struct SearchFilter : engine::FilterSettings {
    std::vector<std::uint8_t> offsets;
    std::vector<std::uint8_t> nibbles;
    std::vector<std::uint8_t> in_lead;
    std::vector<std::uint32_t> starts;
    std::vector<std::uint16_t> moves;

    /// For the check, where a match has its site: it ends with the byte on which the matcher leaves
    /// these rows or has a match. If there are none, the site is at the start of the match.
    std::vector<std::size_t> rows_before_site;

    [[nodiscard]] engine::FilterTables tables() const {
        return {*this, offsets.data(), nibbles.data(), in_lead.data(), starts.data(), moves.data()};
    }
};

/// The filter for searching with a lexer's tables. It never refuses: where the unanchored DFA would
/// blow up, or take more than about `max_bytes`, the filter only becomes less sharp.
[[nodiscard]] SearchFilter build_filter(const PackedTables& tables, std::size_t max_bytes);

/// Checks that neither of the filter's tools can pass over a match of the tables.
[[nodiscard]] std::optional<Fault> check_filter(const PackedTables& tables,
                                                const SearchFilter& filter);

/// Whether the rules look like a lexer's: they skip, have modes, or one of several takes white
/// space. Their matches are everywhere, so a filter would only make their header larger.
[[nodiscard]] bool is_for_lexing(const PackedTables& tables, const Lexicon& lexicon);

/// What follows the tables in a generated header: the filter, `find` and `find_all`.
[[nodiscard]] std::string emit_search(const std::optional<SearchFilter>& filter,
                                      const std::string& name_space);

/// Reads that text back, and checks it against the filter.
[[nodiscard]] std::optional<Fault> check_emitted_filter(const SearchFilter& filter,
                                                        std::string_view name_space,
                                                        std::string_view text);

}  // namespace nerode
