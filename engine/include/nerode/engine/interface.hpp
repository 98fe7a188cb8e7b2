#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

#include "nerode/engine/feeder.hpp"
#include "nerode/engine/search.hpp"
#include "nerode/engine/tokenizer.hpp"

namespace nerode::engine {

// What a generated header offers. Its `Rules` has the types `Kind` and `Mode`, and the `table`.

template <class Rules>
using TableOf = std::decay_t<decltype(Rules::table)>;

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
    [[gnu::always_inline]] explicit TokenIterator(Source& source) : source_{&source} { ++*this; }

    reference operator*() const { return token_; }
    pointer operator->() const { return &token_; }

    [[gnu::always_inline]] TokenIterator& operator++() {
        // Not `const`, and field by field: GCC would otherwise copy it through memory.
        if (auto token = source_->next()) {
            token_.kind = token->kind;
            token_.text = {token->text.data(), token->text.size()};
            token_.offset = token->offset;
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

    /// A position with its mode and its stack. The default is the start of the text.
    class Mark {
        friend Lexer;
        Place place_;
    };

    /// The text must outlive the lexer and its tokens.
    explicit Lexer(std::string_view text) : tokenizer_{Rules::table, Window::whole(text)} {}
    template <class Allocator>
    explicit Lexer(std::basic_string<char, std::char_traits<char>, Allocator>&& temporary) = delete;

    /// Nothing at the end of the text.
    [[gnu::always_inline]] std::optional<Token<Kind>> next() {
        return tokenizer_.template next<Kind>();
    }
    /// What `next` would give.
    [[gnu::always_inline]] std::optional<Token<Kind>> peek() {
        return tokenizer_.template peek<Kind>();
    }

    [[gnu::always_inline]] iterator begin() { return iterator{*this}; }
    iterator end() { return {}; }

    /// The offset after the last token, or the one last set.
    [[nodiscard]] std::size_t position() const { return tokenizer_.position(); }
    /// Goes on at `offset`, or at the end if that is past it. Modes stay.
    void seek(std::size_t offset) { tokenizer_.seek(offset); }

    /// The mode after the last token.
    [[nodiscard]] Mode mode() const { return static_cast<Mode>(tokenizer_.mode()); }
    /// How many modes the stack holds.
    [[nodiscard]] std::size_t depth() const { return tokenizer_.depth(); }
    /// Reads what follows the last token in `mode`, as `goto` does.
    void set_mode(Mode mode) { tokenizer_.set_mode(static_cast<std::uint32_t>(mode)); }
    /// As `push` does. False, with no change, if the stack is full.
    bool push_mode(Mode mode) { return tokenizer_.push_mode(static_cast<std::uint32_t>(mode)); }
    /// As `pop` does.
    void pop_mode() { tokenizer_.pop_mode(); }

    [[nodiscard]] Mark mark() const {
        Mark here;
        here.place_ = tokenizer_.place();
        return here;
    }
    /// Goes back, or ahead, to a mark. One from a longer text may stand for the end of this one.
    void reset(const Mark& mark) { tokenizer_.reset(mark.place_); }

private:
    Tokenizer<TableOf<Rules>> tokenizer_;
};

template <class Rules, class OnToken>
void scan(std::string_view text, OnToken& on_token) {
    Tokenizer tokenizer{Rules::table, Window::whole(text), tuning_to_scan(Rules::table)};
    tokenizer.template drain<typename Rules::Kind>(on_token);
}

template <class Rules>
class Stream {
public:
    using Mode = typename Rules::Mode;

    /// Calls `on_token` for each token that is now certain. Its text is valid during that call.
    /// If that throws, the stream forgets its input and is ready for another.
    template <class OnToken>
    void feed(std::string_view piece, OnToken&& on_token) {
        Forget unless_done{this};
        feeder().feed(piece, drain_to(on_token));
        unless_done.stream = nullptr;
    }

    /// Ends the input, and makes the stream ready for another.
    template <class OnToken>
    void finish(OnToken&& on_token) {
        const Forget afterwards{this};
        feeder().finish(drain_to(on_token));
    }

    // As those of `Lexer`. They may be called from `on_token`.
    [[nodiscard]] Mode mode() const {
        return static_cast<Mode>(feeder_ ? feeder_->reader().mode() : 0);
    }
    [[nodiscard]] std::size_t depth() const { return feeder_ ? feeder_->reader().depth() : 0; }
    void set_mode(Mode mode) { feeder().reader().set_mode(static_cast<std::uint32_t>(mode)); }
    bool push_mode(Mode mode) {
        return feeder().reader().push_mode(static_cast<std::uint32_t>(mode));
    }
    void pop_mode() { feeder().reader().pop_mode(); }

private:
    using Reader = Tokenizer<TableOf<Rules>>;

    /// Forgets the input when it goes out of scope, which needs no support for exceptions.
    struct Forget {
        Stream* stream;
        ~Forget() {
            if (stream != nullptr) stream->feeder_.reset();
        }
    };

    Feeder<Reader>& feeder() { return feeder_ ? *feeder_ : feeder_.emplace(Rules::table); }

    template <class OnToken>
    static auto drain_to(OnToken& on_token) {
        return [&on_token](Reader& reader) {
            while (auto token = reader.template next<typename Rules::Kind>()) {
                on_token(Token<typename Rules::Kind>{*token});
            }
        };
    }

    std::optional<Feeder<Reader>> feeder_;
};

}  // namespace nerode::engine
