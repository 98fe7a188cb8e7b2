#include "regex/builder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <utility>

#include "mistake.hpp"
#include "regex/sets.hpp"

namespace nerode {
namespace {

std::uint32_t read_count(std::string_view digits) {
    std::uint32_t count = 0;
    const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), count);
    if (result.ec == std::errc{} && count <= Syntax::max_repeat) return count;
    throw Mistake{digits,
                  fmt::format("the repeat count is above the limit of {}", Syntax::max_repeat),
                  "this limit is fixed; use * or +, and check the length in code", Failure::limit};
}

Repeat read_repeat(NodeId body, std::string_view text) {
    switch (text[0]) {
        case '*': return {body, 0, Repeat::unbounded};
        case '+': return {body, 1, Repeat::unbounded};
        case '?': return {body, 0, 1};
        default: break;
    }
    const std::string_view bounds = text.substr(1, text.find('}') - 1);
    const std::size_t comma = bounds.find(',');
    const std::uint32_t min = read_count(bounds.substr(0, comma));
    if (comma == std::string_view::npos) return {body, min, min};
    if (comma + 1 == bounds.size()) return {body, min, Repeat::unbounded};
    const std::uint32_t max = read_count(bounds.substr(comma + 1));
    if (min <= max) return {body, min, max};
    throw Mistake{text, "the repeat's least count is above its greatest",
                  fmt::format("write {{{},{}}}", max, min)};
}

/// The name in `(?<name>` or `(?P<name>`, and "" for `(`. Nothing for a group that does not
/// capture.
std::optional<std::string> capture_name(std::string_view opening) {
    if (opening == "(") return "";
    if (!opening.ends_with('>')) return std::nullopt;
    opening.remove_suffix(1);
    return std::string{opening.substr(opening.find('<') + 1)};
}

bool holds(char letter, const Flags& flags, Context before, Context after) {
    const auto ends_line = [&](Context side) {
        return side == Context::edge || (flags.multiline && side == Context::newline);
    };
    switch (letter) {
        case '^': return ends_line(before);
        case '$': return ends_line(after);
        case 'A': return before == Context::edge;
        case 'z': return after == Context::edge;
        case 'b': return (before == Context::word) != (after == Context::word);
        default: return (before == Context::word) == (after == Context::word);
    }
}

std::optional<LookAround> look_around_of(std::string_view opening, NodeId body) {
    if (!opening.ends_with('=') && !opening.ends_with('!')) return std::nullopt;
    return LookAround{
        body, opening[2] == '<' ? LookAround::Direction::behind : LookAround::Direction::ahead,
        opening.ends_with('!') ? LookAround::Polarity::negative : LookAround::Polarity::positive};
}

}  // namespace

void require_depth(std::size_t depth, std::string_view text) {
    if (depth <= Syntax::max_height) return;
    throw Mistake{
        text,
        fmt::format("the pattern nests deeper than the limit of {} levels", Syntax::max_height),
        "this limit is fixed; drop needless groups and repeats", Failure::limit};
}

void require_size(std::size_t size, std::string_view text) {
    if (size <= Syntax::max_size) return;
    throw Mistake{text,
                  fmt::format("with repeats and lets written out, the rules are above the size "
                              "limit of {} characters and operators",
                              Syntax::max_size),
                  "this limit is fixed; use * or +, and check the length in code", Failure::limit};
}

NodeId add_within_limits(Syntax& syntax, Node node, std::string_view text) {
    const NodeId id = syntax.add(std::move(node));
    require_depth(syntax.measures(id).height, text);
    require_size(syntax.measures(id).size, text);
    return id;
}

RegexBuilder::RegexBuilder(Text whole, const Flags& flags, Syntax& syntax, const Lets& lets)
    : syntax_{syntax}, lets_{lets}, flags_{flags}, groups_{{whole, flags}} {}

void RegexBuilder::literal(Text text) {
    if (text == "]" && !class_with_bracket_.empty()) doubt_nested_classes(text);
    const auto [value, unit] = read_literal(text, flags_);
    if (unit == Unit::byte) require_no_choice_of_high_bytes(RangeSet::of(value), text);
    append(syntax_.one_of({unit, with_cases(RangeSet::of(value), flags_)}));
}

void RegexBuilder::dot(Text /*text*/) {
    const RangeSet all = flags_.everything();
    append_set(flags_.dot_all ? all : all - RangeSet::of('\n'));
}

void RegexBuilder::any_byte(Text /*text*/) {
    append(syntax_.one_of({Unit::byte, all_bytes()}));
}

