#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "nerode/engine/kernels.hpp"
#include "nerode/engine/marks.hpp"
#include "nerode/engine/pace.hpp"

namespace nerode::engine {

/// The kept tokens that end in one slice of a block. One more begin follows theirs: that of the
/// token which no slice has finished.
class TokenList {
public:
    TokenList() { begins_[0] = ends_[0] = 0; }

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t begin(std::size_t token) const { return begins_[token]; }
    [[nodiscard]] std::size_t end(std::size_t token) const { return ends_[token]; }
    [[nodiscard]] const Offset* begins() const { return begins_.data(); }
    [[nodiscard]] const Offset* ends() const { return ends_.data(); }

    /// Whether the list holds all the kept tokens from `offset` up to its unfinished one.
    [[nodiscard]] bool covers(std::size_t offset) const {
        return first_ <= offset && offset <= begins_[size_];
    }

    /// Empties the list, and lets the next slice start with the token at `offset`.
    void restart(std::size_t offset) {
        marked_ = offset + 1;
        first_ = offset;
        size_ = 0;
        begins_[0] = static_cast<Offset>(offset);
    }

    /// False at the end of the block.
    template <class Block>
    bool list_next_slice(const Block& block, const RowRanges& rows, Kernels kernels, Pace& pace) {
        if (marked_ >= block.size()) return false;
        const std::size_t words = std::min((block.size() - marked_ + 63) / 64, slice / 64);
        if (size_ > 0) first_ = ends_[size_ - 1];
        begins_[0] = begins_[size_];
        const Listed listed =
            list_slice(kernels, block.cells(), marked_, words, rows, begins_.data(), ends_.data());
        size_ = listed.kept;
        pace.listed(64 * words, listed.openings);
        marked_ += 64 * words;
        return true;
    }

private:
    using OffsetArray = std::array<Offset, slice + 40>;  // listing writes past what it finds

    std::size_t first_ = 0;
    std::size_t marked_ = 0;
    std::size_t size_ = 0;
    OffsetArray begins_;
    OffsetArray ends_;
};

}  // namespace nerode::engine
