#include "nerode/lexicon/shared_names.hpp"

#include <map>

namespace nerode {

SharedNames::SharedNames(NamedDfa& left, NamedDfa& right) {
    labels_.intern("");
    for (NamedDfa* dfa : {&left, &right}) {
        if (dfa->names.starts.empty()) dfa->names.starts = {"initial"};
        if (dfa->names.labels.empty()) dfa->names.labels = {"", "match"};
        for (const std::string& name : dfa->names.starts) starts_.intern(name);
    }
    renumber(left);
    renumber(right);
}

void SharedNames::renumber(NamedDfa& named) {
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
        // Without a start `mode@context`, the mode starts alike after every context.
        if (found == own.end()) found = own.find(name.substr(0, name.find('@')));
        starts.push_back(found == own.end() ? State::dead : found->second);
    }
    dfa.set_starts(std::move(starts));
}

}  // namespace nerode
