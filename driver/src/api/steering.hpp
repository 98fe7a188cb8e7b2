// The engine's tokenizer behind an interface that hides the width of its table.
#pragma once

#include <algorithm>
#include <array>

#include "nerode/engine/tokenizer.hpp"
#include "nerode/lexicon/lexicon.hpp"
#include "nerode/scanner.hpp"

namespace nerode {

/// The calls of `engine::Tokenizer` that `Lexer` and `Stream` pass on.
class detail::Steering {
public:
    virtual ~Steering() = default;

    /// Empty where the tokenizer gives no token.
    virtual Batch batch() = 0;
    virtual std::optional<Token> peek() = 0;
    /// Takes back the last tokens of the last batch. This must come before any steering.
    virtual void give_back(std::size_t unread) = 0;

    [[nodiscard]] virtual std::size_t position(std::size_t unread) const = 0;
    [[nodiscard]] virtual Mode mode(std::size_t unread) const = 0;
    [[nodiscard]] virtual std::size_t depth() const = 0;
    [[nodiscard]] virtual engine::Place place(std::size_t unread) const = 0;

    virtual void set_mode(ModeId mode) = 0;
    virtual bool push_mode(ModeId mode) = 0;
    virtual void pop_mode() = 0;
    virtual void seek(std::size_t offset) = 0;
    virtual void reset(const engine::Place& place) = 0;

protected:
    Steering() = default;
    Steering(const Steering&) = default;
};

template <class Table>
class SteeredTokenizer : public detail::Steering {
public:
    using TableType = Table;

    SteeredTokenizer(const Table& table, const engine::Window& text)
        : tokenizer_{table, text, {.long_token = long_token}} {
        kinds_[0] = 0;  // copying a wholly unset array draws a warning
    }

    detail::Batch batch() override {
        most_ = std::min(2 * most_, largest_batch);
        return tokenizer_.template next_batch<detail::Batch>(kinds_.data(), most_);
    }
    std::optional<Token> peek() override {
        const auto token = tokenizer_.template peek<Kind>();
        if (!token) return std::nullopt;
        return Token{token->kind, token->text, token->offset};
    }
    void give_back(std::size_t unread) override {
        tokenizer_.give_back(unread);
        most_ = 1;  // a parser that steers may well do so again at once
    }

    [[nodiscard]] std::size_t position(std::size_t unread) const override {
        return tokenizer_.position(unread);
    }
    [[nodiscard]] Mode mode(std::size_t unread) const override {
        return Mode{tokenizer_.mode(unread)};
    }
    [[nodiscard]] std::size_t depth() const override { return tokenizer_.depth(); }
    [[nodiscard]] engine::Place place(std::size_t unread) const override {
        return tokenizer_.place(unread);
    }

    void set_mode(ModeId mode) override { tokenizer_.set_mode(static_cast<std::uint32_t>(mode)); }
    bool push_mode(ModeId mode) override {
        return tokenizer_.push_mode(static_cast<std::uint32_t>(mode));
    }
    void pop_mode() override { tokenizer_.pop_mode(); }
    void seek(std::size_t offset) override { tokenizer_.seek(offset); }
    void reset(const engine::Place& place) override { tokenizer_.reset(place); }

    // For an `engine::Feeder` and its owner.
    void set_window(const engine::Window& text) { tokenizer_.set_window(text); }
    [[nodiscard]] std::size_t first_needed() const { return tokenizer_.first_needed(); }
    void log_pushes(std::vector<std::size_t>& offsets) { tokenizer_.log_pushes(offsets); }

    void drain(const detail::OnBatch& on_batch) {
        for (detail::Batch next = batch(); next.size > 0; next = batch()) on_batch(next);
    }

private:
    static constexpr std::size_t largest_batch = 512;
    /// Without direct code, and with a call for each token, the plain loop needs longer ones to
    /// pay.
    static constexpr std::size_t long_token = 64;

    engine::Tokenizer<Table> tokenizer_;
    std::size_t most_ = largest_batch;
    std::array<std::uint32_t, largest_batch> kinds_;
};

}  // namespace nerode