void RegexBuilder::named_class(Text text) {
    append_set(read_named_class(text, flags_));
}

void RegexBuilder::assertion(Text text) {
    Assertion node{};
    for (const Context before : all_contexts) {
        for (const Context after : all_contexts) {
            if (holds(text.back(), flags_, before, after)) {
                node.allowed[index(before)] |= only(after);
            }
        }
    }
    append(syntax_.add(node));
}

void RegexBuilder::reference(Text text) {
    // A level of its own, so that the height limit also bounds a chain of lets.
    const Sequence group{
        {lets_(text.substr(1, text.size() - 2), flags_, LetUse::in_pattern).value()}};
    append(add_within_limits(syntax_, group, text));
}

void RegexBuilder::quantifier(Text text) {
    class_with_bracket_ = {};
    if (!can_repeat_) {
        throw Mistake{text, "there is nothing to repeat",
                      fmt::format("write \\{} to match the character itself", text[0])};
    }
    NodeId& last = groups_.back().parts.back();
    Repeat repeat = read_repeat(last, text);
    const bool is_marked_lazy = text.size() > 1 && text.back() == '?';
    if (is_marked_lazy != flags_.lazy && repeat.min != repeat.max) {
        repeat.greed = Greed::lazy;
        if (result_.lazy_quantifier.empty()) result_.lazy_quantifier = text;
    }
    last = add_within_limits(syntax_, repeat, text);
}

void RegexBuilder::set_flags(Text text) {
    flags_ = with_flags(flags_, text.substr(2, text.size() - 3));
    can_repeat_ = false;
}

void RegexBuilder::open_group(Text text) {
    require_depth(groups_.size(), text);
    class_with_bracket_ = {};
    if (look_around_of(text, {})) {
        if (std::ranges::count(groups_, "(?~", &OpenGroup::opening) > 0) {
            throw Mistake{text, "look-around is not supported inside (?~...)"};
        }
        look_arounds_.push_back(text);
    }
    groups_.push_back({text, flags_});
    if (text.ends_with(':')) set_flags(text);
    can_repeat_ = false;
}

void RegexBuilder::next_branch(Text text) {
    class_with_bracket_ = {};
    groups_.back().branches.push_back(join_parts(groups_.back(), text));
    can_repeat_ = false;
}

void RegexBuilder::close_group(Text text) {
    if (groups_.size() == 1) {
        throw Mistake{text, "this ) closes no group", "write \\) to match a parenthesis"};
    }
    const NodeId body = join_branches(groups_.back(), text);
    const Text opening = groups_.back().opening;
    flags_ = groups_.back().outer_flags;
    groups_.pop_back();
    if (const auto look = look_around_of(opening, body)) {
        append(add_within_limits(syntax_, *look, opening));
    } else if (opening == "(?~") {
        const SetId any = syntax_.intern({flags_.unit(), flags_.everything()});
        append(add_within_limits(syntax_, Absent{body, any}, opening));
    } else if (auto name = capture_name(opening)) {
        append(syntax_.add(Group{body, *std::move(name)}));
    } else {
        append(body);
    }
}

ParsedRegex RegexBuilder::finish() {
    if (is_in_class()) {
        throw Mistake{classes_.back().opening(), "this [ is never closed",
                      "add a ], or write \\[ to match a bracket"};
    }
    if (groups_.size() > 1) {
        throw Mistake{groups_.back().opening, "this ( is never closed",
                      "add a ), or write \\( to match a parenthesis"};
    }
    if (!look_arounds_.empty()) take_final_look_ahead();
    result_.pattern.head = join_branches(groups_.back(), groups_.back().opening);
    return result_;
}

/// A scanner can follow one look-ahead, at the very end. Any other look-around stays in the tree.
void RegexBuilder::take_final_look_ahead() {
    std::vector<NodeId>& parts = groups_.back().parts;
    const bool has_head = groups_.back().branches.empty() && parts.size() > 1;
    const auto* const last = has_head ? std::get_if<LookAround>(&syntax_[parts.back()]) : nullptr;
    const auto behind =
        std::ranges::find_if(look_arounds_, [](Text opening) { return opening[2] == '<'; });
    const Text first = look_arounds_.front();
    if (behind != look_arounds_.end()) {
        result_.gives_no_tokens = {*behind, "look-behind is not supported where tokens are wanted",
                                   "^ and \\b can see behind, and a mode can remember more"};
    } else if (last == nullptr || look_arounds_.size() > 1) {
        result_.gives_no_tokens = {
            first,
            "where tokens are wanted, look-ahead is supported only at the very end of a rule",
            "write head(?=tail) or head(?!tail), with any alternatives of the head in a group"};
    } else if (first == "(?!" && syntax_.measures(last->body).loops > 0) {
        result_.gives_no_tokens = {
            first, "where tokens are wanted, what (?!...) forbids must be of bounded length",
            "write {0,n} for * and {1,n} for +, or list what may follow in (?=...)"};
    } else {
        (first == "(?=" ? result_.pattern.tail : result_.forbidden) = last->body;
        result_.look_ahead = first;
        parts.pop_back();
    }
}

