// Checks that a search filter loses no match. It reads the matcher's tables and the filter's as the
// engine does, on all 256 bytes, and knows nothing of how the filter was built.
//
// For the unanchored DFA it walks the pairs of a row and a thread that can be under way in it. For
// the probes it walks every path through the site, with the alternatives that the path has left.
// The cost is that of the pairs, which is about that of building the filter.

#include "nerode/backend/filter.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <tuple>
#include <unordered_map>
#include <unordered_set>

namespace nerode {
namespace {

using Problem = std::optional<Fault>;

Fault filter_fault(std::string example, std::string problem) {
    return {Stage::filter, 0, std::move(example), std::move(problem)};
}

/// What a byte does to a thread: it leads to a row, or to one of these.
using Fate = std::size_t;
constexpr Fate thread_fails = SIZE_MAX;
constexpr Fate thread_has_matched = SIZE_MAX - 1;

/// The matcher, with the type of its tables hidden.
struct Threads {
    std::array<std::size_t, all_contexts.size()> entries{};
    std::function<std::array<Fate, 256>(std::size_t row)> fates;

    [[nodiscard]] bool is_entry(std::size_t row) const {
        return std::ranges::count(entries, row) != 0;
    }
};

template <class Table>
Threads threads_of(const Table& table) {
    Threads threads;
    for (const Context context : all_contexts) {
        threads.entries[index(context)] = table.entry_row(table.search_entry, context);
    }
    threads.fates = [&table](std::size_t row) {
        std::array<Fate, 256> fates{};
        for (std::size_t byte = 0; byte < fates.size(); ++byte) {
            const std::size_t next = table.step(row, static_cast<char>(byte));
            fates[byte] = table.ends_token(row, next) ? thread_fails : next;
            if (table.accepts(table.action(row, engine::byte_contexts[byte]))) {
                fates[byte] = thread_has_matched;
            }
        }
        // A newline stands for the end of the text, and either byte for that of a line.
        if (table.accepts(table.action(row, Context::edge))) {
            fates['\n'] = fates['\r'] = thread_has_matched;
        }
        return fates;
    };
    return threads;
}

Problem check_bounds(const SearchFilter& filter) {
    const std::size_t probes = filter.probe_count;
    const bool probes_fit =
        ((probes >= 2 && probes <= 4) || probes == 8) && filter.offsets.size() == probes &&
        filter.nibbles.size() == 32 * probes && filter.in_lead.size() == 256 &&
        filter.width <= engine::widest_site && std::ranges::max(filter.offsets) < filter.width;
    const bool moves_fit =
        filter.starts.size() == 256 && !filter.moves.empty() && filter.first_opening > 0 &&
        filter.first_opening <= filter.first_inner &&
        std::ranges::max(filter.starts) + std::ranges::max(filter.moves) < filter.moves.size();
    if (probes_fit && moves_fit) return std::nullopt;
    return filter_fault("", "its tables would be read out of bounds");
}

Problem check_anchoring(const Threads& threads, const SearchFilter& filter) {
    if (!filter.is_anchored) return std::nullopt;
    for (const Context before : {Context::newline, Context::word, Context::other}) {
        if (std::ranges::count(threads.fates(threads.entries[index(before)]), thread_fails) !=
            256) {
            return filter_fault("", "a match may also start later in a text");
        }
    }
    return std::nullopt;
}

class UnanchoredCheck {
public:
    UnanchoredCheck(const Threads& threads, const engine::FilterTables& filter)
        : threads_{threads}, filter_{filter} {}

    Problem run() && {
        // A lane starts in the row `hit`, after any byte.
        for (const std::size_t entry : threads_.entries) visit({hit, entry, Birth::now});
        for (present_ = 0; present_ < pairs_.size(); ++present_) {
            const Pair pair = pairs_[present_];
            for (const auto& [byte, fate] : distinct_bytes(pair.thread)) {
                if (const char* const problem = step(pair, byte, fate)) {
                    return filter_fault(example() + byte, problem);
                }
            }
        }
        return std::nullopt;
    }

private:
    static constexpr std::size_t hit = engine::FilterTables::hit;

