#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "nerode/automata/witness.hpp"
#include "nerode/frontend/review.hpp"

namespace nerode {

/// Which rules match the same text, and which of them wins. One pass over the states of the subset
/// construction tells it all, since each of those knows every rule that matches in it.
class Conflicts {
public:
    /// A text, as the state that it leads to and the context after it.
    struct Example {
        State state;
        Context after;
    };
    struct Record {
        bool wins = false;
        bool matches_empty = false;
        std::map<RuleId, Example> losses{};  ///< A shortest text for each rule that beats this one.
                                             /// The distinct sets of rules that it is in, in order.
        std::vector<std::size_t> match_sets{};
    };

    Conflicts(const RuleSet& rules, const RuleDfa& subsets);

    [[nodiscard]] const Record& operator[](RuleId rule) const { return records_[rule]; }
    [[nodiscard]] std::string text(Example example) const;

private:
    void enter(const RuleSet& rules, const std::vector<Acceptance>& matches, Example example,
               std::size_t match_set);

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
