// A deterministic automaton for a regex with look-around, made of derivatives alone (after Miyazaki
// and Minamide, 2019).
//
// A thread is a cursor with the claims that it has made on its way. A claim says that some thread
// of a set will match, or that none will. A look-ahead claims that of a new thread for its body.
// For a look-behind, threads for its body start at every position, and it claims that of those that
// end here. Reading a byte advances the threads, and those of their claims in turn.

#include <algorithm>
#include <set>
#include <tuple>

#include "reference/byte_classes.hpp"
#include "reference/derivatives.hpp"
#include "reference/reference.hpp"

namespace nerode::reference {
namespace {

enum class ThreadsId : std::uint32_t {};

struct Claim {
    LookAround::Polarity polarity;
    ThreadsId threads;
    bool operator<(const Claim& other) const {
        return std::tie(polarity, threads) < std::tie(other.polarity, other.threads);
    }
};

struct ClaimingThread {
    Cursor cursor;
    std::set<Claim> claims{};

    [[nodiscard]] bool has_matched() const { return cursor.term.is_last(); }
    bool operator<(const ClaimingThread& other) const {
        if (cursor != other.cursor) return cursor < other.cursor;
        return std::lexicographical_compare(claims.begin(), claims.end(), other.claims.begin(),
                                            other.claims.end());
    }
};

class WholeTextNfaBuilder {
public:
    WholeTextNfaBuilder(const Syntax& syntax, NodeId regex, const Budget& budget)
        : syntax_{syntax}, regex_{regex}, effort_{budget, "checking the look-around"} {}

    Nfa build() && {
        Moment start{{}, context_seen(Context::edge)};
        start.threads = id_of({new_thread(regex_, start.before)});
        for (std::vector<NodeId> pending{regex_}; !pending.empty();) {
            const NodeId node = pending.back();
            pending.pop_back();
            const auto* const look = std::get_if<LookAround>(&syntax_[node]);
            if (look != nullptr && look->direction == LookAround::Direction::behind) {
                start.behind[look->body] = id_of({});
            }
            for (const NodeId child : children_of(syntax_[node])) pending.push_back(child);
        }
        nfa_.add_start({state_for(start)});
        for (std::size_t i = 1; i < all_contexts.size(); ++i) nfa_.add_start({});
        for (std::size_t done = 0; done < nfa_.size(); ++done) expand(id_at<State>(done));
        return std::move(nfa_).build(derivatives_.alphabet());
    }

private:
    using Threads = std::set<ClaimingThread>;

    /// All that is known at a position in the text.
    struct Moment {
        ThreadsId threads;
        Context before;
        std::map<NodeId, ThreadsId> behind{};  // by the body of each look-behind

        bool operator<(const Moment& other) const {
            return std::tie(threads, before, behind) <
                   std::tie(other.threads, other.before, other.behind);
        }
    };

    /// A match counts for a claim whatever follows it. Any other match ends with the next byte.
    enum class Matches { end, last };

    void expand(State source) {
        now_ = moments_[source];
        after_ = Context::edge;
        if (some_holds(now_.threads)) nfa_.set_label(source, Label::accept);
        for (const Symbol symbol : derivatives_.alphabet().symbols()) {
            symbol_ = symbol;
            after_ = seen_by_assertions(derivatives_.alphabet().members(symbol).min());
            Moment next{advanced(now_.threads, Matches::end), context_seen(after_)};
            if (threads_[next.threads].empty()) continue;
            for (const auto& [body, threads] : now_.behind) {
                next.behind[body] = advanced(started_anywhere(body), Matches::end);
            }
            nfa_.add_move(source, symbol, state_for(next));
        }
    }

    [[nodiscard]] Context context_seen(Context context) const {
        return syntax_.measures(regex_).has_assertion ? context : Context::other;
    }

    ClaimingThread new_thread(NodeId node, Context before) {
        return {{derivatives_.prefixed(node, Derivatives::matched(RuleId{})), before}};
    }

    ThreadsId started_anywhere(NodeId body) {
        Threads threads = threads_[now_.behind.at(body)];
        threads.insert(new_thread(body, now_.before));
        return id_of(threads);
    }

    Claim claim_of(const LookAround& look) {
        if (look.direction == LookAround::Direction::ahead) {
            return {look.polarity, id_of({new_thread(look.body, now_.before)})};
        }
        return {look.polarity, id_of(unfolded(started_anywhere(look.body)).matched)};
    }

