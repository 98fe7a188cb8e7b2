#include "reference/residuals.hpp"

#include <map>

#include "reference/byte_classes.hpp"

namespace nerode::reference {
namespace {

/// The values that the next `length` continuation bytes may spell, six bits in each.
struct Suffixes {
    std::size_t length;
    RangeSet values;

    bool operator<(const Suffixes& other) const {
        return length != other.length ? length < other.length : values < other.values;
    }
};

/// The bytes that lead to each residual.
using Branches = std::map<Residual, Bytes>;

class Deriver {
public:
    Deriver() { table_.add({}); }

    Residual derive(const UnitSet& set) {
        Branches branches;
        const char32_t last_single = set.unit == Unit::byte ? 0xFF : 0x7F;
        for (const auto [first, last] : set.members.ranges()) {
            for (char32_t byte = first; byte <= last && byte <= last_single; ++byte) {
                branches[Residual::complete].set(byte);
            }
        }
        if (set.members.contains(invalid_byte)) branches[Residual::complete].set(0xFF);
        if (set.unit == Unit::character && !set.members.empty() && set.members.max() > 0x7F) {
            const RangeSet three{{0x800, 0xD7FF}, {0xE000, 0xFFFF}};
            add_digits(branches, RangeSet{{0x80, 0x7FF}} & set.members, 0xC0, 1);
            add_digits(branches, three & set.members, 0xE0, 2);
            add_digits(branches, RangeSet{{0x10000, 0x10FFFF}} & set.members, 0xF0, 3);
        }
        return table_.add(std::move(branches));
    }

    [[nodiscard]] const IdVector<Residual, Branches>& table() const { return table_; }

private:
    /// Sorts `values` by their digit above the last `length`, which the byte `marker + digit`
    /// reads.
    void add_digits(Branches& branches, const RangeSet& values, char32_t marker,
                    std::size_t length) {
        const std::size_t shift = 6 * length;
        const char32_t low = (char32_t{1} << shift) - 1;
        std::vector<Range> rest;
        const auto ranges = values.ranges();
        for (std::size_t i = 0; i < ranges.size(); ++i) {
            const auto [first, last] = ranges[i];
            for (char32_t digit = first >> shift; digit <= last >> shift; ++digit) {
                const bool is_last = digit == last >> shift;
                rest.push_back(
                    {digit == first >> shift ? first & low : 0, is_last ? last & low : low});
                if (is_last && i + 1 < ranges.size() && ranges[i + 1].first >> shift == digit) {
                    continue;
                }
                const Residual residual =
                    length == 0 ? Residual::complete : derive(Suffixes{length, RangeSet{rest}});
                branches[residual].set(marker + digit);
                rest.clear();
            }
        }
    }

    Residual derive(const Suffixes& suffixes) {
        if (const auto known = known_.find(suffixes); known != known_.end()) return known->second;
        Branches branches;
        add_digits(branches, suffixes.values, 0x80, suffixes.length - 1);
        return known_[suffixes] = table_.add(std::move(branches));
    }

    IdVector<Residual, Branches> table_;
    std::map<Suffixes, Residual> known_;
};

}  // namespace

Residuals::Residuals(const IdVector<SetId, UnitSet>& sets) {
    Deriver deriver;
    for (const UnitSet& set : sets) wholes_.add(deriver.derive(set));

    std::unordered_set<Bytes> read;
    for (const Branches& branches : deriver.table()) {
        for (const auto& [rest, bytes] : branches) read.insert(bytes);
    }
    alphabet_ = alphabet_of(byte_classes(std::move(read)));

    for (const Branches& branches : deriver.table()) {
        std::vector<Step> steps;
        for (const auto& [rest, bytes] : branches) {
            for (const Symbol symbol : alphabet_.symbols()) {
                const char32_t byte = alphabet_.members(symbol).min();
                if (bytes[byte]) steps.push_back({symbol, seen_by_assertions(byte), rest});
            }
        }
        steps_.add(std::move(steps));
    }
}

}  // namespace nerode::reference
