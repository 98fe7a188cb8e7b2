#pragma once

#include <compare>
#include <initializer_list>
#include <span>
#include <string>
#include <vector>

namespace nerode {

/// The bytes or code points from `first` to `last`, both included.
struct Range {
    char32_t first;
    char32_t last;
    auto operator<=>(const Range&) const = default;
};

/// A set of bytes or code points, kept as sorted ranges that do not touch.
class RangeSet {
public:
    RangeSet() = default;
    RangeSet(std::initializer_list<Range> ranges) : RangeSet{std::vector<Range>{ranges}} {}
    /// The ranges may overlap and come in any order.
    explicit RangeSet(std::vector<Range> ranges);

    [[nodiscard]] static RangeSet of(char32_t value) { return {{value, value}}; }

    [[nodiscard]] std::span<const Range> ranges() const { return ranges_; }
    [[nodiscard]] bool empty() const { return ranges_.empty(); }
    [[nodiscard]] bool is_ascii() const { return empty() || max() < 0x80; }
    [[nodiscard]] bool contains(char32_t value) const;
    [[nodiscard]] std::size_t size() const;
    /// The least and the greatest member of a set that is not empty.
    [[nodiscard]] char32_t min() const { return ranges_.front().first; }
    [[nodiscard]] char32_t max() const { return ranges_.back().last; }

    bool operator==(const RangeSet&) const = default;
    bool operator<(const RangeSet& other) const { return ranges_ < other.ranges_; }

private:
    std::vector<Range> ranges_;
};

struct NamedSet {
    std::string name;
    RangeSet members;
};

[[nodiscard]] RangeSet operator|(const RangeSet& left, const RangeSet& right);
[[nodiscard]] RangeSet operator&(const RangeSet& left, const RangeSet& right);
[[nodiscard]] RangeSet operator-(const RangeSet& left, const RangeSet& right);

[[nodiscard]] RangeSet all_bytes();
/// The Unicode scalar values: every code point but the surrogates.
[[nodiscard]] RangeSet all_characters();

/// The fewest disjoint classes such that each of `sets` is a union of some, by least member.
[[nodiscard]] std::vector<RangeSet> disjoint_classes(std::span<const RangeSet> sets);

}  // namespace nerode
