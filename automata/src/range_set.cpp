#include "nerode/automata/range_set.hpp"

#include <algorithm>
#include <map>

namespace nerode {

RangeSet::RangeSet(std::vector<Range> ranges) : ranges_{std::move(ranges)} {
    std::sort(ranges_.begin(), ranges_.end());
    std::size_t kept = 0;
    for (const Range range : ranges_) {
        if (kept > 0 && range.first <= ranges_[kept - 1].last + 1) {
            ranges_[kept - 1].last = std::max(ranges_[kept - 1].last, range.last);
        } else {
            ranges_[kept++] = range;
        }
    }
    ranges_.resize(kept);
}

bool RangeSet::contains(char32_t value) const {
    const auto range = std::ranges::lower_bound(ranges_, value, {}, &Range::last);
    return range != ranges_.end() && range->first <= value;
}

std::size_t RangeSet::size() const {
    std::size_t count = 0;
    for (const Range range : ranges_) count += range.last - range.first + 1;
    return count;
}

RangeSet operator|(const RangeSet& left, const RangeSet& right) {
    std::vector<Range> both{left.ranges().begin(), left.ranges().end()};
    both.insert(both.end(), right.ranges().begin(), right.ranges().end());
    return RangeSet{std::move(both)};
}

RangeSet operator&(const RangeSet& left, const RangeSet& right) {
    std::vector<Range> common;
    const auto others = right.ranges();
    for (const Range range : left.ranges()) {
        auto other = std::ranges::lower_bound(others, range.first, {}, &Range::last);
        for (; other != others.end() && other->first <= range.last; ++other) {
            common.push_back(
                {std::max(range.first, other->first), std::min(range.last, other->last)});
        }
    }
    return RangeSet{std::move(common)};
}

RangeSet operator-(const RangeSet& left, const RangeSet& right) {
    std::vector<Range> gaps;
    char32_t next = 0;
    for (const Range range : right.ranges()) {
        if (range.first > next) gaps.push_back({next, range.first - 1});
        next = range.last + 1;
    }
    if (!left.empty() && left.max() >= next) gaps.push_back({next, left.max()});
    return left & RangeSet{std::move(gaps)};
}

RangeSet all_bytes() {
    return {{0, 0xFF}};
}

RangeSet all_characters() {
    return {{0, 0xD7FF}, {0xE000, 0x10FFFF}};
}

// Cuts the number line wherever a range starts or ends. Each set then recolours the pieces that it
// covers, one new colour for each old one, so pieces share a colour if no set separates them.
std::vector<RangeSet> disjoint_classes(std::span<const RangeSet> sets) {
    std::vector<char32_t> cuts;
    for (const RangeSet& set : sets) {
        for (const Range range : set.ranges()) {
            cuts.insert(cuts.end(), {range.first, range.last + 1});
        }
    }
    std::ranges::sort(cuts);
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());

    constexpr std::size_t uncovered = 0;
    std::vector<std::size_t> colours(cuts.size(), uncovered);
    std::size_t colour_count = 1;
    for (const RangeSet& set : sets) {
        std::map<std::size_t, std::size_t> renamed;
        for (const Range range : set.ranges()) {
            const auto first = std::ranges::lower_bound(cuts, range.first) - cuts.begin();
            for (auto piece = static_cast<std::size_t>(first); cuts[piece] <= range.last; ++piece) {
                const auto fresh = colour_count + renamed.size();
                colours[piece] = renamed.try_emplace(colours[piece], fresh).first->second;
            }
        }
        colour_count += renamed.size();
    }

    std::map<std::size_t, std::vector<Range>> pieces;
    for (std::size_t piece = 0; piece < cuts.size(); ++piece) {
        if (colours[piece] == uncovered) continue;
        pieces[colours[piece]].push_back({cuts[piece], cuts[piece + 1] - 1});
    }
    std::vector<RangeSet> classes;
    classes.reserve(pieces.size());
    for (auto& [colour, ranges] : pieces) classes.emplace_back(std::move(ranges));
    std::sort(classes.begin(), classes.end());
    return classes;
}

}  // namespace nerode
