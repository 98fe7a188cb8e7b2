#include "lex/pattern_builder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "mistake.hpp"
#include "nerode/text/suggest.hpp"
#include "nerode/text/utf8.hpp"
#include "regex/sets.hpp"

namespace nerode {
namespace {

/// Removes one byte, or one escape, from the start of `text`.
char32_t take_lex_byte(std::string_view& text) {
    const std::string_view whole = text;
    const bool is_escape = text.size() > 1 && text[0] == '\\';
    const char letter = text[is_escape ? 1 : 0];
    text.remove_prefix(is_escape ? 2 : 1);
    if (!is_escape) return static_cast<unsigned char>(letter);

    const std::string_view digits = letter == 'x' ? text.substr(0, 2) : whole.substr(1, 3);
    unsigned code = 0;
    const auto [end, status] =
        std::from_chars(digits.data(), digits.data() + digits.size(), code, letter == 'x' ? 16 : 8);
    if (status == std::errc{}) {
        text = {end, text.data() + text.size()};
        if (code > 0xFF) throw Mistake{whole.substr(0, 4), "this is above \\377, the last byte"};
        return code;
    }
    const std::size_t control = std::string_view{"abfnrtv"}.find(letter);
    return static_cast<unsigned char>(control == text.npos ? letter : "\a\b\f\n\r\t\v"[control]);
}

/// The length of the `\u` escape or the character beyond ASCII that `text` starts with, or 0.
std::size_t wide_unit_length(std::string_view text) {
    if (text.starts_with("\\u")) return text[2] == '{' ? text.find('}') + 1 : 6;
    const std::size_t backslash = text.size() > 1 && text[0] == '\\' ? 1 : 0;
    if (static_cast<unsigned char>(text[backslash]) < 0x80) return 0;
    const auto decoded = decode_utf8(text.substr(backslash));
    if (!decoded) {
        throw Mistake{text.substr(backslash, 1), "the pattern is not UTF-8",
                      "save the file as UTF-8, or write a byte as (?-u:\\xHH)"};
    }
    return backslash + decoded->length;
}

bool are_letters_of_one_case(Range range) {
    return (range.first >= 'a' && range.last <= 'z') || (range.first >= 'A' && range.last <= 'Z');
}

}  // namespace

void LexScope::warn(std::string_view part, std::string message, std::string help) const {
    constexpr std::size_t most = 100;
    if (warnings.size() == most) return;
    warnings.push_back(
        {Severity::warning, std::move(message), source.locate(part), std::move(help)});
}

LexPatternBuilder::LexPatternBuilder(Text start, LexScope& scope) : scope_{scope} {
    restart(start.substr(0, 1));
}

void LexPatternBuilder::restart(Text start) {
    const Flags flags{.ignore_case = scope_.options.has("case_insensitive"),
                      .multiline = true,
                      .unicode = scope_.options.has("unicode")};
    regex_.emplace(start, flags, scope_.syntax, no_lets_);
}

RegexBuilder& LexPatternBuilder::regex() {
    is_at_start_ = false;
    return *regex_;
}

char32_t LexPatternBuilder::take_unit(Text& text) const {
    const std::size_t length = is_unicode() ? wide_unit_length(text) : 0;
    if (length == 0) return take_lex_byte(text);
    const char32_t character = read_literal(text.substr(0, length), regex_->flags()).value;
    text.remove_prefix(length);
    return character;
}

// `^` and `$` apply to all the alternatives of a pattern: `^a|b` is `^(a|b)`.
void LexPatternBuilder::line_start(Text text) {
    regex().assertion(text);
    line_start_ = regex_->finish().pattern.head;
    restart(text);
}

void LexPatternBuilder::line_end(Text text) {
    trailing_context(text);
    regex_->append_set(RangeSet::of('\n'));
}

void LexPatternBuilder::trailing_context(Text text) {
    if (head_) throw Mistake{text, "a rule can have only one / or $", "write a/b\\n for a/b$"};
    if (!is_outside_groups() || is_at_start_) {
        throw Mistake{text, "trailing context must follow the pattern, outside all groups",
                      fmt::format("write \\{} to match the character itself", text)};
    }
    head_ = regex_->finish().pattern.head;
    restart(text);
}

void LexPatternBuilder::literal(Text text) {
    regex().append_set(with_cases(RangeSet::of(take_unit(text)), regex_->flags()));
}

void LexPatternBuilder::bare_literal(Text text) {
    if (const std::string help = lookalike_help(text); !help.empty()) {
        scope_.warn(text, "the pattern matches the bytes of this character", help);
    }
    while (!text.empty()) {
        regex().append_set(with_cases(RangeSet::of(take_unit(text)), regex_->flags()));
    }
}

void LexPatternBuilder::quantifier(Text text) {
    if (text.starts_with('{') && scope_.options.has("posix_compat")) regex().group_parts(text);
    regex().quantifier(text);
}

void LexPatternBuilder::reference(Text text) {
    const Text name = text.substr(1, text.size() - 2);
    const auto found = scope_.definitions.find(name);
    if (found == scope_.definitions.end()) {
        std::vector<std::string> known;
        for (const auto& [each, body] : scope_.definitions) known.emplace_back(each);
        throw Mistake{name, fmt::format("no definition is named {}", cite(name)),
                      suggest(name, known)};
    }
    if (std::ranges::count(open_definitions_, name) > 0) {
        throw Mistake{name, fmt::format("the definition {} refers to itself", cite(name))};
    }
    require_depth(open_definitions_.size() + 1, text);
    Text body = found->second;
    require_size((scope_.expanded += body.size()) / 4, text);

    // As in flex, a definition with `^` or `$` at its edge gets no parentheses, which would make
    // those plain characters.
    const bool is_grouped =
        !scope_.options.has("lex_compat") && !body.starts_with('^') && !body.ends_with('$');
    open_definitions_.push_back(name);
    if (is_grouped) open_group(text.substr(0, 1));
    read_lex_pieces(body, *this);
    if (!body.empty()) {
        throw Mistake{body.substr(0, 1), fmt::format("the definition {} has a blank", cite(name)),
                      "put a blank that is meant in quotes, and a comment on a line of its own"};
    }
    if (is_grouped) close_group(text.substr(text.size() - 1));
    open_definitions_.pop_back();
}

void LexPatternBuilder::open_class(Text text) {
    members_ = {};
    is_negated_ = text.ends_with('^');
}

void LexPatternBuilder::class_member(Text text) {
    members_ = members_ | with_cases(RangeSet::of(take_unit(text)), regex_->flags());
}

void LexPatternBuilder::class_range(Text text) {
    Text rest = text;
    const char32_t first = take_unit(rest);
    rest.remove_prefix(1);
    const Range range{first, take_unit(rest)};
    if (range.first > range.last) throw Mistake{text, "this range runs backwards"};

    const RangeSet written{range};
    const RangeSet folded = with_cases(written, regex_->flags());
    const bool is_folded = are_letters_of_one_case(range) || (is_unicode() && range.last >= 0x80);
    members_ = members_ | (is_folded ? folded : written);
    if (folded != written && !is_folded) {
        scope_.warn(text, "this range has more than letters, so case is not ignored in it",
                    "list its letters as a range of their own");
    }
}

void LexPatternBuilder::class_named(Text text) {
    try {
        members_ =
            members_ | read_named_class(text[0] == '[' ? lower_case(text) : std::string{text},
                                        regex_->flags());
    } catch (Mistake& mistake) {
        mistake.part = text;
        throw;
    }
}

void LexPatternBuilder::close_class(Text /*text*/) {
    const RangeSet members = is_negated_ ? universe(regex_->flags().unit()) - members_ : members_;
    classes_ = std::exchange(operator_, {}) == "{-}" ? classes_ - members : classes_ | members;
}

void LexPatternBuilder::end_classes(Text /*text*/) {
    regex().append_set(std::exchange(classes_, {}));
}

Pattern LexPatternBuilder::finish() {
    const NodeId last = regex_->finish().pattern.head;
    Pattern pattern = head_ ? Pattern{*head_, last} : Pattern{last};
    if (line_start_) pattern.head = scope_.syntax.add(Sequence{{*line_start_, pattern.head}});
    return pattern;
}

}  // namespace nerode
