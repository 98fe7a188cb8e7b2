#pragma once

#include <string>

#include "nerode/automata/interner.hpp"
#include "nerode/automata/named.hpp"
#include "nerode/lexicon/lexicon.hpp"

namespace nerode {

/// Numbers the starts and the labels of two automata alike, by the names of token_names.hpp, so
/// that they can be compared.
class SharedNames {
public:
    SharedNames(NamedDfa& left, NamedDfa& right);

    [[nodiscard]] const std::string& start(std::size_t number) const {
        return starts_[id_at<Entry>(number)];
    }
    [[nodiscard]] const std::string& label(Label label) const { return labels_[label]; }

private:
    void renumber(NamedDfa& named);

    Interner<Entry, std::string> starts_;
    Interner<Label, std::string> labels_;
};

}  // namespace nerode
