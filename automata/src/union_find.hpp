#pragma once

#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace nerode {

/// Disjoint sets of the numbers below a size, with union by rank and path halving (Tarjan and
/// van Leeuwen, 1984): almost constant time for each operation.
class UnionFind {
public:
    explicit UnionFind(std::size_t size) : parents_(size), ranks_(size) {
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    std::size_t find(std::size_t element) {
        while (parents_[element] != element) {
            parents_[element] = parents_[parents_[element]];
            element = parents_[element];
        }
        return element;
    }

    /// Returns false if the two were in one set already.
    bool unite(std::size_t one, std::size_t other) {
        one = find(one);
        other = find(other);
        if (one == other) return false;
        if (ranks_[one] < ranks_[other]) std::swap(one, other);
        if (ranks_[one] == ranks_[other]) ++ranks_[one];
        parents_[other] = static_cast<std::uint32_t>(one);
        return true;
    }

    /// Undoes all unions of a set, when called for each of its elements.
    void isolate(std::size_t element) {
        parents_[element] = static_cast<std::uint32_t>(element);
        ranks_[element] = 0;
    }

private:
    std::vector<std::uint32_t> parents_;
    std::vector<std::uint8_t> ranks_;
};

}  // namespace nerode
