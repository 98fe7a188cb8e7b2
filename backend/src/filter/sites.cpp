// Reads sites off a DFA, so that they do not depend on how a regex was written.
//
// The paths from the starts spell one site. For the others, take a state on a shortest path to a
// match. Every match has a first moment at which it is in that state or is certain, and the paths
// back from that moment spell a site. In `\w+@\w+\.com`, the state after `@` gives `\w@`, and the
// match itself gives `\w\.com`.
//
// Paths are followed in at most eight bundles, each with the set of states that it has reached.
// The cost is linear in the edges for each site, and a large DFA gets fewer sites.

#include "filter/sites.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include "nerode/engine/filter_tables.hpp"

namespace nerode {
namespace {

using StateFlags = IdVector<State, bool>;
using Neighbours = std::map<State, ByteBits>;
using ByteGraph = IdVector<State, std::vector<std::pair<State, ByteBits>>>;

/// Paths that share an alternative.
struct Bundle {
    std::vector<State> states;
    std::vector<ByteBits> bytes{};
};

/// A way through the DFA, forward or backward.
struct Direction {
    const ByteGraph& graph;
    const StateFlags& is_allowed;
    const StateFlags& is_last;

    [[nodiscard]] Neighbours neighbours(const std::vector<State>& states) const {
        Neighbours found;
        for (const State state : states) {
            for (const auto& [other, bytes] : graph[state]) {
                if (is_allowed[other]) found[other] |= bytes;
            }
        }
        return found;
    }

    /// Goes one byte further. A bundle splits by its neighbours while there is room for more.
    [[nodiscard]] std::vector<Bundle> extend(const std::vector<Bundle>& bundles) const {
        std::vector<Bundle> longer;
        std::size_t room = Site::most_alternatives - bundles.size();
        for (const Bundle& bundle : bundles) {
            const Neighbours found = neighbours(bundle.states);
            const std::size_t parts = std::min(found.size(), room + 1);
            const std::size_t first = longer.size();
            room = room + 1 - parts;
            longer.resize(first + parts, {{}, bundle.bytes});
            for (std::size_t i = first; i < longer.size(); ++i) longer[i].bytes.emplace_back();
            std::size_t taken = 0;
            for (const auto& [state, bytes] : found) {
                Bundle& part = longer[first + taken++ * parts / found.size()];
                part.states.push_back(state);
                part.bytes.back() |= bytes;
            }
        }
        return longer;
    }

    /// Stops when a path ends, or when there are so many that more bytes would hardly tell.
    [[nodiscard]] std::vector<Bundle> follow(std::vector<State> from) const {
        constexpr std::size_t most_edges = 2048;
        std::vector<Bundle> bundles{{std::move(from)}};
        for (std::size_t width = 0; width < engine::widest_site; ++width) {
            bundles = extend(bundles);
            std::size_t edges = 0;
            for (const Bundle& bundle : bundles) {
                for (const State state : bundle.states) {
                    edges += graph[state].size();
                    if (is_last[state] || edges > most_edges) return bundles;
                }
            }
        }
        return bundles;
    }
};

class SiteFinder {
public:
    explicit SiteFinder(const Dfa& dfa) : dfa_{dfa} {
        IdVector<Symbol, ByteBits> members(dfa.alphabet().size());
        for (const Symbol symbol : dfa.symbols()) {
            for (const auto [first, last] : dfa.alphabet().members(symbol).ranges()) {
                for (std::size_t byte = first; byte <= last; ++byte) members[symbol].set(byte);
            }
        }
        for (const State state : dfa.states()) {
            if (state != PrefixDfa::before) add_edges(state, members);
        }
        for (const State start : dfa.starts()) is_start_[start] = true;
    }

