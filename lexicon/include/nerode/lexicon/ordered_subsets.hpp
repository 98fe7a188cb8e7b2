#pragma once

#include <array>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "nerode/automata/hash_interner.hpp"
#include "nerode/lexicon/ordered_nfa.hpp"

namespace nerode {

/// The step of a subset construction whose subsets are lists, in order of preference, as in RE2's
/// DFA (Cox, "Regular expression matching in the wild", 2010).
///
/// A list holds the threads: the NFA states that the last byte has led to. Empty moves are followed
/// depth first from each in turn, and the first path to reach a state keeps it. A step costs at
/// most the NFA's size for each context that may follow, plus the paths that it returns.
class OrderedSubsets {
public:
    /// What becomes of the paths that are less preferred than one that accepts.
    enum class AfterMatch { keep, drop };
    /// The slots of the tags that a path has passed.
    enum class Tags : std::uint32_t { none };

    struct Path {
        std::uint32_t thread;  ///< Its place in the list that the step began with.
        Tags tags;
        State target;
        bool operator==(const Path&) const = default;
    };
    struct Step {
        /// For each symbol, the paths to the threads of the next list.
        IdVector<Symbol, std::vector<Path>> paths;
        /// For each context that may follow, the path that accepts.
        std::array<std::optional<Path>, all_contexts.size()> winners{};
        std::size_t cost = 0;  ///< In states visited and paths found.
    };

    OrderedSubsets(const OrderedNfa& nfa, AfterMatch after_match);

    /// Its classes are ranges, and cover all bytes.
    [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }
    /// Without assertions, all contexts count as `other`.
    [[nodiscard]] Context context_of(Symbol symbol) const { return contexts_[symbol]; }
    [[nodiscard]] Context distinguished(Context context) const {
        return nfa_.has_assertion ? context : Context::other;
    }
    /// Sorted, each once.
    [[nodiscard]] std::vector<std::uint32_t> slots(Tags tags) const;

    /// The result is valid until the next call.
    const Step& step(std::span<const State> threads, Context before);

private:
    struct Tag {
        Tags earlier;
        std::uint32_t slot;
        bool operator==(const Tag&) const = default;
    };

    void close(std::span<const State> threads, engine::Surroundings around);
    void read(const Path& path, Context after);
    bool is_first_visit(State state) { return std::exchange(stamps_[state], stamp_) != stamp_; }

    const OrderedNfa& nfa_;
    AfterMatch after_match_;
    Alphabet alphabet_;
    std::array<Symbol, 256> symbols_{};
    IdVector<Symbol, Context> contexts_;
    HashInterner<Tags, Tag> tags_;

    Step step_;
    std::vector<Path> pending_;
    IdVector<State, std::uint64_t> stamps_;
    std::uint64_t stamp_ = 0;
};

}  // namespace nerode
