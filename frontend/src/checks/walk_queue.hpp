#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include "nerode/automata/hash_interner.hpp"

namespace nerode {

/// The queue of a breadth-first walk, which knows a text that leads to each node.
template <class Node>
class WalkQueue {
public:
    /// Before the first `take`, a root. Later, a successor of the node that was taken last.
    void add(const Node& node, std::optional<char> byte = std::nullopt) {
        if (index(nodes_.intern(node)) == arrivals_.size()) arrivals_.push_back({taken_, byte});
    }

    std::optional<Node> take() {
        if (taken_ == nodes_.size()) return std::nullopt;
        return nodes_[id_at<Id>(taken_++)];
    }

    /// The bytes that lead to the node that was taken last.
    [[nodiscard]] std::string text() const {
        std::string text;
        for (std::uint32_t at = taken_; at != 0; at = arrivals_[at - 1].parent) {
            if (const auto byte = arrivals_[at - 1].byte) text += *byte;
        }
        std::ranges::reverse(text);
        return text;
    }

    [[nodiscard]] std::size_t bytes() const {
        return nodes_.bytes() + arrivals_.capacity() * sizeof(Arrival);
    }

private:
    enum class Id : std::uint32_t {};
    struct Arrival {
        std::uint32_t parent;  // counted from 1, and 0 for a root
        std::optional<char> byte;
    };

    HashInterner<Id, Node> nodes_;
    std::vector<Arrival> arrivals_;
    std::uint32_t taken_ = 0;
};

}  // namespace nerode
