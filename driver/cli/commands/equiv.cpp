#include <algorithm>

#include "commands.hpp"
#include "files.hpp"
#include "nerode/automata/interner.hpp"
#include "nerode/automata/questions.hpp"
#include "nerode/automata/quote.hpp"
#include "nerode/backend/text_table.hpp"
#include "nerode/driver/display.hpp"
#include "nerode/driver/token_difference.hpp"
#include "operands.hpp"

namespace nerode::cli {
namespace {

bool have_trailers(const std::vector<Subject>& subjects) {
    const auto* const one = std::get_if<RuleSet>(&subjects.front());
    const auto* const other = std::get_if<RuleSet>(&subjects.back());
    return one != nullptr && other != nullptr &&
           !(one->lexicon.trailers.empty() && other->lexicon.trailers.empty());
}

/// Tokens count if both sources have them, or if one has no other meaning.
Reading common_reading(const std::vector<Subject>& subjects) {
    const auto has_tokens = [](const Subject& subject) {
        return natural_reading(subject) == Reading::tokens;
    };
    return have_trailers(subjects) || std::ranges::all_of(subjects, has_tokens) ? Reading::tokens
                                                                                : Reading::language;
}

/// Numbers the starts and labels of two automata alike, by their names.
class SharedNames {
public:
    SharedNames(NamedDfa& left, NamedDfa& right) {
        labels_.intern("");
        for (NamedDfa* dfa : {&left, &right}) {
            if (dfa->names.starts.empty()) dfa->names.starts = {"initial"};
            if (dfa->names.labels.empty()) dfa->names.labels = {"", "match"};
            for (const std::string& name : dfa->names.starts) starts_.intern(name);
        }
        renumber(left);
        renumber(right);
    }

    [[nodiscard]] const std::string& start(std::size_t number) const {
        return starts_[id_at<Entry>(number)];
    }
    [[nodiscard]] const std::string& label(Label label) const { return labels_[label]; }

private:
    void renumber(NamedDfa& named) {
        auto& [dfa, names] = named;
        IdVector<Label, Label> shared;
        for (const std::string& name : names.labels) shared.add(labels_.intern(name));
        for (const State state : dfa.states()) dfa.set_label(state, shared[dfa.label(state)]);

        std::map<std::string, State> own;
        for (std::size_t i = 0; i < names.starts.size(); ++i) {
            own[names.starts[i]] = dfa.starts()[i];
        }
        std::vector<State> starts;
        for (const std::string& name : starts_.values()) {
            auto found = own.find(name);
            if (found == own.end()) {
                found = own.find(name.substr(0, name.find('@')));  // any context
            }
            starts.push_back(found == own.end() ? State::dead : found->second);
        }
        dfa.set_starts(std::move(starts));
    }

    Interner<Entry, std::string> starts_;
    Interner<Label, std::string> labels_;
};

std::string operand_name(const Operand& operand) {
    constexpr std::size_t longest = 36;
    if (operand.type != Operand::Type::regex) return printable(display_name(operand.text));
    return '/' + printable(operand.text.substr(0, longest)) +
           (operand.text.size() > longest ? ".../" : "/");
}

}  // namespace

Answer equiv(const Arguments& arguments) {
    const std::vector<Subject> subjects = load_each(arguments, arguments.operands, 2);
    const Reading reading = common_reading(subjects);
    Pipeline pipeline{arguments.compile};
    NamedDfa left = minimal_of(pipeline, dfa_of(pipeline, subjects[0], reading));
    NamedDfa right = minimal_of(pipeline, dfa_of(pipeline, subjects[1], reading));
    // Over characters, the shortest example is also whole UTF-8.
    for (NamedDfa* dfa : {&left, &right}) {
        if (!dfa->automaton.alphabet().is_ascii()) {
            *dfa = as_characters(*dfa, arguments.compile.budget);
        }
    }
    unify_units(left, right, pipeline);
    const SharedNames names{left, right};

    const auto found = arguments.subset ? why_not_included(left.automaton, right.automaton,
                                                           arguments.compile.budget)
                                        : why_not_equivalent(left.automaton, right.automaton);
    if (!found) {
        write_output("", arguments.subset ? "included\n" : "equivalent\n");
        return Answer::yes;
    }
    const auto verdict = [&](Label label) -> std::string {
        if (reading == Reading::language) return label == Label::none ? "rejects it" : "accepts it";
        return label == Label::none ? "has no token for it"
                                    : "makes it " + printable(names.label(label));
    };
    Difference difference{found->text, names.start(found->start), verdict(found->left),
                          verdict(found->right)};
    if (have_trailers(subjects) &&
        (difference.start.find('.') != std::string::npos ||
         (difference.left + difference.right).find("with trailing") != std::string::npos)) {
        difference = difference_in_tokens(pipeline, std::get<RuleSet>(subjects[0]),
                                          std::get<RuleSet>(subjects[1]));
    }
    const std::string where =
        difference.start == "initial" ? "" : " in " + printable(difference.start);
    write_output("", fmt::format("not {}: {}{}\n", arguments.subset ? "included" : "equivalent",
                                 quote(difference.text), where) +
                         aligned({{"", operand_name(arguments.operands[0]), difference.left},
                                  {"", operand_name(arguments.operands[1]), difference.right}}));
    return Answer::no;
}

}  // namespace nerode::cli
