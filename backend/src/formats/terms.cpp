#include "formats/terms.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <tuple>

#include "formats/edges.hpp"
#include "nerode/backend/class_text.hpp"
#include "nerode/error.hpp"
#include "nerode/text/quote.hpp"

namespace nerode {

bool Terms::Term::operator<(const Term& other) const {
    return std::tie(op, min, max, parts, symbols) <
           std::tie(other.op, other.min, other.max, other.parts, other.symbols);
}

Terms::Terms(const Alphabet& alphabet, const Budget& budget)
    : alphabet_{alphabet}, budget_{budget} {
    add({Op::sequence});
}

Terms::Id Terms::add(const Term& term) {
    constexpr std::size_t deepest = 900;  // so that the parser can read the result
    const Id id = terms_.intern(term);
    if (index(id) < measures_.size()) return id;

    Measures whole{term.op == Op::sequence ? 0 : 1 + std::min<std::size_t>(term.symbols.size(), 20),
                   1, term.op == Op::sequence || term.min == 0};
    for (const Id part : term.parts) {
        const auto [size, depth, is_nullable] = measures_[part];
        whole = {whole.size + size, std::max(whole.depth, depth + 1),
                 term.op == Op::sequence ? whole.is_nullable && is_nullable
                                         : whole.is_nullable || is_nullable};
    }
    bytes_ += 300 + 8 * (term.parts.size() + term.symbols.size());
    budget_.require(bytes_ + 64 * whole.size, "the regex for this automaton");
    if (whole.depth > deepest) {
        throw Error{
            Failure::limit,
            fmt::format("the regex for this automaton nests deeper than the limit of {} levels",
                        deepest),
            "this limit is fixed; choose another --format"};
    }
    return measures_.add(whole);
}

Terms::Id Terms::one_of(const std::vector<Symbol>& symbols) {
    return add({Op::one_of, {}, symbols});
}

std::vector<Terms::Id> Terms::parts_of(Id id, Op op) const {
    return terms_[id].op == op ? terms_[id].parts : std::vector{id};
}

Terms::Term Terms::as_repeat(Id id) const {
    return terms_[id].op == Op::repeat ? terms_[id] : Term{Op::repeat, {id}};
}

Terms::Id Terms::repeat(Id body, std::uint32_t min, std::uint32_t max) {
    if (body == Id::empty || (min == 1 && max == 1)) return body;
    if (min == 0 && max == 1 && measures_[body].is_nullable) return body;
    // (x+)? and (x?)* are x*, and (x{1,3})? is x{0,3}.
    const Term inner = as_repeat(body);
    if (inner.min <= 1 && min <= 1 && (max == 1 || max == unbounded)) {
        return add({Op::repeat, inner.parts, {}, min * inner.min, std::max(max, inner.max)});
    }
    return add({Op::repeat, {body}, {}, min, max});
}

Terms::Id Terms::sequence_of(const std::vector<Id>& parts) {
    return parts.size() == 1 ? parts.front() : add({Op::sequence, parts});
}

// Copies of one thing add up: x x* is x+, and a b (a b)* is (a b)+.
void Terms::append(std::vector<Id>& parts, Id part) {
    constexpr std::uint32_t most_copies = 50'000;  // twice this is still within the parser's limit
    const Term next = as_repeat(part);
    const std::vector<Id> body = parts_of(next.parts[0], Op::sequence);
    Term last = parts.empty() ? Term{Op::repeat, {Id::empty}} : as_repeat(parts.back());
    std::size_t absorbed = 1;
    if (body.size() > 1 && parts.size() >= body.size() &&
        std::equal(body.rbegin(), body.rend(), parts.rbegin())) {
        last = {Op::repeat, next.parts};
        absorbed = body.size();
    }
    const auto count_of = [](const Term& term) {
        return term.max == unbounded ? term.min : term.max;
    };
    if (last.parts != next.parts || std::max(count_of(last), count_of(next)) > most_copies) {
        return parts.push_back(part);
    }
    parts.resize(parts.size() - absorbed);
    const bool is_endless = last.max == unbounded || next.max == unbounded;
    append(parts, repeat(next.parts[0], last.min + next.min,
                         is_endless ? unbounded : last.max + next.max));
}

Terms::Id Terms::sequence(Id first, Id second) {
    std::vector<Id> parts = parts_of(first, Op::sequence);
    for (const Id part : parts_of(second, Op::sequence)) append(parts, part);
    return sequence_of(parts);
}

/// One term for two branches, where they have something in common.
std::optional<Terms::Id> Terms::merged(Id one, Id other) {
    if (terms_[one].op == Op::one_of && terms_[other].op == Op::one_of) {
        std::vector<Symbol> symbols;
        std::ranges::set_union(terms_[one].symbols, terms_[other].symbols,
                               std::back_inserter(symbols));
        return one_of(symbols);
    }
    const Term low = std::min(as_repeat(one), as_repeat(other));
    const Term high = std::max(as_repeat(one), as_repeat(other));
    if (low.parts == high.parts && (low.max == unbounded || low.max + 1 >= high.min)) {
        return repeat(low.parts[0], low.min, std::max(low.max, high.max));
    }
    const std::vector<Id> left = parts_of(one, Op::sequence);
    const std::vector<Id> right = parts_of(other, Op::sequence);
    const auto [left_rest, right_rest] =
        std::mismatch(left.begin(), left.end(), right.begin(), right.end());
    const auto [left_end, right_end] =
        std::mismatch(left.rbegin(), std::reverse_iterator{left_rest}, right.rbegin(),
                      std::reverse_iterator{right_rest});
    if (left_rest == left.begin() && left_end == left.rbegin()) return std::nullopt;
    const Id middle = choice(sequence_of({left_rest, left_end.base()}),
                             sequence_of({right_rest, right_end.base()}));
    return sequence(sequence(sequence_of({left.begin(), left_rest}), middle),
                    sequence_of({left_end.base(), left.end()}));
}

void Terms::add_branch(std::vector<Id>& branches, Id branch) {
    for (Id& known : branches) {
        if (const auto both = merged(known, branch)) {
            known = *both;
            return;
        }
    }
    branches.push_back(branch);
}

Terms::Id Terms::choice(Id one, Id other) {
    if (one == other) return one;
    bool is_optional = false;
    const auto branches_of = [&](Id id) {
        const Term term = as_repeat(id);
        const bool is_marked = term.min == 0 && term.max == 1;
        is_optional = is_optional || is_marked || id == Id::empty;
        return id == Id::empty ? std::vector<Id>{}
                               : parts_of(is_marked ? term.parts[0] : id, Op::choice);
    };
    std::vector<Id> branches = branches_of(one);
    for (const Id branch : branches_of(other)) add_branch(branches, branch);
    const Id any = branches.size() == 1 ? branches.front() : add({Op::choice, branches});
    return is_optional ? repeat(any, 0, 1) : any;
}

std::string Terms::symbols_text(const std::vector<Symbol>& symbols) const {
    if (alphabet_.unit() == Unit::name) {
        std::vector<std::string> names;
        names.reserve(symbols.size());
        for (const Symbol symbol : symbols) {
            names.push_back('<' + printable(alphabet_.name(symbol)) + '>');
        }
        return names.size() == 1 ? names[0] : fmt::format("({})", fmt::join(names, "|"));
    }
    const RangeSet members = members_of(alphabet_, {State::dead, symbols});
    if (members.size() == 1) return member_text(members.min(), alphabet_.unit(), "\\.+*?()|[]{}^$");
    const bool is_dot = members == universe(alphabet_.unit()) - RangeSet::of('\n');
    return is_dot                                  ? "."
           : members == universe(alphabet_.unit()) ? "(?s:.)"
                                                   : class_text(members, alphabet_.unit());
}

std::string Terms::repeat_text(const Term& term) const {
    const Id body = term.parts[0];
    const std::string once = terms_[body].op == Op::one_of ? text(body) : '(' + text(body) + ')';
    if (term.max == unbounded) {
        return once + (term.min == 0   ? "*"
                       : term.min == 1 ? "+"
                                       : fmt::format("{{{},}}", term.min));
    }
    if (term.max == 1) return once + '?';
    if (term.min < term.max) return fmt::format("{}{{{},{}}}", once, term.min, term.max);
    std::string counted = fmt::format("{}{{{}}}", once, term.min);
    if (once.size() * term.min > counted.size()) return counted;
    std::string copies;
    for (std::uint32_t i = 0; i < term.min; ++i) copies += once;
    return copies;
}

std::string Terms::text(Id id) const {
    const Term& term = terms_[id];
    if (term.op == Op::one_of) return symbols_text(term.symbols);
    if (term.op == Op::repeat) return repeat_text(term);
    std::vector<std::string> parts;
    for (const Id part : term.parts) {
        const bool needs_group = term.op == Op::sequence && terms_[part].op == Op::choice;
        parts.push_back(needs_group ? '(' + text(part) + ')' : text(part));
    }
    if (term.op == Op::choice) std::sort(parts.begin(), parts.end());
    return parts.empty() ? "()"
                         : fmt::format("{}", fmt::join(parts, term.op == Op::choice ? "|" : ""));
}

}  // namespace nerode
