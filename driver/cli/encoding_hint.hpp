// Notes on text to scan that was saved as UTF-16, or with a byte-order mark.
#pragma once

#include <string>
#include <string_view>

#include "nerode/scanner.hpp"

namespace nerode::cli {

/// Text to scan is never altered, so one that was saved in an unexpected way gets a note instead.
class EncodingHint {
public:
    EncodingHint(const Scanner& scanner, std::string path)
        : scanner_{scanner}, path_{std::move(path)} {}

    /// Only the first piece of a file counts.
    void look_at(std::string_view piece);

private:
    const Scanner& scanner_;
    std::string path_;
    bool has_looked_ = false;
};

}  // namespace nerode::cli
