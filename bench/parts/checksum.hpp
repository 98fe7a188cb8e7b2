#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

/// Depends on where every part begins and ends.
class Checksum {
public:
    explicit Checksum(const std::string& text) : text_{text.data()} {}

    template <class... Part>
    void add(const Part&... parts) {
        (add_part(parts), ...);
    }

    [[nodiscard]] std::size_t value() const { return value_; }

private:
    void add_part(std::string_view part) {
        if (part.data() == nullptr) return;
        value_ = 3 * value_ + static_cast<std::size_t>(part.data() - text_) + part.size();
    }
    void add_part(const std::optional<std::string_view>& part) {
        if (part) add_part(*part);
    }

    const char* text_;
    std::size_t value_ = 0;
};
