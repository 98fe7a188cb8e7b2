// Reads the constants of generated C or C++ back from its text, as a compiler would see them. It
// shares no code with what writes them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace nerode {

/// An array or another name that is followed by `=` and a value, or the body of an `enum`.
struct CDefinition {
    /// The namespaces and structs around it, each followed by `::`.
    std::string scope;
    /// With dots, for an assignment such as `table.rows.count = 5;`.
    std::string name;
    /// The tokens before the name, joined by spaces: "static const unsigned short".
    std::string type;
    /// What stands between the brackets of an array.
    std::string bounds;

    /// The elements, whatever braces group them. `true` and `false` count as numbers.
    std::vector<std::int64_t> numbers;
    /// The other elements: the bytes of a string, or else tokens joined by nothing, "Jump::go".
    std::vector<std::string> words;
};

/// The definitions of a text, in order. Comments and the lines of the preprocessor are passed over.
/// An element that is not one plain number or string, as where a comma is missing, is a word.
[[nodiscard]] std::vector<CDefinition> read_c_definitions(std::string_view text);

/// Null unless there is exactly one definition whose scope and name together are `name`.
[[nodiscard]] const CDefinition* find_definition(const std::vector<CDefinition>& definitions,
                                                 std::string_view name);

}  // namespace nerode
