#include "nerode/backend/compact.hpp"

#include <numeric>

#include "nerode/engine/compact.hpp"
#include "support/catch.hpp"
#include "support/random.hpp"

namespace nerode::test {
namespace {

/// Rows that are copies of a few, with some cells changed.
std::vector<std::uint32_t> similar_rows(Random& random, std::size_t rows, std::size_t columns) {
    const std::size_t families = 1 + random.below(400);
    std::vector<std::uint32_t> cells;
    for (std::size_t row = 0; row < rows; ++row) {
        const std::size_t family = random.below(families);
        const auto rarity = random.pick<std::size_t>({1, 10, 100, 100000});
        for (std::size_t column = 0; column < columns; ++column) {
            const std::size_t cell =
                random.one_in(rarity) ? random.below(1 << 24) : family * column;
            cells.push_back(static_cast<std::uint32_t>(cell));
        }
    }
    return cells;
}

TEST_CASE("the engine reads from compact moves what the dense table holds", "[engine]") {
    Random random{18};
    std::array<std::uint8_t, 256> classes{};
    std::iota(classes.begin(), classes.end(), std::uint8_t{0});
    for (int round = 0; round < 20; ++round) {
        const auto columns = random.pick<std::size_t>({1, 2, 40, 255});
        const auto cells = similar_rows(random, random.pick<std::size_t>({1, 3, 60, 450}), columns);
        const CompactTable table = compact(cells, columns).value();
        const engine::CompactMoves<std::uint32_t> move{classes.data(), table.defaults.data(),
                                                       table.shapes.data(), table.slots.data(),
                                                       columns};
        std::vector<std::uint32_t> read;
        for (std::size_t at = 0; at < cells.size(); ++at) {
            read.push_back(static_cast<std::uint32_t>(move(at / columns, at % columns)));
        }
        REQUIRE((read == cells));
    }
}

TEST_CASE("a table that does not fit the compact form is refused", "[engine]") {
    CHECK(!compact(std::vector<std::uint32_t>(256), 256));
    CHECK(!compact(std::vector<std::uint32_t>{1U << 24U}, 1));
}

}  // namespace
}  // namespace nerode::test
