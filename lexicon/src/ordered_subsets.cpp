#include "nerode/lexicon/ordered_subsets.hpp"

#include <algorithm>
#include <bitset>

namespace nerode {
namespace {

/// Cuts the bytes wherever a move's range, or a context that matters, begins or ends.
Alphabet ranges_of(const OrderedNfa& nfa) {
    std::bitset<257> cuts;
    cuts.set(256);
    for (const OrderedNfa::ByteMove& move : nfa.byte_moves) cuts.set(move.first).set(move.last + 1);
    for (std::size_t byte = 1; nfa.has_assertion && byte < 256; ++byte) {
        if (engine::byte_contexts[byte] != engine::byte_contexts[byte - 1]) cuts.set(byte);
    }
    std::vector<RangeSet> classes;
    for (char32_t first = 0, last = 0; last < 256; ++last) {
        if (cuts[last + 1]) classes.push_back({{std::exchange(first, last + 1), last}});
    }
    return {Unit::byte, classes};
}

}  // namespace

OrderedSubsets::OrderedSubsets(const OrderedNfa& nfa, AfterMatch after_match)
    : nfa_{nfa}, after_match_{after_match}, alphabet_{ranges_of(nfa)}, stamps_(nfa.size()) {
    for (const Symbol symbol : alphabet_.symbols()) {
        const auto [first, last] = alphabet_.members(symbol).ranges().front();
        std::fill(symbols_.begin() + first, symbols_.begin() + last + 1, symbol);
        contexts_.add(distinguished(engine::byte_contexts[first]));
    }
    tags_.intern({Tags::none, OrderedNfa::no_slot});
    step_.paths.resize(alphabet_.size());
}

std::vector<std::uint32_t> OrderedSubsets::slots(Tags tags) const {
    std::vector<std::uint32_t> result;
    for (; tags != Tags::none; tags = tags_[tags].earlier) result.push_back(tags_[tags].slot);
    std::ranges::sort(result);
    result.erase(std::unique(result.begin(), result.end()), result.end());
    return result;
}

const OrderedSubsets::Step& OrderedSubsets::step(std::span<const State> threads, Context before) {
    for (std::vector<Path>& paths : step_.paths) paths.clear();
    step_.winners = {};
    step_.cost = alphabet_.size();
    for (const Context after : all_contexts) {
        if (distinguished(after) == after) close(threads, {before, after});
    }
    if (!nfa_.has_assertion) step_.winners.fill(step_.winners[index(Context::other)]);

    for (std::vector<Path>& paths : step_.paths) {
        step_.cost += paths.size();
        ++stamp_;
        std::size_t kept = 0;
        for (const Path path : paths) {
            if (is_first_visit(path.target)) paths[kept++] = path;
        }
        paths.resize(kept);
    }
    return step_;
}

void OrderedSubsets::close(std::span<const State> threads, engine::Surroundings around) {
    ++stamp_;
    pending_.clear();
    for (std::size_t thread = threads.size(); thread-- > 0;) {
        pending_.push_back({static_cast<std::uint32_t>(thread), Tags::none, threads[thread]});
    }
    while (!pending_.empty()) {
        const Path path = pending_.back();
        pending_.pop_back();
        ++step_.cost;
        if (!is_first_visit(path.target)) continue;
        if (path.target == OrderedNfa::accept) {
            step_.winners[index(around.after)] = path;
            if (after_match_ == AfterMatch::drop) return;
        }
        read(path, around.after);
        const auto moves = nfa_.empty_moves_of(path.target);
        for (auto move = moves.rbegin(); move != moves.rend(); ++move) {
            if ((move->guard & engine::PartNfa::guard_bit(around)) == 0) continue;
            const bool is_tagged = move->slot != OrderedNfa::no_slot;
            const Tags tags = is_tagged ? tags_.intern({path.tags, move->slot}) : path.tags;
            pending_.push_back({path.thread, tags, State{move->target}});
        }
    }
}

void OrderedSubsets::read(const Path& path, Context after) {
    for (const auto [first, last, target] : nfa_.byte_moves_of(path.target)) {
        for (std::size_t each = index(symbols_[first]); each <= index(symbols_[last]); ++each) {
            const auto symbol = id_at<Symbol>(each);
            if (contexts_[symbol] != after) continue;
            step_.paths[symbol].push_back({path.thread, path.tags, State{target}});
        }
    }
}

}  // namespace nerode
