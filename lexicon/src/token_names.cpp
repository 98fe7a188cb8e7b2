#include "nerode/lexicon/token_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace nerode {
namespace {

constexpr std::array context_names{"edge", "newline", "word", "other"};

/// Rules with trailing context may share a kind, and are then numbered.
std::string trailing_name(const Lexicon& lexicon, const Action& action) {
    const auto earlier = std::ranges::count_if(lexicon.actions, [&](const Action& other) {
        return other.kind == action.kind && other.trailing < action.trailing;
    });
    return lexicon.kinds[action.kind] + (earlier == 0 ? "" : fmt::format(".{}", earlier + 1));
}

std::string action_name(const Lexicon& lexicon, const Action& action) {
    const bool has_trailing_context = action.trailing != TrailingId::none;
    return commands_name(lexicon,
                         has_trailing_context
                             ? trailing_name(lexicon, action) + " with trailing context"
                             : lexicon.kinds[action.kind],
                         action);
}

}  // namespace

std::string commands_name(const Lexicon& lexicon, std::string name, const Action& action) {
    std::vector<std::string> commands;
    if (action.skip) commands.emplace_back("skip");
    if (action.jump == Jump::pop) commands.emplace_back("pop");
    if (action.jump == Jump::go || action.jump == Jump::push) {
        commands.push_back(fmt::format("{}({})", action.jump == Jump::go ? "goto" : "push",
                                       lexicon.modes[action.target]));
    }
    return commands.empty() ? std::move(name)
                            : fmt::format("{} -> {}", name, fmt::join(commands, ", "));
}

std::string contexts_name(Contexts following) {
    std::vector<const char*> names;
    for (const Context after : all_contexts) {
        if ((following & only(after)) != 0) names.push_back(context_names[index(after)]);
    }
    return following == any_context ? "" : fmt::format(" before {}", fmt::join(names, "/"));
}

std::string accept_name(const Lexicon& lexicon, const AcceptActions& actions) {
    std::vector<std::string> clauses;
    for (const auto* action = actions.begin(); action != actions.end(); ++action) {
        if (*action == ActionId::none || std::find(actions.begin(), action, *action) != action) {
            continue;
        }
        Contexts following = 0;
        for (const Context after : all_contexts) {
            if (actions[index(after)] == *action) following |= only(after);
        }
        clauses.push_back(action_name(lexicon, lexicon.actions[*action]) +
                          contexts_name(following));
    }
    return fmt::format("{}", fmt::join(clauses, "; "));
}

std::vector<NamedStart> named_starts(const Lexicon& lexicon,
                                     const std::function<bool(std::size_t, std::size_t)>& differs) {
    std::vector<NamedStart> starts;
    const auto add = [&](Entry entry, const std::string& name) {
        const std::size_t first = lexicon.start(entry, Context::edge);
        starts.push_back({first, name});
        for (std::size_t before = 1; before < lexicon.starts_per_entry; ++before) {
            if (differs(first + before, first)) {
                starts.push_back(
                    {first + before, fmt::format("{}@{}", name, context_names[before])});
            }
        }
    };
    for (const ModeId mode : lexicon.modes.ids()) add(entry_of(mode), lexicon.modes[mode]);
    for (const Action& action : lexicon.actions) {
        if (action.trailing == TrailingId::none) continue;
        add(lexicon.trailing_contexts[action.trailing].head,
            trailing_name(lexicon, action) + ".head");
        add(lexicon.trailing_contexts[action.trailing].tail,
            trailing_name(lexicon, action) + ".tail");
    }
    return starts;
}

}  // namespace nerode
