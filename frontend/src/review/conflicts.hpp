// Which rules match the same text and which of them wins, and how findings refer to rules.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "nerode/automata/witness.hpp"
#include "nerode/frontend/review.hpp"

namespace nerode {

/// Each state of the subset construction knows every rule that matches in it, so one pass over
/// those states finds all conflicts.
class Conflicts {
public:
    /// A text, as the state that it leads to and the context after it.
    struct Example {
        State state;
        Context after;
        std::optional<std::string> text{};  ///< If it is not the shortest that leads there.
    };
    struct Record {
        bool wins = false;
        bool matches_empty = false;
        std::map<RuleId, Example> losses{};  ///< A shortest text for each rule that beats this one.

        [[nodiscard]] bool matches_text() const { return wins || !losses.empty(); }
    };

    Conflicts(const RuleSet& rules, const RuleDfa& subsets, const Budget& budget);

    [[nodiscard]] const Record& operator[](RuleId rule) const { return records_[rule]; }
    [[nodiscard]] std::string text(const Example& example) const;
    /// The states that tokens reach, in breadth-first order.
    [[nodiscard]] const std::vector<State>& states() const { return words_.order(); }

private:
    void record_matches(const RuleSet& rules, const std::vector<Acceptance>& matches,
                        const Example& example);
    void record_unlisted(const RuleSet& rules, const RuleDfa& subsets, RuleId rule,
                         const Budget& budget);

    const Alphabet& alphabet_;
    ShortestWords words_;
    IdVector<RuleId, Record> records_;
};

/// `'name' (line 3)`
[[nodiscard]] std::string mention(const std::string& cited_name, const Origin& origin);
[[nodiscard]] std::string mention(const RuleSet& rules, RuleId rule);

[[nodiscard]] Finding finding_at(const RuleSet& rules, RuleId rule, std::string code,
                                 Diagnostic diagnostic);

}  // namespace nerode