    [[nodiscard]] std::vector<Site> run() const {
        std::vector<Site> sites{first_site()};
        const std::vector<State> path = shortest_path_backward();
        const std::size_t affordable = std::clamp<std::size_t>(100'000 / (edges_ + 1), 1, 32);
        const std::size_t stride = (path.size() + affordable - 1) / affordable;
        for (std::size_t i = 0; i < path.size(); i += stride) sites.push_back(site_before(path[i]));
        return sites;
    }

private:
    void add_edges(State state, const IdVector<Symbol, ByteBits>& members) {
        Neighbours targets;
        for (const Symbol symbol : dfa_.symbols()) {
            const State target = dfa_.next(state, symbol);
            if (target != State::dead) targets[target] |= members[symbol];
        }
        for (const auto& [target, bytes] : targets) {
            forward_[state].emplace_back(target, bytes);
            backward_[target].emplace_back(state, bytes);
        }
        edges_ += targets.size();
    }

    /// From `matched`, up to but without a start. States are numbered breadth first, so the least
    /// predecessor is the nearest.
    [[nodiscard]] std::vector<State> shortest_path_backward() const {
        std::vector<State> path;
        for (State state = PrefixDfa::matched; !is_start_[state] && !backward_[state].empty();
             state = backward_[state].front().first) {
            path.push_back(state);
        }
        return path;
    }

    /// Adds to `states` all that they lead to among those that are allowed.
    static void close(std::vector<State>& states, const ByteGraph& graph, StateFlags is_allowed) {
        for (const State state : states) is_allowed[state] = false;
        for (std::size_t i = 0; i < states.size(); ++i) {
            for (const auto& [other, bytes] : graph[states[i]]) {
                if (is_allowed[other]) states.push_back(other);
                is_allowed[other] = false;
            }
        }
    }

    [[nodiscard]] StateFlags flags_of(const std::vector<State>& states) const {
        StateFlags flags(dfa_.size());
        for (const State state : states) flags[state] = true;
        return flags;
    }

    [[nodiscard]] Site first_site() const {
        const StateFlags all(dfa_.size(), true);
        const StateFlags is_matched = flags_of({PrefixDfa::matched});
        Site site;
        for (Bundle& bundle : Direction{forward_, all, is_matched}.follow(dfa_.starts())) {
            site.alternatives.push_back(std::move(bundle.bytes));
        }
        if (site.alternatives.empty()) site.alternatives = {{ByteBits{}}};  // nothing matches
        return site;
    }

    [[nodiscard]] Site site_before(State end) const {
        Site site{.alternatives = {}, .states_before = dfa_.starts()};
        StateFlags is_allowed(dfa_.size(), true);
        is_allowed[end] = is_allowed[PrefixDfa::matched] = false;
        close(site.states_before, forward_, std::move(is_allowed));

        const StateFlags is_before = flags_of(site.states_before);
        const Direction back{backward_, is_before, is_start_};
        std::vector<State> firsts;
        for (const Bundle& bundle : back.follow({end, PrefixDfa::matched})) {
            site.alternatives.emplace_back(bundle.bytes.rbegin(), bundle.bytes.rend());
            firsts.insert(firsts.end(), bundle.states.begin(), bundle.states.end());
        }
        add_lead(site, back, std::move(firsts));
        return site;
    }

    /// The lead is what takes a start to one of `states`.
    void add_lead(Site& site, const Direction& back, std::vector<State> states) const {
        close(states, backward_, back.is_allowed);
        for (const auto& [state, bytes] : back.neighbours(states)) site.lead |= bytes;

        // The longest paths, by Bellman and Ford. In this order, few rounds are needed.
        std::ranges::sort(states, std::greater{});
        IdVector<State, std::uint32_t> distances(dfa_.size());
        for (bool has_grown = true; has_grown && site.longest_lead <= longest_counted;) {
            has_grown = false;
            for (const State state : states) {
                for (const auto& [source, bytes] : backward_[state]) {
                    if (!back.is_allowed[source] || distances[source] > distances[state]) continue;
                    distances[source] = distances[state] + 1;
                    site.longest_lead = std::max(site.longest_lead, distances[source]);
                    has_grown = true;
                }
            }
        }
        if (site.longest_lead > longest_counted) {
            site.longest_lead = engine::FilterSettings::unbounded;
        }
    }

    static constexpr std::uint32_t longest_counted = 64;

    const Dfa& dfa_;
    ByteGraph forward_ = ByteGraph(dfa_.size());
    ByteGraph backward_ = ByteGraph(dfa_.size());
    StateFlags is_start_ = StateFlags(dfa_.size());
    std::size_t edges_ = 0;
};

}  // namespace

std::vector<Site> find_sites(const Dfa& prefixes) {
    return SiteFinder{prefixes}.run();
}

}  // namespace nerode
