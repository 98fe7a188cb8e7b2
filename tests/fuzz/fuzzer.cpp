// libFuzzer's way in. The variable NERODE_FUZZ names the target; scripts/fuzz sets it.

#include <cstdint>
#include <cstdlib>

#include "fuzz/targets.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const name = std::getenv("NERODE_FUZZ");
    static const auto target = nerode::test::fuzz_targets().at(name == nullptr ? "pipeline" : name);
    target({reinterpret_cast<const char*>(data), size});
    return 0;
}
