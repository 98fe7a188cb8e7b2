#pragma once

#include <cstddef>

namespace nerode {

/// Large automata spend their time waiting for memory. A loop asks for what it will need this many
/// turns from now.
constexpr std::size_t prefetch_distance = 12;

inline void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
    __builtin_prefetch(address);
#endif
}

}  // namespace nerode