    struct Unfolded {
        Threads matched;
        Threads read;  // past `symbol_`, but with claims that are not yet
    };

    /// Follows the empty moves that `after_` allows.
    Unfolded unfolded(ThreadsId id) {
        Unfolded result;
        Threads seen = threads_[id];
        for (std::vector<ClaimingThread> pending{seen.begin(), seen.end()}; !pending.empty();) {
            auto [cursor, claims] = std::move(pending.back());
            pending.pop_back();
            effort_.spend(300);
            if ((cursor.following & only(after_)) == 0) continue;
            if (cursor.term.is_last()) {
                result.matched.insert({{cursor.term, Context::other}, claims});
                continue;
            }
            if (const auto* const look = std::get_if<LookAround>(&syntax_[cursor.term.node])) {
                claims.insert(claim_of(*look));
            }
            Successors successors;
            derivatives_.unfold(cursor, successors);
            for (auto [symbol, next] : successors) {
                next.before = context_seen(next.before);
                if (symbol == symbol_) result.read.insert({next, claims});
                if (symbol == Symbol::epsilon && seen.insert({next, claims}).second) {
                    pending.push_back({next, claims});
                }
            }
        }
        return result;
    }

    ThreadsId advanced(ThreadsId id, Matches matches) {
        const auto key = std::tuple{id, symbol_, now_.before, now_.behind, matches};
        if (const auto known = advanced_.find(key); known != advanced_.end()) return known->second;
        auto [matched, read] = unfolded(id);
        if (matches == Matches::last) read.merge(matched);
        Threads result;
        for (const auto& [cursor, claims] : read) {
            if (auto open = advanced(claims)) result.insert({cursor, *std::move(open)});
        }
        bytes_ += 150;
        return advanced_[key] = id_of(result);
    }

    /// The claims that are still open, or nothing if one has turned out false.
    std::optional<std::set<Claim>> advanced(const std::set<Claim>& claims) {
        std::set<Claim> open;
        for (const auto [polarity, threads] : claims) {
            const ThreadsId next = advanced(threads, Matches::last);
            const bool is_sure =
                std::ranges::any_of(threads_[next], [](const ClaimingThread& thread) {
                    return thread.has_matched() && thread.claims.empty();
                });
            if (!is_sure && !threads_[next].empty()) {
                open.insert({polarity, next});
            } else if (is_sure != (polarity == LookAround::Polarity::positive)) {
                return std::nullopt;
            }
        }
        return open;
    }

    /// At the end of the text.
    bool some_holds(ThreadsId id) {
        const auto is_true = [&](const Claim& claim) {
            return some_holds(claim.threads) == (claim.polarity == LookAround::Polarity::positive);
        };
        return std::ranges::any_of(unfolded(id).matched, [&](const ClaimingThread& thread) {
            return std::ranges::all_of(thread.claims, is_true);
        });
    }

    ThreadsId id_of(const Threads& threads) {
        const std::size_t known = threads_.size();
        const ThreadsId id = threads_.intern(threads);
        if (index(id) == known) bytes_ += 150;
        for (const ClaimingThread& thread : threads) {
            if (index(id) == known) bytes_ += 250 + 100 * thread.claims.size();
        }
        effort_.hold(bytes_ + nfa_.bytes() + derivatives_.bytes());
        return id;
    }

    State state_for(const Moment& moment) {
        const State state = moments_.intern(moment);
        if (index(state) < nfa_.size()) return state;
        bytes_ += 200 + 100 * moment.behind.size();
        return nfa_.add_state();
    }

    const Syntax& syntax_;
    NodeId regex_;
    Effort effort_;
    Derivatives derivatives_{syntax_, effort_};
    Interner<ThreadsId, Threads> threads_;
    Interner<State, Moment> moments_;
    std::map<std::tuple<ThreadsId, Symbol, Context, std::map<NodeId, ThreadsId>, Matches>,
             ThreadsId>
        advanced_;
    std::size_t bytes_ = 0;
    NfaBuilder nfa_;

    // The step being taken:
    Moment now_{};
    Symbol symbol_{};
    Context after_{};
};

}  // namespace

Nfa nfa_of_whole_text(const Syntax& syntax, NodeId regex, const Budget& budget) {
    return WholeTextNfaBuilder{syntax, regex, budget}.build();
}

}  // namespace nerode::reference
