// The subset construction over lists of threads, with links from each list back to the one before.
// See `engine::PartDfa`. There can be exponentially many lists, so it gives up early.

#include <algorithm>

#include "nerode/automata/interner.hpp"
#include "nerode/backend/part_tables.hpp"
#include "nerode/lexicon/ordered_subsets.hpp"

namespace nerode {
namespace {

class PartPacker {
public:
    explicit PartPacker(const OrderedNfa& nfa) : nfa_{nfa} {}

    std::optional<PackedPartDfa> run() && {
        lists_.intern({});  // the dead state
        for (const Context before : all_contexts) {
            dfa_.starts.push_back(state_for({subsets_.distinguished(before), {nfa_.start}}));
        }
        for (std::size_t done = 0; done < lists_.size(); ++done) {
            expand(id_at<State>(done));
            if (is_too_large()) return std::nullopt;
        }
        lay_out_columns();
        if (dfa_.moves.size() > most_moves) return std::nullopt;
        return std::move(dfa_);
    }

private:
    using Path = OrderedSubsets::Path;
    using Numbers = std::vector<std::uint32_t>;
    /// The context before a position, and the threads there.
    using List = std::pair<Context, std::vector<State>>;

    static constexpr std::size_t most_states = 4096;
    static constexpr std::size_t most_moves = std::size_t{1} << 17U;
    static constexpr std::size_t most_cost = 2'000'000;  // about 20 ms
    static constexpr std::size_t most_in_half = 0xFFFF;

    static std::uint32_t pair_of(std::size_t low, std::size_t high) {
        return static_cast<std::uint32_t>(low | high << 16U);
    }

    /// A list gets longer only by links, so their limit is also that of a thread's number.
    [[nodiscard]] bool is_too_large() const {
        return lists_.size() > most_states || cost_ > most_cost ||
               std::max(dfa_.links.size(), dfa_.tags.size()) > most_in_half;
    }

    void expand(State state) {
        const auto& [paths, winners, cost] =
            subsets_.step(lists_[state].second, lists_[state].first);
        cost_ += cost;
        for (const std::optional<Path>& winner : winners) {
            dfa_.ends.push_back(winner ? add_links({link_of(*winner)}) : 0);
        }
        for (const Symbol symbol : paths.ids()) {
            if (is_too_large()) return;
            columns_[symbol].push_back(move_for(paths[symbol], subsets_.context_of(symbol)));
        }
    }

    std::uint32_t move_for(const std::vector<Path>& paths, Context read) {
        if (paths.empty()) return engine::PartDfa::dead;
        List next{read, {}};
        Numbers links;
        bool changes_nothing = true;
        for (const Path& path : paths) {
            links.push_back(link_of(path));
            changes_nothing = changes_nothing && links.back() == pair_of(next.second.size(), 0);
            next.second.push_back(path.target);
        }
        return pair_of(state_for(next), changes_nothing ? 0 : add_links(links));
    }

    std::uint32_t state_for(const List& list) {
        return static_cast<std::uint32_t>(lists_.intern(list));
    }

    std::uint32_t link_of(const Path& path) {
        if (path.tags == OrderedSubsets::Tags::none || is_too_large()) return path.thread;
        Numbers tags = subsets_.slots(path.tags);
        cost_ += tags.size();
        for (std::uint32_t& slot : tags) ++slot;
        tags.push_back(0);
        return pair_of(path.thread, add_once(tags, dfa_.tags, known_tags_));
    }

    std::uint32_t add_links(const Numbers& links) {
        return add_once(links, dfa_.links, known_links_);
    }

    /// Symbols whose moves are the same share a column.
    void lay_out_columns() {
        std::map<Numbers, std::uint32_t> known;
        for (const Symbol symbol : columns_.ids()) {
            dfa_.columns.resize(subsets_.alphabet().members(symbol).max() + 1,
                                add_once(columns_[symbol], dfa_.moves, known));
        }
    }

    /// Where `run` begins in `array`, to which it is appended unless it is `known`.
    static std::uint32_t add_once(const Numbers& run, Numbers& array,
                                  std::map<Numbers, std::uint32_t>& known) {
        const auto [place, is_new] =
            known.try_emplace(run, static_cast<std::uint32_t>(array.size()));
        if (is_new) array.insert(array.end(), run.begin(), run.end());
        return place->second;
    }

    const OrderedNfa& nfa_;
    OrderedSubsets subsets_{nfa_, OrderedSubsets::AfterMatch::keep};
    Interner<State, List> lists_;
    IdVector<Symbol, Numbers> columns_ = IdVector<Symbol, Numbers>(subsets_.alphabet().size());
    PackedPartDfa dfa_{{}, {}, {}, {}, /*links=*/{0}, /*tags=*/{0}};  // 0 stands for none
    std::map<Numbers, std::uint32_t> known_links_;
    std::map<Numbers, std::uint32_t> known_tags_;
    std::size_t cost_ = 0;
};

}  // namespace

std::optional<PackedPartDfa> pack_parts(const OrderedNfa& nfa) {
    return PartPacker{nfa}.run();
}

}  // namespace nerode
