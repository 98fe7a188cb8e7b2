#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

#include "nerode/engine/feeder.hpp"
#include "nerode/engine/scanner.hpp"
#include "nerode/engine/search.hpp"

namespace nerode::engine {

// What a generated header offers. Its `Rules` has the types `Kind` and `Mode`, and the `table`.

template <class Rules>
using TableOf = std::remove_const_t<decltype(Rules::table)>;

/// Iterates over anything whose `next()` gives an optional token.
template <class Source, class Value>
class TokenIterator {
public:
    using iterator_category = std::input_iterator_tag;
    using value_type = Value;
    using difference_type = std::ptrdiff_t;
    using pointer = const Value*;
    using reference = const Value&;

    TokenIterator() = default;
    explicit TokenIterator(Source& source) : source_{&source} { ++*this; }

    reference operator*() const { return token_; }
    pointer operator->() const { return &token_; }

    TokenIterator& operator++() {
        if (const auto token = source_->next()) {
            token_ = *token;
        } else {
            source_ = nullptr;
        }
        return *this;
    }
    TokenIterator operator++(int) {
        const TokenIterator old = *this;
        ++*this;
        return old;
    }

    bool operator==(const TokenIterator& other) const { return source_ == other.source_; }
    bool operator!=(const TokenIterator& other) const { return source_ != other.source_; }

private:
    Source* source_ = nullptr;
    Value token_{};
};

template <class Rules>
class Lexer {
public:
    using Kind = typename Rules::Kind;
    using Mode = typename Rules::Mode;
    using iterator = TokenIterator<Lexer, Token<Kind>>;

    /// The text must outlive the lexer and its tokens.
    explicit Lexer(std::string_view text) : scanner_{Rules::table, Window::whole(text)} {}
    template <class Allocator>
    explicit Lexer(std::basic_string<char, std::char_traits<char>, Allocator>&& temporary) = delete;

    /// Nothing at the end of the text.
    std::optional<Token<Kind>> next() { return scanner_.template next<Kind>(); }

    iterator begin() { return iterator{*this}; }
    iterator end() { return {}; }

    /// The mode after the last token.
    [[nodiscard]] Mode mode() const { return static_cast<Mode>(scanner_.mode()); }
    /// Reads what follows the last token in `mode`, as `goto` does.
    void set_mode(Mode mode) { scanner_.set_mode(static_cast<std::uint32_t>(mode)); }

private:
    Scanner<TableOf<Rules>> scanner_;
};

template <class Rules>
class Stream {
public:
    /// Calls `on_token` for each token that is now certain. Its text is valid during that call.
    /// If that throws, the stream forgets its input and is ready for another.
    template <class OnToken>
    void feed(std::string_view piece, OnToken&& on_token) {
        if (!is_under_way_) feeder_.emplace(Rules::table);
        is_under_way_ = false;
        feeder_->template feed<typename Rules::Kind>(piece, on_token);
        is_under_way_ = true;
    }

    /// Ends the input, and makes the stream ready for another.
    template <class OnToken>
    void finish(OnToken&& on_token) {
        if (!is_under_way_) return;
        is_under_way_ = false;
        feeder_->template finish<typename Rules::Kind>(on_token);
        feeder_.reset();
    }

private:
    bool is_under_way_ = false;
    std::optional<Feeder<Scanner<TableOf<Rules>>>> feeder_;
};

}  // namespace nerode::engine
