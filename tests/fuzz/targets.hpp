// What the fuzzers run. A target takes any bytes, and throws if it has found a fault.
#pragma once

#include <map>
#include <string_view>

namespace nerode::test {

using FuzzTarget = void (*)(std::string_view input);

[[nodiscard]] const std::map<std::string_view, FuzzTarget>& fuzz_targets();

}  // namespace nerode::test
