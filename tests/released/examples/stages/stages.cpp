// One regex through the stages, a call for each.

#include <iostream>
#include <nerode/nerode.hpp>

int main() {
    const nerode::Rules rules = nerode::parse_regex("(a|b)*abb");
    const nerode::Automaton nfa = nerode::to_nfa(rules);
    const nerode::Automaton dfa = nerode::determinize(nfa);
    const nerode::Automaton trimmed = nerode::trim(dfa);
    const nerode::Automaton minimal = nerode::minimize(trimmed);
    std::cout << "states: " << nfa.size() << ' ' << dfa.size() << ' ' << trimmed.size() << ' '
              << minimal.size() << '\n'
              << nerode::write(minimal);

    const nerode::Automaton other = nerode::to_nfa(nerode::parse_regex("(a|b)*bb"));
    if (const auto difference = nerode::why_not_equivalent(minimal, other)) {
        std::cout << "(a|b)*bb differs on " << difference->text << '\n';
    }

    const std::string header = nerode::emit(nerode::Scanner{minimal}, {.name_space = "abb"});
    std::cout << header.substr(0, header.find(" by ")) << '\n';
}
