#pragma once

#include <string>
#include <string_view>

namespace nerode {

/// `text` as a JSON string, quotes included. Each byte that is not UTF-8 becomes U+FFFD.
[[nodiscard]] std::string json_string(std::string_view text);

}  // namespace nerode
