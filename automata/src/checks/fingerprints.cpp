#include "checks/fingerprints.hpp"

#include <algorithm>
#include <bit>
#include <vector>

namespace nerode {
namespace {

using Hashes = std::vector<std::uint64_t>;

bool are_distinct(const Hashes& hashes) {
    Hashes slots(std::bit_ceil(hashes.size() + hashes.size() / 2));  // 0 is a vacant one
    for (const std::uint64_t hash : hashes) {
        std::size_t at = mix(hash, 0) & (slots.size() - 1);
        for (; slots[at] != 0; at = (at + 1) & (slots.size() - 1)) {
            if (slots[at] == (hash | 1U)) return false;
        }
        slots[at] = hash | 1U;
    }
    return true;
}

}  // namespace

bool have_distinct_fingerprints(const Dfa& dfa) {
    constexpr int most_rounds = 24;
    const std::size_t dead = dfa.size();
    Hashes hashes(dead + 1, 1);
    Hashes next(dead + 1);
    for (int round = 0; round <= most_rounds; ++round) {
        for (std::size_t at = 0; at <= dead; ++at) {
            const State state = at == dead ? State::dead : id_at<State>(at);
            std::uint64_t hash = 1 + index(dfa.label(state));
            for (const Symbol symbol : dfa.symbols()) {
                hash = mix(hash, hashes[std::min(index(dfa.next(state, symbol)), dead)]);
            }
            next[at] = mix(hash, 0);
        }
        hashes.swap(next);
        if (round > 0 && round % 4 == 0 && are_distinct(hashes)) return true;
    }
    return false;
}

}  // namespace nerode
