// Notes on text to scan that was saved in another encoding than UTF-8, or with a byte-order mark.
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

/// For an error token that is a `byte` of no character.
[[nodiscard]] Diagnostic invalid_byte_note(std::string_view byte, Place place);

}  // namespace nerode::cli
