// Distinct types for the things that automata count, and containers indexed by them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace nerode {

/// A state of an automaton. A missing move leads to `dead`, which accepts nothing.
enum class State : std::uint32_t { dead = UINT32_MAX };

/// A member of an `Alphabet`, or the `epsilon` of an empty move.
enum class Symbol : std::uint32_t { epsilon = UINT32_MAX };

/// What a state accepts. Algorithms only compare labels; plain acceptors use just these two.
enum class Label : std::uint32_t { none = 0, accept = 1 };

using Word = std::vector<Symbol>;

template <class Id>
concept Identifier = std::is_enum_v<Id>;

template <Identifier Id>
[[nodiscard]] constexpr std::size_t index(Id id) {
    return static_cast<std::size_t>(id);
}

template <Identifier Id>
[[nodiscard]] constexpr Id id_at(std::size_t position) {
    return static_cast<Id>(position);
}

/// The identifiers from 0 up to a count, for range-based loops.
template <Identifier Id>
class Ids {
public:
    struct Iterator {
        using value_type = Id;
        using difference_type = std::ptrdiff_t;

        std::size_t position;
        constexpr Id operator*() const { return id_at<Id>(position); }
        constexpr Iterator& operator++() {
            ++position;
            return *this;
        }
        constexpr Iterator operator++(int) { return {position++}; }
        constexpr bool operator==(const Iterator&) const = default;
    };

    constexpr explicit Ids(std::size_t count) : count_{count} {}
    [[nodiscard]] constexpr Iterator begin() const { return {0}; }
    [[nodiscard]] constexpr Iterator end() const { return {count_}; }

private:
    std::size_t count_;
};

/// A vector that only an `Id` can index.
template <Identifier Id, class T>
class IdVector : private std::vector<T> {
    using Base = std::vector<T>;

public:
    using Base::Base, Base::begin, Base::end, Base::size, Base::empty, Base::reserve, Base::resize;

    [[nodiscard]] decltype(auto) operator[](Id id) { return Base::operator[](index(id)); }
    [[nodiscard]] decltype(auto) operator[](Id id) const { return Base::operator[](index(id)); }
    [[nodiscard]] Ids<Id> ids() const { return Ids<Id>{size()}; }

    /// Appends a value and returns its identifier.
    Id add(T value) {
        Base::push_back(std::move(value));
        return id_at<Id>(size() - 1);
    }

    bool operator==(const IdVector& other) const {
        return static_cast<const Base&>(*this) == static_cast<const Base&>(other);
    }
};

}  // namespace nerode
