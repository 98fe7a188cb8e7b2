#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace nerode::engine {

/// A `push` that would go deeper is an error token, and changes no mode.
inline constexpr std::size_t max_mode_depth = 65536;

/// A stack of frames that is copied in constant time. The top few lie in the value itself. Those
/// below are in chunks that never change, which copies share and the last of them frees.
class ModeStack {
public:
    [[nodiscard]] std::size_t depth() const { return depth_; }
    /// The first frame that was pushed, or `otherwise` if there is none or it is not near the top.
    [[nodiscard]] std::uint32_t bottom_or(std::uint32_t otherwise) const {
        return depth_ == 0 || depth_ > chunk_size ? otherwise : top_[0];
    }

    /// Whether `pop` is quick and gives this frame.
    [[nodiscard]] bool has_on_top(std::uint32_t frame) const {
        return top_size_ > 0 && top_[top_size_ - 1] == frame;
    }

    /// False if the stack is full.
    bool push(std::uint32_t frame) {
        if (depth_ == max_mode_depth) return false;
        if (top_size_ == chunk_size) move_top_to_chunk();
        top_[top_size_++] = frame;
        ++depth_;
        return true;
    }

    /// An empty stack gives the initial mode.
    std::uint32_t pop() {
        if (depth_ == 0) return 0;
        if (top_size_ == 0) take_top_from_chunk();
        --depth_;
        return top_[--top_size_];
    }

private:
    static constexpr std::uint32_t chunk_size = 6;
    using Frames = std::array<std::uint32_t, chunk_size>;

    struct Chunk {
        Chunk(const Frames& full, std::shared_ptr<const Chunk> rest)
            : frames{full}, below{std::move(rest)} {}
        Chunk(const Chunk&) = delete;
        Chunk& operator=(const Chunk&) = delete;
        /// A loop, since recursion would be as deep as the stack.
        ~Chunk() {
            while (below.use_count() == 1) below = std::shared_ptr<const Chunk>{below->below};
        }

        Frames frames;
        std::shared_ptr<const Chunk> below;
    };

    [[gnu::noinline]] void move_top_to_chunk() {
        below_ = std::make_shared<const Chunk>(top_, below_);
        top_size_ = 0;
    }

    [[gnu::noinline]] void take_top_from_chunk() {
        top_ = below_->frames;
        top_size_ = chunk_size;
        below_ = std::shared_ptr<const Chunk>{below_->below};
    }

    std::uint32_t depth_ = 0;
    std::uint32_t top_size_ = 0;
    Frames top_{};
    std::shared_ptr<const Chunk> below_;
};

}  // namespace nerode::engine
