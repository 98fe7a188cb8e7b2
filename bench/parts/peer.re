// The same two rules for re2c, with tags. The NUL after the text is its sentinel.

#include "checksum.hpp"

/*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:define:YYCURSOR = at;
    re2c:define:YYMARKER = marker;
    re2c:yyfill:enable = 0;
    re2c:tags = 1;

    digit = [0-9];
    field = [^ \n\x00]+;
*/

namespace {

using Pointer = const unsigned char*;

std::string_view between(Pointer first, Pointer last) {
    return {reinterpret_cast<const char*>(first), static_cast<std::size_t>(last - first)};
}

}  // namespace

namespace BUILD {

Checksum access_lines(const std::string& text) {
    Checksum sum{text};
    Pointer at = reinterpret_cast<Pointer>(text.c_str());
    Pointer marker, a, b, c, d, e, f, g, h, i, j, k, l;
    /*!stags:re2c:access format = "Pointer @@ = nullptr;"; */
    for (;;) {
        /*!local:re2c:access
        @a field @b " - " @c field @d " [" @e [^\]\n\x00]+ @f "] \"" @g [^"\n\x00]* @h "\" "
        @i digit{3} @j " " @k (digit+ | "-") @l "\n" {
            sum.add(between(a, b), between(c, d), between(e, f), between(g, h), between(i, j),
                    between(k, l));
            continue;
        }
        "\x00" { return sum; }
        * { continue; }
        */
    }
}

Checksum package_lines(const std::string& text) {
    Checksum sum{text};
    Pointer at = reinterpret_cast<Pointer>(text.c_str());
    Pointer marker, a, b, c, d, e, f, g, h, i, j, k, l;
    /*!stags:re2c:package format = "Pointer @@ = nullptr;"; */
    for (;;) {
        /*!local:re2c:package
        @a digit{4} "-" digit{2} "-" digit{2} @b " " @c digit{2} ":" digit{2} ":" digit{2} @d " "
        @e [a-z]+ @f " " @g field @h " " @i field @j (" " @k [^\n\x00]* @l)? "\n" {
            sum.add(between(a, b), between(c, d), between(e, f), between(g, h), between(i, j),
                    between(k, l));
            continue;
        }
        "\x00" { return sum; }
        * { continue; }
        */
    }
}

}  // namespace BUILD
