#pragma once

#include <string>

namespace nerode {

/// The headers of engine/ as one text that stands alone.
struct EngineText {
    /// Comes from the text itself, so that headers from different releases can share a program.
    std::string name_space;
    std::string code;
};

[[nodiscard]] EngineText engine_text();

}  // namespace nerode
