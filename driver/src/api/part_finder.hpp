#pragma once

#include <memory>
#include <optional>
#include <string_view>

#include "nerode/backend/part_tables.hpp"
#include "nerode/frontend/parts.hpp"
#include "nerode/parts.hpp"
#include "nerode/rules.hpp"
#include "on_demand.hpp"

namespace nerode::detail {

/// Makes and checks the tables for parts when they are first needed, so that groups cost nothing
/// until then. Any number of threads can use it at once.
class PartFinder : public std::enable_shared_from_this<PartFinder> {
public:
    PartFinder(const Rules& rules, Capture capture, const Options& options);

    /// The finder of a scanner: none if its rules have no named group.
    [[nodiscard]] static std::shared_ptr<const PartFinder> by_name(const Rules& rules,
                                                                   const Options& options);
    /// The parts of a token where there is no finder.
    [[nodiscard]] static Parts no_parts(std::string_view token) { return {nullptr, token}; }

    [[nodiscard]] const PartTables& tables() const { return tables_.get(); }
    [[nodiscard]] Parts of_token(KindId kind, std::string_view token) const;
    /// Nothing unless the text matches by itself.
    [[nodiscard]] std::optional<Parts> of_whole_text(KindId kind, std::string_view text) const;

private:
    OnDemand<PartTables> tables_;
};

}  // namespace nerode::detail
