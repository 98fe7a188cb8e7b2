#include "nerode/automata/lexicon.hpp"

namespace nerode {

Context context_of(unsigned char byte) {
    static const RangeSet word = bytes_of(Context::word);
    if (byte == '\n') return Context::newline;
    return word.contains(byte) ? Context::word : Context::other;
}

RangeSet bytes_of(Context context) {
    switch (context) {
        case Context::edge: return {};
        case Context::newline: return RangeSet::of('\n');
        case Context::word: return {{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}};
        case Context::other: break;
    }
    return all_bytes() - bytes_of(Context::newline) - bytes_of(Context::word);
}

}  // namespace nerode
