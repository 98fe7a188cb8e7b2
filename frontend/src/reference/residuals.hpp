#pragma once

#include <vector>

#include "nerode/automata/alphabet.hpp"
#include "nerode/frontend/syntax.hpp"
#include "nerode/lexicon/lexicon.hpp"

namespace nerode::reference {

/// What is left of a set of characters once some bytes of one have been read.
enum class Residual : std::uint32_t { complete = 0 };

/// The derivatives of some sets of characters, by each byte. It decodes UTF-8 from the front,
/// where `utf8_graph` encodes it from the back, so that each checks the other.
class Residuals {
public:
    struct Step {
        Symbol symbol;
        Context context;
        Residual rest;
    };

    explicit Residuals(const IdVector<SetId, UnitSet>& sets);

    /// Fine enough for every set and every `Context`.
    [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }
    [[nodiscard]] Residual whole(SetId set) const { return wholes_[set]; }
    [[nodiscard]] const std::vector<Step>& steps(Residual residual) const {
        return steps_[residual];
    }

private:
    Alphabet alphabet_;
    IdVector<SetId, Residual> wholes_;
    IdVector<Residual, std::vector<Step>> steps_;
};

}  // namespace nerode::reference
