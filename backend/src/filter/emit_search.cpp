// Fills in search.hpp.in, and filter.hpp.in if there is a filter.

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "emit/engine_text.hpp"
#include "nerode/backend/filter.hpp"
#include "template.hpp"

namespace nerode {
namespace {

std::string filter_text(const SearchFilter& filter, const std::string& name_space) {
    constexpr std::array<std::string_view, 5> headers{"filter_tables.hpp", "filter_kernels.hpp",
                                                      "filter_probes.hpp", "filter_lanes.hpp",
                                                      "filter.hpp"};
    PastedHeaders code = paste_engine_headers(headers);
    Fields fields{{"namespace", name_space},
                  {"includes", std::move(code.includes)},
                  {"engine", std::move(code.body)}};
    const auto define = [&](std::string_view name, const auto& array) {
        fields["arrays"] += fmt::format("inline constexpr std::uint{}_t {}[] = {{\n{}\n}};\n",
                                        8 * sizeof(array[0]), name, numbers_text(array));
    };
    const auto assign = [&](std::string_view name, const auto& value) {
        fields["assignments"] += fmt::format("    filter.{} = {};\n", name, value);
    };
    define("offsets", filter.offsets);
    define("nibbles", filter.nibbles);
    define("in_lead", filter.in_lead);
    define("starts", filter.starts);
    define("moves", filter.moves);
    assign("probe_count", filter.probe_count);
    assign("width", filter.width);
    assign("longest_lead", filter.longest_lead);
    assign("first_opening", filter.first_opening);
    assign("first_inner", filter.first_inner);
    assign("is_anchored", filter.is_anchored);
    assign("prefers_probes", filter.prefers_probes);
    return fill(embedded_file("filter.hpp.in"), fields);
}

}  // namespace

bool is_for_lexing(const PackedTables& tables, const Lexicon& lexicon) {
    if (lexicon.modes.size() > 1 || std::ranges::any_of(lexicon.actions, &Action::skip)) {
        return true;
    }
    return lexicon.kinds.size() > 1 && with_tables(tables, [](const auto& table) {
               return engine::matches_whole(table, " ") || engine::matches_whole(table, "\n");
           });
}

std::string emit_search(const std::optional<SearchFilter>& filter, const std::string& name_space) {
    Fields fields{{"namespace", name_space},
                  {"filter", filter ? filter_text(*filter, name_space) : ""},
                  {"filter_type", filter ? ", search::Filter" : ""},
                  {"filter_tables", filter ? ", search::numbers::tables" : ""}};
    fields["guard"] = fmt::format("NERODE_SEARCH_{}{}", fingerprint(name_space),
                                  fingerprint(fields["filter"] + name_space));
    return fill(embedded_file("search.hpp.in"), fields);
}

}  // namespace nerode
