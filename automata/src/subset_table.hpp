#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "nerode/automata/nfa.hpp"

namespace nerode {

/// Numbers distinct sets of NFA states from 0.
///
/// The sets are most of what determinization holds, so each is stored as the gaps between its
/// members, seven bits to a byte: about one byte a member.
class SubsetTable {
public:
    struct Key {
        std::string gaps;
        std::uint32_t hash = 0;
    };

    /// Also starts to fetch what `intern` will read, so other work should come between the two.
    void encode(const StateSet& subset, Key& key) const;
    /// The number of a subset, which is `size()` before the call if it is new.
    State intern(const Key& key);
    void read(State number, StateSet& subset) const;

    [[nodiscard]] std::size_t size() const { return offsets_.size() - 1; }
    [[nodiscard]] std::size_t bytes() const {
        return gaps_.capacity() + offsets_.capacity() * sizeof(std::size_t) +
               slots_.size() * sizeof(Slot);
    }

private:
    struct Slot {
        std::uint32_t hash = 0;
        State number = State::dead;
    };

    [[nodiscard]] std::string_view encoded(State number) const;
    void grow();

    std::string gaps_;
    std::vector<std::size_t> offsets_{0};
    std::vector<Slot> slots_{64};  // open addressing; a power of two
};

}  // namespace nerode
