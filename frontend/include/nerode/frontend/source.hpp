#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "nerode/error.hpp"
#include "nerode/text/strings.hpp"

namespace nerode {

/// A named text that messages can point into.
class Source {
public:
    Source(std::string name, std::string text);

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] std::string_view text() const { return text_; }

    [[nodiscard]] std::vector<std::string_view> lines() const { return lines_of(text_); }

    /// Where `part` is. It must be a view into `text()`.
    [[nodiscard]] Place locate(std::string_view part) const;
    [[nodiscard]] std::size_t line_of(std::string_view part) const;

    /// An error at `part`, ready to throw.
    [[nodiscard]] Error error(std::string_view part, std::string message,
                              std::string help = {}) const;

private:
    std::string name_;
    std::string text_;
    std::vector<std::size_t> lines_before_;  // for each stretch of the text
};

using SourcePtr = std::shared_ptr<const Source>;

/// A part of a source, kept for later messages.
struct Origin {
    SourcePtr source;
    std::string_view part;

    [[nodiscard]] Place place() const { return source->locate(part); }
    [[nodiscard]] std::size_t line() const { return source->line_of(part); }
};

/// What to do about bytes that are not UTF-8.
enum class InvalidUtf8 { refuse, keep };

/// Undoes the ways in which people save text: a byte-order mark, UTF-16, UTF-32, and CRLF or CR
/// line ends. Every reader gets its text from here.
[[nodiscard]] SourcePtr decode_source(std::string name, std::string bytes,
                                      InvalidUtf8 invalid = InvalidUtf8::refuse);

}  // namespace nerode
