// Regexes as trees, in the shape in which the user wrote them. Flags and escapes have become sets,
// and a group that captures nothing needs no node.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "nerode/automata/interner.hpp"
#include "nerode/lexicon/lexicon.hpp"

namespace nerode {

enum class NodeId : std::uint32_t {};
enum class SetId : std::uint32_t {};

/// Bytes or characters, by `unit`.
struct UnitSet {
    Unit unit;
    RangeSet members;

    bool operator<(const UnitSet& other) const {
        return unit != other.unit ? unit < other.unit : members < other.members;
    }
};

struct OneOf {
    SetId set;
};
struct Sequence {
    std::vector<NodeId> parts;
};
struct Choice {
    std::vector<NodeId> branches;
};
enum class Greed : std::uint8_t { greedy, lazy };
struct Repeat {
    static constexpr std::uint32_t unbounded = UINT32_MAX;
    NodeId body;
    std::uint32_t min;
    std::uint32_t max;
    Greed greed = Greed::greedy;
};
/// `^`, `\b` and their like: for each context before a position, those allowed after it.
struct Assertion {
    std::array<Contexts, all_contexts.size()> allowed;
};
/// `(?~body)`: a run of `any` in which `body` has no match.
struct Absent {
    NodeId body;
    SetId any;
};
/// `(body)` or `(?<name>body)`.
struct Group {
    NodeId body;
    std::string name;
};

/// `(?=body)`, `(?!body)`, `(?<=body)` or `(?<!body)`. Only a regex for whole texts has these: the
/// look-ahead at the end of a rule is no part of its tree.
struct LookAround {
    enum class Direction : std::uint8_t { ahead, behind };
    enum class Polarity : std::uint8_t { positive, negative };

    NodeId body;
    Direction direction = Direction::ahead;
    Polarity polarity = Polarity::positive;
};

using Node = std::variant<OneOf, Sequence, Choice, Repeat, Assertion, Absent, Group, LookAround>;

/// Holds the trees of any number of regexes. They may share nodes, as the uses of a `let` do.
/// A node's children have lesser numbers than the node.
class Syntax {
public:
    /// Walks over a tree may recurse, because parsers refuse one that is higher than this. Groups
    /// count toward neither height nor size, so a walk must pass a run of them in a loop.
    static constexpr std::size_t max_height = 1000;
    static constexpr std::size_t max_repeat = 100'000;
    /// The most nodes that rules may have once repeats and `let`s are written out.
    static constexpr std::size_t max_size = 4'000'000;

    struct Measures {
        std::uint32_t height = 1;
        std::uint32_t size = 1;  ///< Stops counting just past `max_size`.
        std::uint32_t loops =
            0;  ///< Repeats without a bound, and `(?~...)`s. Stops counting as `size` does.
        bool has_assertion = false;
        bool has_look_around = false;
        bool has_lazy_repeat = false;
        bool has_absent = false;
        bool takes_invalid_bytes = false;
    };

    NodeId add(Node node);
    /// Equal sets share their node.
    NodeId one_of(const UnitSet& set);
    SetId intern(const UnitSet& set);

    [[nodiscard]] const Node& operator[](NodeId node) const { return nodes_[node]; }
    [[nodiscard]] std::size_t size() const { return nodes_.size(); }
    [[nodiscard]] Ids<NodeId> nodes() const { return nodes_.ids(); }
    [[nodiscard]] const Measures& measures(NodeId node) const { return measures_[node]; }
    [[nodiscard]] const IdVector<SetId, UnitSet>& sets() const { return sets_.values(); }

private:
    IdVector<NodeId, Node> nodes_;
    IdVector<NodeId, Measures> measures_;
    Interner<SetId, UnitSet> sets_;
    IdVector<SetId, NodeId> leaves_;
};

/// From left to right.
[[nodiscard]] std::span<const NodeId> children_of(const Node& node);

/// `node` without the groups around it.
[[nodiscard]] NodeId ungrouped(const Syntax& syntax, NodeId node);

}  // namespace nerode
