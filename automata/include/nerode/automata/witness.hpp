#pragma once

#include <cstddef>
#include <vector>

#include "nerode/automata/dfa.hpp"

namespace nerode {

/// A word, and the start to read it from.
struct Witness {
    std::size_t start = 0;
    Word word;
    bool operator==(const Witness&) const = default;
};

/// The steps of a breadth-first search, kept so that a find can be traced back to a word.
/// The search numbers its nodes in the order in which it adds them here.
class SearchTree {
public:
    void add_root(std::size_t start) { steps_.push_back({narrow(start), Symbol::epsilon}); }
    void add_child(std::size_t parent, Symbol symbol) {
        steps_.push_back({narrow(parent), symbol});
    }

    [[nodiscard]] Witness path_to(std::size_t node) const;
    [[nodiscard]] std::size_t size() const { return steps_.size(); }
    [[nodiscard]] std::size_t bytes() const { return steps_.capacity() * sizeof(Step); }

private:
    struct Step {
        std::uint32_t from;  // a node, or for a root its start
        Symbol symbol;
    };

    static std::uint32_t narrow(std::size_t value) { return static_cast<std::uint32_t>(value); }

    std::vector<Step> steps_;
};

/// A shortest and readable word for every state that a start leads to.
class ShortestWords {
public:
    explicit ShortestWords(const Dfa& dfa) : ShortestWords{dfa, dfa.starts().size()} {}
    /// From only the first `starts`.
    ShortestWords(const Dfa& dfa, std::size_t starts);

    /// The reachable states, those with shorter words first.
    [[nodiscard]] const std::vector<State>& order() const { return order_; }
    [[nodiscard]] bool reaches(State state) const { return nodes_[state] != unreached; }
    [[nodiscard]] Witness to(State state) const { return tree_.path_to(nodes_[state]); }

private:
    static constexpr std::uint32_t unreached = UINT32_MAX;

    SearchTree tree_;
    std::vector<State> order_;
    IdVector<State, std::uint32_t> nodes_;
};

}  // namespace nerode