    enum class Birth { now, earlier };

    struct Pair {
        std::size_t row;
        std::size_t thread;
        Birth birth;
        std::size_t parent = SIZE_MAX;
        char byte = 0;
    };

    const char* step(const Pair& pair, char byte, Fate fate) {
        const std::size_t row = filter_.step(pair.row, byte);
        if (pair.birth == Birth::now) {
            const Context context = engine::byte_contexts[engine::byte_of(byte)];
            visit({row, threads_.entries[index(context)], Birth::now, present_, byte});
        }
        if (row == hit || fate == thread_fails) return nullptr;
        if (fate == thread_has_matched) return "the unanchored DFA misses a match";
        if (row < (pair.birth == Birth::now ? filter_.first_opening : filter_.first_inner)) {
            return "the unanchored DFA forgets where a match may have started";
        }
        visit({row, fate, Birth::earlier, present_, byte});
        return nullptr;
    }

    void visit(const Pair& pair) {
        const std::uint64_t key = std::uint64_t{pair.thread} << 17U | pair.row << 1U;
        if (seen_.insert(key + index(pair.birth)).second) pairs_.push_back(pair);
    }

    /// One byte for each way in which a thread, the filter and the context can go on.
    const std::vector<std::pair<char, Fate>>& distinct_bytes(std::size_t thread) {
        const auto [known, is_new] = distinct_.try_emplace(thread);
        if (!is_new) return known->second;
        const std::array<Fate, 256> fates = threads_.fates(thread);
        std::set<std::tuple<Fate, const std::uint16_t*, Context>> ways;
        for (std::size_t byte = 0; byte < fates.size(); ++byte) {
            const std::tuple way{fates[byte], filter_.columns[byte], engine::byte_contexts[byte]};
            if (ways.insert(way).second) known->second.emplace_back(byte, fates[byte]);
        }
        return known->second;
    }

    [[nodiscard]] std::string example() const {
        std::string text;
        for (std::size_t i = present_; pairs_[i].parent != SIZE_MAX; i = pairs_[i].parent) {
            text.insert(text.begin(), pairs_[i].byte);
        }
        return text;
    }

    const Threads& threads_;
    engine::FilterTables filter_;
    std::vector<Pair> pairs_;
    std::size_t present_ = 0;
    std::unordered_set<std::uint64_t> seen_;
    std::unordered_map<std::size_t, std::vector<std::pair<char, Fate>>> distinct_;
};

class ProbeCheck {
public:
    ProbeCheck(const Threads& threads, const SearchFilter& filter)
        : threads_{threads},
          filter_{filter.tables()},
          rows_before_{filter.rows_before_site.begin(), filter.rows_before_site.end()} {}

    Problem run() && { return rows_before_.empty() ? check_first_site() : check_later_site(); }

private:
    /// A text for each row and each set of alternatives that paths of one length lead to.
    using Paths = std::map<std::pair<std::size_t, unsigned>, std::string>;

    static constexpr unsigned all_alternatives = 0xFF;
    static constexpr Fate past_site = thread_has_matched;

    [[nodiscard]] unsigned allowed(std::size_t offset, char byte) const {
        unsigned left = all_alternatives;
        for (std::size_t probe = 0; probe < filter_.probe_count; ++probe) {
            if (filter_.offsets[probe] == offset) left &= filter_.alternatives(probe, byte);
        }
        return left;
    }

