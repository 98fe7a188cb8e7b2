#include "reference/derivatives.hpp"

namespace nerode::reference {
namespace {

void epsilon_move(Cursor at, Term term, Successors& out) {
    at.term = term;
    if (at.following != 0) out.push_back({Symbol::epsilon, at});
}

}  // namespace

Derivatives::Derivatives(const Syntax& syntax, Effort& effort)
    : syntax_{syntax}, effort_{effort}, residuals_{syntax.sets()}, choices_{syntax} {
    searches_.intern({});
    count_nested_repeats_as_one();
}

std::size_t Derivatives::bytes() const {
    return terms_.bytes() + 16 * terms_.size() + shapes_.bytes() + chains_.bytes() + search_bytes_;
}

Term Derivatives::matched(RuleId rule) {
    return {NodeId{}, static_cast<std::uint32_t>(rule), TermId::end};
}

Term Derivatives::prefixed(NodeId node, const Term& rest) {
    return {node, 0, terms_.intern(rest)};
}

// In `(x{0,a}){b,c}` any turn may be empty, so all that matters is how many of the a times c copies
// of `x` are used. With a counter for each repeat, a set would hold a term for each way to share
// that number out.
void Derivatives::count_nested_repeats_as_one() {
    for (const NodeId node : syntax_.nodes()) {
        const Repeat* const outer = repeat_at(node);
        const Repeat* const inner =
            outer == nullptr ? nullptr : repeat_at(ungrouped(syntax_, outer->body));
        if (inner == nullptr || inner->min != 0 || outer->max == 0) continue;
        if (inner->max <= Syntax::max_size / outer->max) {
            nested_repeats_[node] = {inner->body, 0, inner->max * outer->max};
        }
    }
}

const Repeat* Derivatives::repeat_at(NodeId node) const {
    if (node == Term::end_of_head) return nullptr;
    const auto nested = nested_repeats_.find(node);
    return nested == nested_repeats_.end() ? std::get_if<Repeat>(&syntax_[node]) : &nested->second;
}

Subsumption Derivatives::subsumption_of(Cursor cursor) {
    while (subsumptions_.size() < terms_.size()) {
        subsumptions_.add(subsumption_of(terms_[id_at<TermId>(subsumptions_.size())]));
    }
    const auto [shape, rank] = subsumption_of(cursor.term);
    if (shape == Chain::none) return {};
    cursor.term = {NodeId{}, static_cast<std::uint32_t>(shape), TermId::end};
    return {chains_.intern(cursor), rank};
}

/// The chain of a term is its shape: the term with that count left out.
Subsumption Derivatives::subsumption_of(const Term& term) {
    if (term.is_last()) return {};
    const Repeat* const repeat = repeat_at(term.node);
    if (repeat != nullptr && repeat->max != Repeat::unbounded && term.progress >= repeat->min &&
        repeat->max - repeat->min >= Subsumption::fewest_copies) {
        return {shapes_.intern({term.node, Repeat::unbounded, term.rest}), term.progress};
    }
    const auto [outer, rank] = subsumptions_[term.rest];
    if (outer == Chain::none) return {};
    return {shapes_.intern({term.node, term.progress, id_at<TermId>(index(outer))}), rank};
}

void Derivatives::unfold(const Cursor& at, Successors& out) {
    if (at.term.is_last()) return;
    if (at.term.node != Term::end_of_head) {
        std::visit([&](const auto& node) { unfold(node, at, out); }, syntax_[at.term.node]);
    } else if (at.owes_byte == 0) {
        leave(at, out);
    }
}

/// Goes on with what comes after the node.
void Derivatives::leave(const Cursor& at, Successors& out) const {
    epsilon_move(at, terms_[at.term.rest], out);
}

/// Goes into `child`, and comes back with the given progress.
void Derivatives::descend(const Cursor& at, NodeId child, std::uint32_t progress, Successors& out) {
    epsilon_move(at, prefixed(ungrouped(syntax_, child), {at.term.node, progress, at.term.rest}),
                 out);
}

void Derivatives::unfold(const OneOf& one, const Cursor& at, Successors& out) const {
    const auto [node, progress, rest] = at.term;
    const Residual left = progress == 0 ? residuals_.whole(one.set) : Residual{progress};
    for (const Residuals::Step& step : residuals_.steps(left)) {
        if ((at.following & only(step.context)) == 0) continue;
        const Term partway{node, static_cast<std::uint32_t>(step.rest), rest};
        out.push_back({step.symbol,
                       {step.rest == Residual::complete ? terms_[rest] : partway, step.context}});
    }
}

void Derivatives::unfold(const Sequence& sequence, const Cursor& at, Successors& out) {
    const std::uint32_t done = at.term.progress;
    if (done == sequence.parts.size()) return leave(at, out);
    descend(at, sequence.parts[done], done + 1, out);
}

void Derivatives::unfold(const Choice& /*choice*/, const Cursor& at, Successors& out) {
    const auto& [alone, shared, is_finished] =
        choices_.derivative(at.term.node, Remainder{at.term.progress});
    if (is_finished) leave(at, out);
    for (const auto [branch, done] : alone) epsilon_move(at, {branch, done, at.term.rest}, out);
    for (const auto [next, rest] : shared) descend(at, next, static_cast<std::uint32_t>(rest), out);
}

void Derivatives::unfold(const Repeat& /*written*/, const Cursor& at, Successors& out) {
    const Repeat& repeat = *repeat_at(at.term.node);
    const std::uint32_t done = at.term.progress;
    if (done >= repeat.min) leave(at, out);
    if (done == repeat.max) return;
    const bool stops_counting = repeat.max == Repeat::unbounded && done + 1 >= repeat.min;
    descend(at, repeat.body, stops_counting ? repeat.min : done + 1, out);
}

void Derivatives::unfold(const Assertion& assertion, Cursor at, Successors& out) const {
    at.following &= assertion.allowed[index(at.before)];
    leave(at, out);
}

void Derivatives::unfold(const Group& group, const Cursor& at, Successors& out) const {
    epsilon_move(at, {ungrouped(syntax_, group.body), 0, at.term.rest}, out);
}

void Derivatives::unfold(const Absent& absent, Cursor at, Successors& out) {
    Search search = searches_[SearchId{at.term.progress}];
    const bool is_between_characters = search.character == Residual::complete;
    if (is_between_characters) {
        search.attempts.insert({prefixed(absent.body, matched(RuleId{})), at.before});
        search.character = residuals_.whole(absent.any);
    }
    IdVector<Symbol, std::set<Cursor>> advanced(alphabet().size());
    at.following &= static_cast<Contexts>(~advance(std::move(search.attempts), advanced));

    if (is_between_characters) leave(at, out);
    for (const Residuals::Step& step : residuals_.steps(search.character)) {
        if ((at.following & only(step.context)) == 0) continue;
        const std::size_t known = searches_.size();
        const SearchId next = searches_.intern({advanced[step.symbol], step.rest});
        if (index(next) == known) search_bytes_ += 250 + 128 * advanced[step.symbol].size();
        const Term term{at.term.node, static_cast<std::uint32_t>(next), at.term.rest};
        out.push_back({step.symbol, {term, step.context}});
    }
}

/// Takes the derivatives of `attempts`. Returns the contexts before which one has matched.
Contexts Derivatives::advance(std::set<Cursor> attempts,
                              IdVector<Symbol, std::set<Cursor>>& advanced) {
    Contexts found = 0;
    std::vector<Cursor> pending{attempts.begin(), attempts.end()};
    while (!pending.empty()) {
        const Cursor attempt = pending.back();
        pending.pop_back();
        if (attempt.term.is_last()) found |= attempt.following;
        Successors successors;
        unfold(attempt, successors);
        effort_.spend(100 + 100 * successors.size());
        for (const auto& [symbol, cursor] : successors) {
            if (symbol != Symbol::epsilon) {
                advanced[symbol].insert(cursor);
            } else if (attempts.insert(cursor).second) {
                pending.push_back(cursor);
            }
        }
    }
    return found;
}

}  // namespace nerode::reference
