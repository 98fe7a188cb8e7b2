#pragma once

#include <cstddef>
#include <string_view>

namespace nerode::engine {

template <class Kind>
struct Token {
    Kind kind{};
    std::string_view text;
    std::size_t offset = 0;  // in bytes, from the start of the input
};

}  // namespace nerode::engine
