#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <optional>
#include <utility>

#include "nerode/options.hpp"

namespace nerode {

/// A value that is made when it is first needed. Any number of threads can ask for it at once. If
/// making it throws, the next to ask tries again.
template <class T>
class OnDemand {
public:
    explicit OnDemand(std::function<T()> make) : make_{std::move(make)} {}

    [[nodiscard]] const T& get() const {
        if (const T* const made = made_.load(std::memory_order_acquire)) return *made;
        const std::scoped_lock lock{mutex_};
        if (!value_) made_.store(&value_.emplace(make_()), std::memory_order_release);
        return *value_;
    }

private:
    std::function<T()> make_;
    mutable std::mutex mutex_;
    mutable std::optional<T> value_;
    mutable std::atomic<const T*> made_ = nullptr;
};

/// For work that may run after the call that took the options, when its callbacks are gone.
[[nodiscard]] inline Options without_callbacks(Options options) {
    options.on_warning = nullptr;
    options.on_progress = nullptr;
    return options;
}

}  // namespace nerode
