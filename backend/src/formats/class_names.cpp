// Describes a class as one named set, less a few others, give or take a few ranges.
//
// The classes of a lexer's DFA are mostly of that form, since they are the rules' sets cut by each
// other. Each set that holds nearly all of the class is tried as the first. The sets to subtract
// are then chosen greedily, as for set cover. It takes a few set operations for each pair of sets
// tried.

#include "formats/class_names.hpp"

#include <tuple>

#include "nerode/backend/class_text.hpp"

namespace nerode {
namespace {

constexpr std::size_t most_added_ranges = 8;
constexpr std::size_t most_removed_ranges = 24;
constexpr std::size_t most_subtracted_sets = 4;

using Sets = std::vector<const NamedSet*>;

/// The one that leaves the fewest ranges of `excess`, if it leaves clearly fewer.
const NamedSet* best_to_subtract(const RangeSet& excess, const Sets& outside) {
    const NamedSet* best = nullptr;
    std::size_t fewest = excess.ranges().size();
    for (const NamedSet* const set : outside) {
        const std::size_t left = (excess - set->members).ranges().size() + 4;
        if (left < fewest) std::tie(best, fewest) = std::pair{set, left};
    }
    return best;
}

std::optional<std::string> text_from(const NamedSet& first, const RangeSet& members,
                                     const Sets& outside) {
    const RangeSet added = members - first.members;
    if (added.ranges().size() > most_added_ranges) return std::nullopt;
    std::string text = '[' + ranges_text(added, Unit::character) + first.name;

    RangeSet excess = first.members - members;
    for (std::size_t i = 0; i < most_subtracted_sets; ++i) {
        const NamedSet* const best = best_to_subtract(excess, outside);
        if (best == nullptr) break;
        text += "--" + best->name;
        excess = excess - best->members;
    }
    if (excess.ranges().size() > most_removed_ranges) return std::nullopt;
    return text + (excess.empty() ? "" : "--" + class_text(excess, Unit::character)) + ']';
}

}  // namespace

std::optional<std::string> named_class_text(const RangeSet& members,
                                            std::span<const NamedSet> sets) {
    Sets outside;
    for (const NamedSet& set : sets) {
        if ((set.members & members).empty()) outside.push_back(&set);
    }
    std::optional<std::string> shortest;
    for (const NamedSet& set : sets) {
        auto text = text_from(set, members, outside);
        if (text && (!shortest || text->size() < shortest->size())) shortest = std::move(text);
    }
    return shortest;
}

}  // namespace nerode
