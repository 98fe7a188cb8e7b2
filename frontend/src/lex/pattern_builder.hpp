// Gives meaning to the pieces of a lex pattern, which pattern_grammar.cpp recognizes.
#pragma once

#include <map>
#include <optional>
#include <string_view>
#include <vector>

#include "nerode/lexicon/lex_program.hpp"
#include "regex/builder.hpp"

namespace nerode {

/// What the patterns of one lex file share.
struct LexScope {
    const Source& source;
    const LexOptions& options;
    Syntax& syntax;
    std::vector<Diagnostic>& warnings;
    std::map<std::string_view, std::string_view> definitions{};
    std::size_t expanded = 0;  ///< The length of the definitions that have been inserted so far.

    void warn(std::string_view part, std::string message, std::string help = {}) const;
};

/// Builds a tree from the pieces of a lex pattern. What lex shares with other regexes is left to a
/// `RegexBuilder`.
class LexPatternBuilder {
public:
    using Text = std::string_view;

    LexPatternBuilder(Text start, LexScope& scope);

    [[nodiscard]] bool is_extended() const { return regex_->is_extended(); }
    [[nodiscard]] bool is_unicode() const { return regex_->flags().unicode; }
    [[nodiscard]] bool is_at_start() const { return is_at_start_; }
    [[nodiscard]] bool is_outside_groups() const { return !regex_->is_in_group(); }

    void line_start(Text text);
    void line_end(Text text);
    void trailing_context(Text text);

    void literal(Text text);
    void bare_literal(Text text);
    void dot(Text text) { regex().dot(text); }
    void property(Text text) { regex().named_class(text); }
    void quantifier(Text text);
    void open_group(Text text) { regex().open_group(text); }
    void next_branch(Text text) { regex().next_branch(text); }
    void close_group(Text text) { regex().close_group(text); }
    void reference(Text text);

    void open_class(Text text);
    void class_member(Text text);
    void class_range(Text text);
    void class_named(Text text);
    void close_class(Text text);
    void class_operator(Text text) { operator_ = text; }
    void end_classes(Text text);

    [[nodiscard]] Pattern finish();

private:
    RegexBuilder& regex();
    void restart(Text start);
    [[nodiscard]] char32_t take_unit(Text& text) const;

    LexScope& scope_;
    Lets no_lets_;
    std::optional<RegexBuilder> regex_;
    bool is_at_start_ = true;
    std::optional<NodeId> line_start_;
    std::optional<NodeId> head_;  // once trailing context has begun
    std::vector<Text> open_definitions_;

    RangeSet classes_;  // the result so far of [a]{-}[b]{+}[c]
    Text operator_;
    RangeSet members_;
    bool is_negated_ = false;
};

/// Passes the pieces at the start of `text` to the builder, and removes them. It stops at a blank.
void read_lex_pieces(std::string_view& text, LexPatternBuilder& builder);

}  // namespace nerode
