#include "nerode/lexicon/lexicon.hpp"

namespace nerode {

RangeSet bytes_of(Context context) {
    std::vector<Range> bytes;
    for (char32_t byte = 0; byte < engine::byte_contexts.size(); ++byte) {
        if (engine::byte_contexts[byte] == context) bytes.push_back({byte, byte});
    }
    return RangeSet{std::move(bytes)};
}

}  // namespace nerode
