#include <filesystem>

#include "fuzz/targets.hpp"
#include "support/catch.hpp"
#include "support/lexing.hpp"

namespace nerode::test {
namespace {

TEST_CASE("the fuzzers' seeds, and the inputs that have shown faults, show none", "[fuzz]") {
    for (const auto& [name, target] : fuzz_targets()) {
        const std::string folder = "tests/fuzz/cases/" + std::string{name} + '/';
        for (const auto& file :
             std::filesystem::directory_iterator{NERODE_SOURCE_DIR "/" + folder}) {
            INFO(file.path());
            CHECK_NOTHROW(target(project_file(folder + file.path().filename().string())));
        }
    }
}

}  // namespace
}  // namespace nerode::test
