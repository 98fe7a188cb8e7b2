// `RuleBuilder` records its calls, and `build` replays them as the lines of a rule file.

#include <fmt/format.h>

#include "data.hpp"
#include "nerode/rules.hpp"
#include "nerode/text/suggest.hpp"

namespace nerode {
namespace {

std::string regex_for_literal(std::string_view text) {
    std::string regex;
    for (const char each : text) {
        const auto byte = static_cast<unsigned char>(each);
        if (byte < 0x80 && context_of(byte) != Context::word) regex += '\\';
        regex += each;
    }
    return regex;
}

void set_jump(ListedRule& rule, Jump jump, const std::string& target) {
    if (std::exchange(rule.jump, jump) != Jump::stay) {
        throw rule.regex.source->error(rule.regex.part,
                                       "a rule can have only one of go_to, push and pop");
    }
    rule.target = target;
}

}  // namespace

RuleBuilder& RuleBuilder::regex(std::string name, std::string regex) {
    return add({Word::rule, std::move(name), std::move(regex)});
}

RuleBuilder& RuleBuilder::literal(std::string name, std::string_view text) {
    return regex(std::move(name), regex_for_literal(text));
}

RuleBuilder& RuleBuilder::end(std::string name) {
    return add({Word::end, std::move(name), "end"});
}

RuleBuilder& RuleBuilder::skip() {
    return add({Word::skip});
}

RuleBuilder& RuleBuilder::go_to(std::string mode) {
    return add({Word::go_to, std::move(mode)});
}

RuleBuilder& RuleBuilder::push(std::string mode) {
    return add({Word::push, std::move(mode)});
}

RuleBuilder& RuleBuilder::pop() {
    return add({Word::pop});
}

RuleBuilder& RuleBuilder::mode(std::string name) {
    return add({Word::mode, std::move(name)});
}

RuleBuilder& RuleBuilder::modes(const std::vector<std::string>& names) {
    if (names.empty()) throw Error{Failure::input, "a rule must belong to some mode"};
    mode(names.front());
    for (const std::string& name : std::span{names}.subspan(1)) add({Word::further_mode, name});
    return *this;
}

RuleBuilder& RuleBuilder::extern_mode(std::string name) {
    return add({Word::extern_mode, std::move(name)});
}

RuleBuilder& RuleBuilder::add(Call call) {
    const bool is_command = call.word >= Word::skip && call.word <= Word::pop;
    if (is_command && (calls_.empty() || calls_.back().word >= Word::mode)) {
        throw Error{Failure::input, "a command must follow its rule",
                    "call regex or literal first"};
    }
    calls_.push_back(std::move(call));
    return *this;
}

Rules RuleBuilder::build(const Options& options) const {
    std::vector<ListedRule> rules;
    std::vector<ListedMode> modes;
    std::vector<std::string> open_modes{"initial"};
    for (const auto& [word, name, regex] : calls_) {
        switch (word) {
            case Word::rule:
            case Word::end:
                rules.push_back({regex_origin(regex, fmt::format("<rule {}>", cite(name))), name,
                                 open_modes, word == Word::end});
                break;
            case Word::skip: rules.back().skip = true; break;
            case Word::go_to: set_jump(rules.back(), Jump::go, name); break;
            case Word::push: set_jump(rules.back(), Jump::push, name); break;
            case Word::pop: set_jump(rules.back(), Jump::pop, name); break;
            case Word::mode:
            case Word::extern_mode: open_modes.clear(); [[fallthrough]];
            case Word::further_mode:
                open_modes.push_back(name);
                modes.push_back({name, word == Word::extern_mode});
                break;
        }
    }
    return rules_with(parse_listed(rules, modes, pattern_options(options)));
}

}  // namespace nerode
