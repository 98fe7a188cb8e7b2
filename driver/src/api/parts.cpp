#include "nerode/parts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "data.hpp"
#include "nerode/engine/part_text.hpp"
#include "nerode/engine/parts.hpp"
#include "nerode/text/suggest.hpp"
#include "part_finder.hpp"

namespace nerode {

using detail::PartFinder;

PartFinder::PartFinder(const Rules& rules, Capture capture, const Options& options)
    : tables_{[rules, capture, kept = without_callbacks(options)] {
          return Pipeline{kept}.to_parts(data_of(rules).set, capture);
      }} {}

std::shared_ptr<const PartFinder> PartFinder::by_name(const Rules& rules, const Options& options) {
    if (!may_have_named_group(data_of(rules).set)) return nullptr;
    return std::make_shared<const PartFinder>(rules, Capture::by_name, options);
}

Parts PartFinder::of_token(KindId kind, std::string_view token) const {
    Parts parts{shared_from_this(), token};
    const auto found = tables().automata.find(kind);
    if (found == tables().automata.end()) return parts;
    std::string copy;
    if (tables().is_lenient) token = copy = engine::with_invalid_bytes_alike(token);
    std::visit([&](const auto& each) { find_parts(each.view(), token, parts.slots_.data()); },
               found->second);
    return parts;
}

std::optional<Parts> PartFinder::of_whole_text(KindId kind, std::string_view text) const {
    Parts parts{shared_from_this(), text};
    std::string copy;
    if (tables().is_lenient) text = copy = engine::with_invalid_bytes_alike(text);
    const auto matches = [&](const auto& each) {
        return match_parts(each.view(), text, {}, parts.slots_.data());
    };
    if (!std::visit(matches, tables().automata.at(kind))) return std::nullopt;
    return parts;
}

Parts::Parts(std::shared_ptr<const PartFinder> finder, std::string_view text)
    : finder_{std::move(finder)},
      text_{text},
      slots_(finder_ ? 2 * finder_->tables().part_count : 0, engine::no_position) {}

const std::vector<std::string>& Parts::names() const {
    static const std::vector<std::string> none;
    return finder_ ? finder_->tables().names : none;
}

std::optional<std::string_view> Parts::operator[](std::string_view name) const {
    const std::vector<std::string>& known = names();
    const auto found = std::ranges::find(known, name);
    if (found == known.end()) {
        throw Error{Failure::input, fmt::format("no group is named {}", cite(name)),
                    suggest(name, known)};
    }
    return engine::part_of(text_, slots_.data(), static_cast<std::size_t>(found - known.begin()));
}

std::optional<std::string_view> Parts::operator[](std::size_t number) const {
    if (number == 0) return text_;
    if (number > slots_.size() / 2 - names().size()) {
        throw Error{Failure::input, fmt::format("no group has the number {}", number),
                    "the groups of a Regex count from 1; those of a Scanner have only names"};
    }
    return engine::part_of(text_, slots_.data(), names().size() + number - 1);
}

Parts Scanner::parts(const Token& token) const {
    const auto& finder = data_of(*this).parts;
    if (!finder) return PartFinder::no_parts(token.text);
    return finder->of_token(static_cast<KindId>(token.kind), token.text);
}

}  // namespace nerode
