// The few combinators that our Spirit X3 grammars share.
//
// A grammar only recognizes. It hands each piece of text that it matches to a builder, which gives
// it meaning. X3 does not undo actions when it backtracks, so an action goes where nothing can fail
// after it, and bad input is matched on purpose, by `reject`.
#pragma once

#include <boost/spirit/home/x3.hpp>

#include <functional>
#include <string_view>

#include "mistake.hpp"

namespace nerode::grammar {

namespace x3 = boost::spirit::x3;

struct BuilderTag;

template <class Context>
std::string_view matched(const Context& context) {
    return {x3::_attr(context).begin(), x3::_attr(context).size()};
}

/// Matches `parser`, and passes its text to a method of the builder.
template <class Parser, class Method>
constexpr auto on(Parser parser, Method method) {
    return x3::omit[x3::raw[parser][([method](const auto& context) {
        std::invoke(method, x3::get<BuilderTag>(context), matched(context));
    })]];
}

/// Matches nothing, and only if a method of the builder says yes.
template <class Method>
constexpr auto when(Method method) {
    return x3::eps[([method](const auto& context) {
        x3::_pass(context) = std::invoke(method, x3::get<BuilderTag>(context));
    })];
}

/// Throws a `Mistake` at the text that `parser` matches.
template <class Parser>
constexpr auto reject(Parser parser, const char* message, const char* help = "") {
    return x3::omit[x3::raw[parser][([message, help](const auto& context) {
        throw Mistake{matched(context), message, help};
    })]];
}

/// One byte from `first` to `last`. X3's own classes assert on bytes above 127.
struct ByteRange : x3::char_parser<ByteRange> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;

    template <class Context>
    [[nodiscard]] bool test(char byte, const Context& /*context*/) const {
        return static_cast<unsigned char>(byte) >= first &&
               static_cast<unsigned char>(byte) <= last;
    }

    unsigned char first;
    unsigned char last;
};

constexpr ByteRange between(unsigned char first, unsigned char last) {
    return {{}, first, last};
}

constexpr auto any_byte = between(0, 0xFF);
constexpr auto digit = between('0', '9');
constexpr auto octal_digit = between('0', '7');
constexpr auto hex_digit = digit | between('a', 'f') | between('A', 'F');
constexpr auto letter = between('a', 'z') | between('A', 'Z');
constexpr auto identifier = (letter | '_') >> *(letter | digit | '_');
constexpr auto posix_class = "[:" >> -x3::lit('^') >> +letter >> ":]";
/// A UTF-8 sequence, or a byte that starts none.
constexpr auto any_character = between(0xC0, 0xFF) >> *between(0x80, 0xBF) | any_byte;

/// Runs `parser` on the start of `text`, and removes what it matches.
template <class Parser, class Builder>
bool consume(std::string_view& text, const Parser& parser, Builder& builder) {
    const char* first = text.data();
    const char* const last = first + text.size();
    const bool has_matched = x3::parse(first, last, x3::with<BuilderTag>(builder)[parser]);
    text = {first, last};
    return has_matched;
}

}  // namespace nerode::grammar
