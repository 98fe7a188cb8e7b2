#include "subset_table.hpp"

#include <functional>
#include <utility>

#include "prefetch.hpp"

namespace nerode {
namespace {

constexpr std::size_t more_follows = 0x80;

}  // namespace

void SubsetTable::encode(const StateSet& subset, Key& key) const {
    constexpr std::size_t longest_gap = 5;  // in bytes
    key.gaps.resize(longest_gap * subset.size());
    char* out = key.gaps.data();
    std::size_t previous = 0;
    for (const State state : subset) {
        std::size_t gap = index(state) - std::exchange(previous, index(state));
        for (; gap >= more_follows; gap /= more_follows) {
            *out++ = static_cast<char>(gap % more_follows + more_follows);
        }
        *out++ = static_cast<char>(gap);
    }
    key.gaps.resize(static_cast<std::size_t>(out - key.gaps.data()));
    key.hash = static_cast<std::uint32_t>(std::hash<std::string>{}(key.gaps));
    prefetch(&slots_[key.hash & (slots_.size() - 1)]);
}

State SubsetTable::intern(const Key& key) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = key.hash & mask;
    for (; slots_[at].number != State::dead; at = (at + 1) & mask) {
        if (slots_[at].hash == key.hash && encoded(slots_[at].number) == key.gaps) {
            return slots_[at].number;
        }
    }
    const auto number = id_at<State>(size());
    slots_[at] = {key.hash, number};
    gaps_ += key.gaps;
    offsets_.push_back(gaps_.size());
    if (3 * size() > 2 * slots_.size()) grow();
    return number;
}

void SubsetTable::read(State number, StateSet& subset) const {
    subset.clear();
    std::size_t state = 0;
    std::size_t scale = 1;
    for (const char byte : encoded(number)) {
        const std::size_t value = static_cast<unsigned char>(byte);
        state += value % more_follows * scale;
        scale = value >= more_follows ? scale * more_follows : 1;
        if (scale == 1) subset.push_back(id_at<State>(state));
    }
}

std::string_view SubsetTable::encoded(State number) const {
    const std::size_t first = offsets_[index(number)];
    return {gaps_.data() + first, offsets_[index(number) + 1] - first};
}

void SubsetTable::grow() {
    const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
    const std::size_t mask = slots_.size() - 1;
    for (const Slot slot : old) {
        if (slot.number == State::dead) continue;
        std::size_t at = slot.hash & mask;
        while (slots_[at].number != State::dead) at = (at + 1) & mask;
        slots_[at] = slot;
    }
}

}  // namespace nerode
