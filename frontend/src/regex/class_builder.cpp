#include "regex/class_builder.hpp"

#include <fmt/format.h>

#include <utility>

#include "mistake.hpp"
#include "nerode/automata/alphabet.hpp"
#include "regex/sets.hpp"

namespace nerode {

void ClassBuilder::add_literal(Text text) {
    require_no_operator(text);
    const char32_t value = member(text);
    literals_.push_back({value, value});
    seems_to_nest_ = seems_to_nest_ || last_literal_ == "[";
    last_literal_ = text;
    is_empty_ = false;
}

void ClassBuilder::end_range(Text text) {
    literals_.back().last = member(text);
    if (literals_.back().first <= literals_.back().last) return;
    throw Mistake{{last_literal_.data(), text.data() + text.size()},
                  "this range runs backwards",
                  fmt::format("write {}-{}, or \\- to match a hyphen", text, last_literal_)};
}

void ClassBuilder::add_named(Text text) {
    add_set(read_named_class(text, flags_), text);
}

void ClassBuilder::add_set(const RangeSet& set, Text text) {
    seems_to_nest_ = seems_to_nest_ || last_literal_ == "[";
    last_literal_ = {};
    if (std::exchange(awaits_operand_, false)) {
        members_ = operator_ == "--" ? members_ - set : members_ & set;
        return;
    }
    require_no_operator(text);
    members_ = members_ | set;
    is_empty_ = false;
}

void ClassBuilder::add_operator(Text text) {
    settle_literals();
    operator_ = text;
    awaits_operand_ = true;
}

RangeSet ClassBuilder::finish() {
    settle_literals();
    return opening_.ends_with('^') ? flags_.everything() - members_ : members_;
}

char32_t ClassBuilder::member(Text text) const {
    const auto [value, unit] = read_literal(text, flags_);
    if (unit == flags_.unit()) return value;
    throw Mistake{text, "a class of bytes cannot hold a character of several bytes",
                  "put the class in (?u:...), or write a byte as \\xHH"};
}

// Dialects disagree on whether [a--[b]c] takes c away or adds it.
void ClassBuilder::require_no_operator(Text text) const {
    if (operator_.empty()) return;
    throw Mistake{text, fmt::format("only ], -- or && may follow the set after {}", operator_),
                  fmt::format("move this before the {}, or into the set after it", operator_)};
}

void ClassBuilder::settle_literals() {
    members_ = members_ | with_cases(RangeSet{std::exchange(literals_, {})}, flags_);
}

}  // namespace nerode
