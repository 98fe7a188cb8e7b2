// What the other headers need and programs must not use: it may change in any release.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>
#include <utility>

namespace nerode::detail {

struct RulesData;
struct AutomatonData;
struct ScannerData;
struct RegexData;

/// Shares data that never changes. It has no move, so that no object is ever left empty.
template <class Data>
class Handle {
public:
    template <class Made>
    explicit Handle(std::shared_ptr<Made> data) : data_{std::move(data)} {}
    Handle(const Handle&) = default;
    Handle& operator=(const Handle&) = default;
    ~Handle() = default;

    friend const Data& data_of(const Handle& handle) { return *handle.data_; }

private:
    std::shared_ptr<const Data> data_;
};

/// Tokens leave the library many at a time, so that the loop over them is inlined into its user.
/// Token `i` is the text from `begins[i]` to `ends[i] + extra`, which count from `text`.
struct Batch {
    const char* text = nullptr;
    std::size_t offset = 0;  ///< Of `text`.
    const std::uint16_t* begins = nullptr;
    const std::uint16_t* ends = nullptr;
    const std::uint32_t* kinds = nullptr;
    std::size_t extra = 0;
    std::size_t size = 0;

    /// A token of any length.
    static Batch of_one(std::string_view token, std::size_t at, const std::uint32_t* kind) {
        static constexpr std::uint16_t zero = 0;
        return {token.data(), at, &zero, &zero, kind, token.size(), 1};
    }
};

using OnBatch = std::function<void(const Batch&)>;

class Steering;
class LexerState;
class Feed;
class LineIndex;

}  // namespace nerode::detail