void RegexBuilder::append(NodeId node) {
    groups_.back().parts.push_back(node);
    can_repeat_ = true;
}

// Lenient rules see every invalid byte as the same one. See lenient.hpp.
void RegexBuilder::require_no_choice_of_high_bytes(const RangeSet& bytes, Text text) const {
    const RangeSet high{{0x80, 0xFF}};
    if (!flags_.lenient || (bytes & high).empty() || (high - bytes).empty()) return;
    throw Mistake{text, "lenient rules cannot tell one byte above \\x7F from another",
                  "write a character as \\u{E9}; to match single bytes, use option bytes instead"};
}

void RegexBuilder::append_set(const RangeSet& members) {
    append(syntax_.one_of({flags_.unit(), members & flags_.everything()}));
}

void RegexBuilder::group_parts(Text text) {
    if (can_repeat_) append(join_parts(groups_.back(), text));
}

NodeId RegexBuilder::join_parts(OpenGroup& group, Text text) {
    std::vector<NodeId> parts = std::exchange(group.parts, {});
    if (parts.size() == 1) return parts.front();
    return add_within_limits(syntax_, Sequence{std::move(parts)}, text);
}

NodeId RegexBuilder::join_branches(OpenGroup& group, Text text) {
    group.branches.push_back(join_parts(group, text));
    if (group.branches.size() == 1) return group.branches.front();
    return add_within_limits(syntax_, Choice{std::move(group.branches)}, text);
}

void RegexBuilder::open_class(Text text) {
    require_depth(classes_.size() + 1, text);
    classes_.emplace_back(text, flags_);
}

void RegexBuilder::class_reference(Text text) {
    if (const auto node = lets_(text.substr(1, text.size() - 2), flags_, LetUse::in_class)) {
        return classes_.back().add_set(syntax_.sets()[std::get<OneOf>(syntax_[*node]).set].members,
                                       text);
    }
    for (std::size_t at = 0; at < text.size(); ++at) class_literal(text.substr(at, 1));
}

void RegexBuilder::doubt_operation(Text text) {
    const Text opening = classes_.back().opening();
    const Text before{opening.data(), text.data()};
    result_.doubts.emplace_back(
        text.substr(0, 2),
        fmt::format("{} is plain characters here, and no operation on sets", text.substr(0, 2)),
        fmt::format("for the operation, write {}{}[{}]]; for the characters, put \\ before each",
                    before, text.substr(0, 2), text.substr(2)));
}

/// In `[[a-c][x-z]]` the first `]` closes the class, and the last matches itself.
void RegexBuilder::doubt_nested_classes(Text bracket) {
    const Text whole{std::exchange(class_with_bracket_, {}).data(), bracket.data() + 1};
    std::string inside;
    for (std::size_t at = 1; at < whole.size(); ++at) {
        if (whole[at] == '\\') {
            inside += whole[at++];
        } else if (whole[at] == '[' || whole[at] == ']') {
            continue;
        }
        inside += whole[at];
    }
    const bool is_union = whole.find("[^", 1) == Text::npos && whole.find("[:") == Text::npos;
    result_.doubts.emplace_back(
        whole, "classes do not nest: the inner [ and the last ] match themselves",
        fmt::format("{}; for the brackets, write \\[ and \\]",
                    is_union ? fmt::format("for one class, write [{}]", inside)
                             : "for one of several classes, write (?:[...]|[...])"));
}

void RegexBuilder::close_class(Text /*text*/) {
    if (classes_.back().seems_to_nest()) class_with_bracket_ = classes_.back().opening();
    const RangeSet members = classes_.back().finish();
    const Text opening = classes_.back().opening();
    classes_.pop_back();
    if (is_in_class()) {
        classes_.back().add_set(members, opening);
    } else {
        if (!flags_.unicode) require_no_choice_of_high_bytes(members, opening);
        append_set(members);
    }
}

}  // namespace nerode
