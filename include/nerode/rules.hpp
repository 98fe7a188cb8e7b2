// The first stage: from text, or from calls, to rules.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "nerode/detail.hpp"
#include "nerode/options.hpp"

namespace nerode {

/// A text to parse, which is never a path, and what messages call it. Any string converts to one.
struct Input {
    Input(std::string_view content) : text{content} {}
    Input(std::string content) : text{std::move(content)} {}
    Input(const char* content) : text{content} {}
    explicit Input(Input content, std::string called)
        : text{std::move(content.text)}, name{std::move(called)} {}

    std::string text;
    std::string name = "<input>";
    /// For `parse_regexes`: the text is a file with a regex on each line, and not one regex.
    bool is_list = false;
};

/// Parsed rules, ready for a `Scanner` or for `to_nfa`. They never change, and copies are cheap.
class Rules : public detail::Handle<detail::RulesData> {
public:
    using Handle::Handle;
};

/// Takes the content of a rule file, however it was saved. An `Error` holds all its mistakes.
[[nodiscard]] Rules parse_rules(Input content, const Options& options = {});

/// Makes the rules `rule1`, `rule2`, ... from regexes, of which there must be at least one.
[[nodiscard]] Rules parse_regexes(std::vector<Input> regexes, const Options& options = {});

/// The same for one.
[[nodiscard]] Rules parse_regex(Input regex, const Options& options = {});

/// Rules from calls, which read as the lines of a rule file do.
///
///     RuleBuilder builder;
///     builder.regex("space", R"(\s+)").skip();
///     builder.literal("quote", "\"").push("string");
///     builder.mode("string");
class RuleBuilder {
public:
    /// Each adds a rule. As in a rule file, `^` and `$` mean lines. A name may be any text but
    /// "error"; `emit` makes an identifier of it. A lazy quantifier needs `Options::first_match`.
    RuleBuilder& regex(std::string name, std::string regex);
    /// Every character of `text` stands for itself.
    RuleBuilder& literal(std::string name, std::string_view text);
    /// One empty token, when the input ends in the mode. Its only command is `skip`.
    RuleBuilder& end(std::string name);

    /// The commands of the last rule. They throw if there is none.
    RuleBuilder& skip();
    RuleBuilder& go_to(std::string mode);
    RuleBuilder& push(std::string mode);
    RuleBuilder& pop();

    /// The rules from here on belong to this mode. The first ones belong to "initial".
    RuleBuilder& mode(std::string name);
    /// The same for several, which then share those rules. Throws if there are none.
    RuleBuilder& modes(const std::vector<std::string>& names);
    /// As `mode`, for one that the program enters. It is then no fault if no rule does.
    RuleBuilder& extern_mode(std::string name);

    /// An `Error` holds the mistakes of all the rules.
    [[nodiscard]] Rules build(const Options& options = {}) const;

private:
    enum class Word { rule, end, skip, go_to, push, pop, mode, extern_mode, further_mode };
    struct Call {
        Word word;
        std::string name{};
        std::string regex{};
    };

    RuleBuilder& add(Call call);

    std::vector<Call> calls_;
};

/// The manual's page on rule files says what each means.
inline constexpr std::array<std::string_view, 13> finding_codes{
    "shadowed",     "empty-match", "no-match",         "overrun",      "unentered-mode",
    "empty-mode",   "unused-let",  "lazy-quantifier",  "class-syntax", "overlap",
    "untaken-text", "back-up",     "unbounded-back-up"};

/// Something wrong with rules that compile, or worth knowing about them.
struct Finding {
    std::string code;  ///< One of `finding_codes`.
    Diagnostic diagnostic;
    std::string subject;                   ///< The name of the rule, mode or let.
    std::optional<std::string> example{};  ///< A shortest text that shows it.
    std::vector<std::string> other_rules{};
};

/// All that `nerode check` reports: the faults, as warnings, and then the notes.
[[nodiscard]] std::vector<Finding> review(const Rules& rules, const Options& options = {});

}  // namespace nerode
