#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "nerode/engine/window.hpp"

namespace nerode::engine {

/// Runs a `Tokenizer` or a `Finder` on input that comes in pieces.
/// Between pieces it holds only the unfinished token and what has been read beyond it.
template <class Reader>
class Feeder {
public:
    /// `options` are what the reader takes after its window.
    template <class... Options>
    explicit Feeder(const typename Reader::TableType& table, const Options&... options)
        : reader_{table, Window{nullptr, 0, 0, false}, options...} {}

    /// `drain(reader)` is to take all that the reader can give.
    template <class Drain>
    void feed(std::string_view piece, const Drain& drain) {
        for (std::size_t at = 0; at < piece.size(); at += portion) {
            drop_finished_text();
            held_.append(piece.substr(at, portion));
            reader_.set_window({held_.data(), first_, first_ + held_.size(), false});
            drain(reader_);
            needed_ = reader_.first_needed();
        }
    }

    template <class Drain>
    void finish(const Drain& drain) {
        reader_.set_window({held_.data(), first_, first_ + held_.size(), true});
        drain(reader_);
    }

    [[nodiscard]] Reader& reader() { return reader_; }
    [[nodiscard]] const Reader& reader() const { return reader_; }

    /// The text in memory, which starts at `first()`. The next piece drops what is before
    /// `needed()`.
    [[nodiscard]] std::string_view held() const { return held_; }
    [[nodiscard]] std::size_t first() const { return first_; }
    [[nodiscard]] std::size_t needed() const { return needed_; }

    /// The most that is copied at once, so that a huge piece takes no more memory than a small one.
    static constexpr std::size_t portion = 65536;

private:
    void drop_finished_text() {
        held_.erase(0, needed_ - first_);
        first_ = needed_;
        if (held_.capacity() > 4 * (held_.size() + portion)) held_.shrink_to_fit();
    }

    std::string held_;
    std::size_t first_ = 0;
    std::size_t needed_ = 0;
    Reader reader_;
};

}  // namespace nerode::engine
