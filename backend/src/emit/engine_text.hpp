#pragma once

#include <span>
#include <string>
#include <string_view>

namespace nerode {

/// The headers of engine/ as one text that stands alone.
struct EngineText {
    /// Comes from the text itself, so that headers from different releases can share a program.
    std::string name_space;
    std::string code;
};

[[nodiscard]] EngineText engine_text();

struct PastedHeaders {
    std::string includes;
    std::string body;  ///< Without its namespace.
};

/// For the headers of parts and of filters, which `engine_text` leaves out: few scanners need them.
[[nodiscard]] PastedHeaders paste_engine_headers(std::span<const std::string_view> names);

}  // namespace nerode
