#pragma once

#include <string_view>
#include <vector>

#include "regex/class_builder.hpp"
#include "regex/parser.hpp"

namespace nerode {

/// Adds a node to `syntax`, and throws a `Mistake` at `text` if its tree is past a limit.
NodeId add_within_limits(Syntax& syntax, Node node, std::string_view text);
/// Throws a `Mistake` at `text` if `size` is past the limit.
void require_size(std::size_t size, std::string_view text);

/// The same for `depth` levels of nesting.
void require_depth(std::size_t depth, std::string_view text);

/// Builds a tree from the pieces of a regex, which the grammar passes in from left to right.
/// Open groups and classes wait on stacks, so nesting costs no recursion.
class RegexBuilder {
public:
    using Text = std::string_view;

    RegexBuilder(Text whole, const Flags& flags, Syntax& syntax, const Lets& lets);

    [[nodiscard]] bool is_extended() const { return flags_.extended; }
    [[nodiscard]] const Flags& flags() const { return flags_; }
    [[nodiscard]] bool is_in_group() const { return groups_.size() > 1; }
    [[nodiscard]] bool has_lets() const { return static_cast<bool>(lets_); }
    [[nodiscard]] bool is_in_class() const { return !classes_.empty(); }
    [[nodiscard]] bool is_class_empty() const { return classes_.back().is_empty(); }

    [[nodiscard]] bool class_ends_in_literal() const { return classes_.back().ends_in_literal(); }

    void literal(Text text);
    void dot(Text text);
    void any_byte(Text text);
    void named_class(Text text);
    void assertion(Text text);
    void reference(Text text);
    void quantifier(Text text);

    void set_flags(Text text);
    void open_group(Text text);
    void next_branch(Text text);
    void close_group(Text text);
    /// For other dialects: a set that is worked out already, and a group around the branch so far.
    void append_set(const RangeSet& members);
    void group_parts(Text text);

    void open_class(Text text);
    void class_literal(Text text) { classes_.back().add_literal(text); }
    void class_range_end(Text text) { classes_.back().end_range(text); }
    void class_named(Text text) { classes_.back().add_named(text); }
    void class_operator(Text text) { classes_.back().add_operator(text); }
    void class_reference(Text text);
    void doubt_operation(Text text);
    void close_class(Text text);

    [[nodiscard]] ParsedRegex finish();

private:
    struct OpenGroup {
        Text opening;
        Flags outer_flags;
        std::vector<NodeId> branches{};
        std::vector<NodeId> parts{};  // of the branch being read
    };

    void append(NodeId node);
    void doubt_nested_classes(Text bracket);
    void take_final_look_ahead();
    void require_no_choice_of_high_bytes(const RangeSet& bytes, Text text) const;
    NodeId join_parts(OpenGroup& group, Text text);
    NodeId join_branches(OpenGroup& group, Text text);

    Syntax& syntax_;
    const Lets& lets_;
    Flags flags_;
    std::vector<OpenGroup> groups_;  // the whole regex, then each open group
    std::vector<ClassBuilder> classes_;
    bool can_repeat_ = false;
    std::vector<Text> look_arounds_;  // their openings, in order
    /// The `[` of a class that holds a plain `[`, while only classes and literals have followed it.
    Text class_with_bracket_;
    ParsedRegex result_;
};

}  // namespace nerode
