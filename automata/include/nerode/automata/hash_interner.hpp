#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <type_traits>
#include <vector>

#include "nerode/automata/ids.hpp"

namespace nerode {

/// An `Interner` for millions of small values: a flat hash table over their bits.
template <Identifier Id, class T>
class HashInterner {
    static_assert(std::has_unique_object_representations_v<T>, "padding would spoil the hash");

public:
    Id intern(const T& value) {
        std::uint32_t& slot = slot_for(value);
        if (slot != vacant) return id_at<Id>(slot);
        slot = static_cast<std::uint32_t>(size());
        const Id id = values_.add(value);
        if (2 * size() > slots_.size()) grow();
        return id;
    }

    /// By value, since interning moves what is stored.
    [[nodiscard]] T operator[](Id id) const { return values_[id]; }
    [[nodiscard]] std::size_t size() const { return values_.size(); }
    [[nodiscard]] std::size_t bytes() const {
        return 2 * size() * sizeof(T) + slots_.size() * sizeof(std::uint32_t);
    }

private:
    static constexpr std::uint32_t vacant = UINT32_MAX;

    std::uint32_t& slot_for(const T& value) {
        std::uint64_t hash = 0;
        for (const auto word : std::bit_cast<std::array<std::uint32_t, sizeof(T) / 4>>(value)) {
            hash = (std::rotl(hash, 26) ^ word) * 0x9E3779B97F4A7C15U;
        }
        for (std::size_t at = hash >> 32U;; ++at) {
            std::uint32_t& slot = slots_[at & (slots_.size() - 1)];
            if (slot == vacant || values_[id_at<Id>(slot)] == value) return slot;
        }
    }

    void grow() {
        slots_.assign(2 * slots_.size(), vacant);
        for (const Id id : values_.ids()) slot_for(values_[id]) = static_cast<std::uint32_t>(id);
    }

    IdVector<Id, T> values_;
    std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(64, vacant);  // a power of two
};

}  // namespace nerode
