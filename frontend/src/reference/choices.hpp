#pragma once

#include <map>
#include <optional>
#include <vector>

#include "nerode/frontend/syntax.hpp"

namespace nerode::reference {

/// What is left of a choice once some nodes have matched. `whole` is all of it.
enum class Remainder : std::uint32_t { whole = 0 };

/// The derivatives of choices by whole nodes, as Brzozowski (1964) takes them by symbols: that of
/// `ab|ac|d` by `a` is `b|c`. Branches that start alike thus go on as one term, and a list of n
/// words under a star does not put n terms in every set. Each is worked out once, in O(n log n)
/// time.
class Choices {
public:
    /// A branch, and how many of its parts have matched.
    struct Branch {
        NodeId node;
        std::uint32_t done;
    };
    /// Several branches go on with `next`.
    struct Shared {
        NodeId next;
        Remainder rest;
    };
    struct Derivative {
        std::vector<Branch> alone;
        std::vector<Shared> shared;
        bool is_finished = false;  ///< Some branch has no part left.
    };

    explicit Choices(const Syntax& syntax) : syntax_{syntax} {}

    [[nodiscard]] const Derivative& derivative(NodeId choice, Remainder remainder);

private:
    [[nodiscard]] std::optional<NodeId> next_part(Branch branch) const;
    Derivative derive(const std::vector<Branch>& branches);

    const Syntax& syntax_;
    IdVector<Remainder, std::vector<Branch>> remainders_ =
        IdVector<Remainder, std::vector<Branch>>(1);
    std::map<std::pair<NodeId, Remainder>, Derivative> known_;
};

}  // namespace nerode::reference
