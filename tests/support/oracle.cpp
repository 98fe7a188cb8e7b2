#include "support/oracle.hpp"

#include <algorithm>

namespace nerode::test {
namespace {

using Op = Expression::Op;
using Positions = std::set<std::size_t>;

constexpr std::size_t forever = 1000;
constexpr std::size_t mode_count = 3;

std::size_t next_character(std::string_view text, std::size_t at) {
    ++at;
    while (at < text.size() && (static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80) ++at;
    return at;
}

bool assertion_holds(const std::string& spelling, std::string_view text, std::size_t at) {
    const auto is_word = [&](std::size_t i) {
        return i < text.size() && text[i] >= 'a' && text[i] <= 'z';
    };
    if (spelling == "^") return at == 0 || text[at - 1] == '\n';
    if (spelling == "$") return at == text.size() || text[at] == '\n';
    if (spelling == "\\A") return at == 0;
    if (spelling == "\\z") return at == text.size();
    return (is_word(at - 1) != is_word(at)) == (spelling == "\\b");
}

Positions ends_from_any(const Expression& expression, std::string_view text,
                        const Positions& begins) {
    Positions ends;
    for (const std::size_t begin : begins) ends.merge(expression.ends(text, begin));
    return ends;
}

Positions repeat_ends(const Expression& repeat, std::string_view text, std::size_t begin) {
    Positions ends;
    Positions reached{begin};
    for (std::size_t count = 0; count <= repeat.max && !reached.empty(); ++count) {
        if (count >= repeat.min) {
            std::erase_if(reached, [&](std::size_t at) { return !ends.insert(at).second; });
        }
        reached = ends_from_any(repeat.operands[0], text, reached);
    }
    return ends;
}

Positions absent_ends(const Expression& body, std::string_view text, std::size_t begin) {
    Positions ends;
    Positions forbidden;
    for (std::size_t at = begin; at <= text.size(); at = next_character(text, at)) {
        forbidden.merge(body.ends(text, at));
        if (forbidden.contains(at)) break;
        ends.insert(at);
    }
    return ends;
}

Expression one_of(std::string spelling, std::vector<std::string> members) {
    return {Op::one_of, std::move(spelling), std::move(members)};
}

Expression sequence(const Expression& one, const Expression& other) {
    return {Op::sequence, one.spelling + other.spelling, {}, {one, other}};
}

Expression choice(const Expression& one, const Expression& other) {
    return {Op::choice, "(" + one.spelling + "|" + other.spelling + ")", {}, {one, other}};
}

std::vector<Expression> repeats(const Expression& body) {
    const auto repeat = [&](const char* suffix, std::size_t min, std::size_t max) {
        const bool is_atom = body.op == Op::one_of || body.op == Op::choice;
        return Expression{
            Op::repeat, (is_atom ? body.spelling : "(?:" + body.spelling + ")") + suffix,
            {},         {body},
            min,        max};
    };
    return {repeat("*", 0, forever), repeat("+", 1, forever), repeat("?", 0, 1),
            repeat("{2}", 2, 2),     repeat("{1,2}", 1, 2),   repeat("{2,}", 2, forever),
            repeat("{0,2}", 0, 2),   repeat("{0}", 0, 0)};
}

struct Candidate {
    const OracleRule* rule = nullptr;
    std::size_t match_end = 0;
    std::size_t token_end = 0;
};

Candidate best_match(const std::vector<OracleRule>& rules, std::size_t mode, std::string_view text,
                     std::size_t begin, std::size_t shortest) {
    Candidate best;
    for (const OracleRule& rule : rules) {
        if (rule.mode != mode) continue;
        for (const std::size_t split : rule.head.ends(text, begin)) {
            if (split < begin + shortest) continue;
            for (const std::size_t end :
                 rule.tail ? rule.tail->ends(text, split) : Positions{split}) {
                const bool is_later_split = best.rule == &rule && end == best.match_end;
                if (best.rule == nullptr || end > best.match_end || is_later_split) {
                    best = {&rule, end, split};
                }
            }
        }
    }
    return best;
}

std::string mode_name(std::size_t mode) {
    return mode == 0 ? "initial" : "m" + std::to_string(mode);
}

}  // namespace

Positions Expression::ends(std::string_view text, std::size_t begin) const {
    switch (op) {
        case Op::one_of: {
            if (begin == text.size()) return {};
            const std::size_t end = next_character(text, begin);
            const bool is_listed = std::ranges::count(members, text.substr(begin, end - begin)) > 0;
            return is_listed != (members[0] == "^") ? Positions{end} : Positions{};
        }
        case Op::assertion:
            return assertion_holds(spelling, text, begin) ? Positions{begin} : Positions{};
        case Op::repeat: return repeat_ends(*this, text, begin);
        case Op::absent: return absent_ends(operands[0], text, begin);
        case Op::sequence:
        case Op::choice: break;
    }
    Positions result = op == Op::sequence ? Positions{begin} : Positions{};
    for (const Expression& operand : operands) {
        if (op == Op::sequence) result = ends_from_any(operand, text, result);
        if (op == Op::choice) result.merge(operand.ends(text, begin));
    }
    return result;
}

std::vector<Expression> all_expressions(std::size_t size) {
    std::vector<std::vector<Expression>> by_size(size + 1);
    by_size[1] = {one_of("a", {"a"}), one_of("b", {"b"}), {Op::sequence, "()"}};
    std::vector<Expression> all = by_size[1];
    for (std::size_t n = 2; n <= size; ++n) {
        for (const Expression& body : by_size[n - 1]) {
            const std::vector<Expression> each = repeats(body);
            by_size[n].insert(by_size[n].end(), each.begin(), each.begin() + 5);
        }
        for (std::size_t left = 1; left + 1 < n; ++left) {
            for (const Expression& one : by_size[left]) {
                for (const Expression& other : by_size[n - 1 - left]) {
                    by_size[n].insert(by_size[n].end(), {sequence(one, other), choice(one, other)});
                }
            }
        }
        all.insert(all.end(), by_size[n].begin(), by_size[n].end());
    }
    return all;
}

Expression random_expression(Random& random, std::size_t depth, Features features) {
    const auto operand = [&] { return random_expression(random, depth - 1, features); };
    if (depth == 0 || random.one_in(6)) {
        if (features == Features::all && random.one_in(5)) {
            return {Op::assertion,
                    random.pick<std::string>({"^", "$", "\\A", "\\z", "\\b", "\\B"})};
        }
        return random.pick<Expression>(
            {one_of("a", {"a"}), one_of("a", {"a"}), one_of("b", {"b"}), one_of(" ", {" "}),
             one_of("\\n", {"\n"}), one_of("é", {"é"}), one_of(".", {"^", "\n"}),
             one_of("[ab]", {"a", "b"}), one_of("[^a]", {"^", "a"}), one_of("\\s", {" ", "\n"})});
    }
    const Expression first = operand();
    if (features == Features::all && random.one_in(10)) {
        return {Op::absent, "(?~" + first.spelling + ")", {}, {first}};
    }
    if (random.one_in(3)) return random.pick(repeats(first));
    return random.one_in(3) ? choice(first, operand()) : sequence(first, operand());
}

std::vector<OracleRule> random_rules(Random& random, Features features) {
    const bool has_modes = features == Features::all && random.one_in(2);
    std::vector<OracleRule> rules;
    for (std::size_t mode = 0; mode < (has_modes ? mode_count : 1); ++mode) {
        for (std::size_t count = 1 + random.below(4); count > 0; --count) {
            OracleRule rule{"k" + std::to_string(random.below(6)), mode,
                            random_expression(random, 3, features)};
            if (features == Features::all && random.one_in(4)) {
                rule.tail = random_expression(random, 2, features);
            }
            rule.skip = random.one_in(4);
            if (has_modes) rule.jump = random.pick<std::string>({"", "", "goto", "push", "pop"});
            rule.target = random.below(mode_count);
            rules.push_back(rule);
        }
    }
    return rules;
}

std::string rule_file(const std::vector<OracleRule>& rules) {
    std::string text;
    for (const OracleRule& rule : rules) {
        text += "mode " + mode_name(rule.mode) + "\n" + rule.name + " = /" + rule.head.spelling;
        text += rule.tail ? "(?=" + rule.tail->spelling + ")/" : "/";
        if (rule.skip) text += " -> skip";
        if (!rule.jump.empty()) text += (rule.skip ? ", " : " -> ") + rule.jump;
        if (!rule.jump.empty() && rule.jump != "pop") text += "(" + mode_name(rule.target) + ")";
        text += '\n';
    }
    return text;
}

Tokens brute_force_scan(const std::vector<OracleRule>& rules, std::string_view text) {
    Tokens tokens;
    std::vector<std::size_t> modes{0};  // the current one last
    for (std::size_t at = 0; at < text.size();) {
        const Candidate best = best_match(rules, modes.back(), text, at, 1);
        const OracleRule* const rule = best.rule;
        const std::size_t end = rule == nullptr ? next_character(text, at) : best.token_end;
        if (rule == nullptr || !rule->skip) {
            tokens.push_back({rule == nullptr ? "error" : rule->name,
                              std::string{text.substr(at, end - at)}, at});
        }
        at = end;
        if (rule == nullptr) continue;
        if (rule->jump == "goto") modes.back() = rule->target;
        if (rule->jump == "push") modes.push_back(rule->target);
        if (rule->jump == "pop") modes.pop_back();
        if (modes.empty()) modes.push_back(0);
    }
    return tokens;
}

Tokens brute_force_find(const std::vector<OracleRule>& rules, std::string_view text) {
    Tokens tokens;
    std::size_t last_end = std::string::npos;
    for (std::size_t at = 0; at <= text.size();) {
        const auto [rule, match_end, end] = best_match(rules, 0, text, at, 0);
        if (rule != nullptr && end != last_end) {
            if (!rule->skip) {
                tokens.push_back({rule->name, std::string{text.substr(at, end - at)}, at});
            }
            last_end = end;
        }
        at = end > at ? end : next_character(text, at);
    }
    return tokens;
}

}  // namespace nerode::test
