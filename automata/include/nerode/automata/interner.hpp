#pragma once

#include <map>
#include <optional>

#include "nerode/automata/ids.hpp"

namespace nerode {

/// Numbers distinct values from 0, in order of first appearance.
template <Identifier Id, class T>
class Interner {
public:
    Id intern(const T& value) {
        const auto [place, added] = ids_.try_emplace(value, id_at<Id>(values_.size()));
        if (added) values_.add(value);
        return place->second;
    }

    [[nodiscard]] std::optional<Id> find(const T& value) const {
        const auto place = ids_.find(value);
        return place == ids_.end() ? std::nullopt : std::optional{place->second};
    }

    [[nodiscard]] const T& operator[](Id id) const { return values_[id]; }
    [[nodiscard]] const IdVector<Id, T>& values() const { return values_; }
    [[nodiscard]] std::size_t size() const { return values_.size(); }

private:
    std::map<T, Id> ids_;
    IdVector<Id, T> values_;
};

}  // namespace nerode
