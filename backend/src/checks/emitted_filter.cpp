// Reads the numbers of a generated filter back, and compares them with the checked ones. The cost
// is linear in the text.

#include <fmt/format.h>

#include <algorithm>

#include "checks/c_arrays.hpp"
#include "nerode/backend/filter.hpp"

namespace nerode {

std::optional<Fault> check_emitted_filter(const SearchFilter& filter, std::string_view name_space,
                                          std::string_view text) {
    const std::vector<CDefinition> definitions = read_c_definitions(text);
    std::string wrong;
    const auto expect = [&](const std::string& name, const auto& holds) {
        const CDefinition* const found = find_definition(
            definitions, fmt::format("{}::detail::search::numbers::{}", name_space, name));
        if (wrong.empty() && (found == nullptr || !holds(*found))) wrong = name;
    };
    const auto expect_array = [&](const std::string& name, int bits, const auto& numbers) {
        expect(name, [&](const CDefinition& found) {
            return std::ranges::equal(found.numbers, numbers) && found.words.empty() &&
                   found.type == fmt::format("inline constexpr std : : uint{}_t", bits);
        });
    };
    const auto expect_setting = [&](const std::string& name, std::int64_t value) {
        expect("filter." + name, [&](const CDefinition& found) {
            return found.numbers == std::vector{value} && found.words.empty();
        });
    };

    expect_array("offsets", 8, filter.offsets);
    expect_array("nibbles", 8, filter.nibbles);
    expect_array("in_lead", 8, filter.in_lead);
    expect_array("starts", 32, filter.starts);
    expect_array("moves", 16, filter.moves);
    expect("tables", [](const CDefinition& found) {
        return found.words == std::vector<std::string>{"settings", "offsets", "nibbles",
                                                       "in_lead",  "starts",  "moves"};
    });
    const auto& [probe_count, width, longest_lead, first_opening, first_inner, is_anchored,
                 prefers_probes] = static_cast<const engine::FilterSettings&>(filter);
    expect_setting("probe_count", probe_count);
    expect_setting("width", width);
    expect_setting("longest_lead", longest_lead);
    expect_setting("first_opening", first_opening);
    expect_setting("first_inner", first_inner);
    expect_setting("is_anchored", is_anchored ? 1 : 0);
    expect_setting("prefers_probes", prefers_probes ? 1 : 0);

    if (wrong.empty()) return std::nullopt;
    return Fault{Stage::emit, 0, "",
                 fmt::format("'{}' in the header is not what the checked filter says", wrong)};
}

}  // namespace nerode