    [[nodiscard]] Problem check_first_site() const {
        Paths paths;
        for (const std::size_t entry : threads_.entries) paths[{entry, all_alternatives}];
        for (std::size_t offset = 0; offset < filter_.width; ++offset) {
            Paths longer;
            for (const auto& [path, text] : paths) {
                if (path.first == thread_has_matched) return too_short(text);
                const std::array<Fate, 256> fates = threads_.fates(path.first);
                for (std::size_t i = 0; i < fates.size(); ++i) {
                    if (fates[i] == thread_fails) continue;
                    const auto byte = static_cast<char>(i);
                    const unsigned left = path.second & allowed(offset, byte);
                    if (left == 0) return rejected(text + byte);
                    if (!longer.contains({fates[i], left})) longer[{fates[i], left}] = text + byte;
                }
            }
            paths = std::move(longer);
        }
        return std::nullopt;
    }

    Problem check_later_site() {
        if (!std::ranges::all_of(threads_.entries, [&](auto row) { return is_before(row); })) {
            return filter_fault("", "a match starts past its site");
        }
        list_sources();
        Paths paths{{{past_site, all_alternatives}, ""}};
        for (std::size_t offset = filter_.width; offset-- > 0;) {
            Paths longer;
            for (const auto& [path, text] : paths) {
                if (threads_.is_entry(path.first)) return too_short(text);
                for (const auto& [source, byte] : sources_[path.first]) {
                    const unsigned left = path.second & allowed(offset, byte);
                    if (left == 0) return rejected(byte + text);
                    if (!longer.contains({source, left})) longer[{source, left}] = byte + text;
                }
            }
            paths = std::move(longer);
        }
        return check_lead(paths);
    }

    [[nodiscard]] bool is_before(Fate fate) const { return rows_before_.contains(fate); }

    void list_sources() {
        for (const std::size_t row : rows_before_) {
            const std::array<Fate, 256> fates = threads_.fates(row);
            for (std::size_t byte = 0; byte < fates.size(); ++byte) {
                if (fates[byte] == thread_fails) continue;
                sources_[is_before(fates[byte]) ? fates[byte] : past_site].emplace_back(row, byte);
            }
        }
    }

    /// Goes back from the sites, a byte at a time. With no bound, each row is needed only once.
    Problem check_lead(const Paths& sites) {
        const bool is_bounded = filter_.longest_lead != engine::FilterSettings::unbounded;
        std::map<std::size_t, std::string> leads;
        for (const auto& [path, text] : sites) leads.emplace(path.first, text);
        std::unordered_set<std::size_t> seen;
        for (std::size_t length = 1; !leads.empty(); ++length) {
            if (is_bounded) seen.clear();
            std::map<std::size_t, std::string> longer;
            for (const auto& [row, text] : leads) {
                for (const auto& [source, byte] : sources_[row]) {
                    if (length > filter_.longest_lead ||
                        filter_.in_lead[engine::byte_of(byte)] == 0) {
                        return filter_fault(byte + text, "a match may start before its lead");
                    }
                    if (seen.insert(source).second) longer[source] = byte + text;
                }
            }
            leads = std::move(longer);
        }
        return std::nullopt;
    }

    static Fault too_short(const std::string& text) {
        return filter_fault(text, "a match has ended, and has no room for the site");
    }
    static Fault rejected(const std::string& text) {
        return filter_fault(text, "the probes reject a site of a match");
    }

    const Threads& threads_;
    engine::FilterTables filter_;
    std::unordered_set<std::size_t> rows_before_;
    std::unordered_map<Fate, std::vector<std::pair<std::size_t, char>>> sources_;
};

}  // namespace

std::optional<Fault> check_filter(const PackedTables& tables, const SearchFilter& filter) {
    return with_tables(tables, [&](const auto& table) {
        const Threads threads = threads_of(table);
        Problem problem = check_bounds(filter);
        if (!problem) problem = check_anchoring(threads, filter);
        if (!problem) problem = ProbeCheck{threads, filter}.run();
        if (!problem) problem = UnanchoredCheck{threads, filter.tables()}.run();
        return problem;
    });
}

}  // namespace nerode
