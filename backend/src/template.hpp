// Filling in the text files that generated code is made from.
#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace nerode {

using Fields = std::map<std::string_view, std::string>;

/// Replaces each `@name@` in `text`. What it puts in is never searched again.
[[nodiscard]] std::string fill(std::string_view text, const Fields& fields);

/// The text of a file that backend/CMakeLists.txt lists, by its name without folders.
[[nodiscard]] std::string_view embedded_file(std::string_view name);

/// `text` as C and C++ spell it, in quotes.
[[nodiscard]] std::string string_literal(std::string_view text);

/// Eight hex digits that depend on all of `text`, and on nothing else (FNV-1a).
[[nodiscard]] std::string fingerprint(std::string_view text);

/// Lays out the elements of an array: indented, with commas, within 100 columns.
class ArrayText {
public:
    void add(std::string_view element);
    void add_numbers(const auto& numbers) {
        for (const std::size_t number : numbers) {
            const fmt::format_int digits{number};
            add({digits.data(), digits.size()});
        }
    }
    /// A line of its own, such as a comment.
    void add_line(std::string_view line);

    [[nodiscard]] std::string take() && { return std::move(text_); }

private:
    static constexpr std::size_t width = 100;

    std::string text_;
    std::size_t column_ = width;
};

[[nodiscard]] std::string numbers_text(const auto& numbers) {
    ArrayText text;
    text.add_numbers(numbers);
    return std::move(text).take();
}

}  // namespace nerode
