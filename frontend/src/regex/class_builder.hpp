#pragma once

#include <string_view>
#include <vector>

#include "nerode/automata/range_set.hpp"
#include "regex/flags.hpp"

namespace nerode {

/// Works out the members of one `[...]` from its pieces.
class ClassBuilder {
public:
    using Text = std::string_view;

    ClassBuilder(Text opening, const Flags& flags) : opening_{opening}, flags_{flags} {}

    [[nodiscard]] Text opening() const { return opening_; }
    [[nodiscard]] bool is_empty() const { return is_empty_; }
    [[nodiscard]] bool ends_in_literal() const { return !last_literal_.empty(); }
    /// Whether a plain `[` stands before other members, as in `[[a-c]`.
    [[nodiscard]] bool seems_to_nest() const { return seems_to_nest_; }

    void add_literal(Text text);
    /// Stretches the last literal into a range.
    void end_range(Text text);
    void add_named(Text text);
    void add_set(const RangeSet& set, Text text);
    /// `--` or `&&`, between everything so far and the set that comes next.
    void add_operator(Text text);

    [[nodiscard]] RangeSet finish();

private:
    [[nodiscard]] char32_t member(Text text) const;
    void require_no_operator(Text text) const;
    void settle_literals();

    Text opening_;
    Flags flags_;
    bool is_empty_ = true;
    bool seems_to_nest_ = false;
    RangeSet members_;
    std::vector<Range> literals_;  // not yet in `members_`, nor closed under case
    Text last_literal_;
    Text operator_;  // the last one
    bool awaits_operand_ = false;
};

}  // namespace nerode
