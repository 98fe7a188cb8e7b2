#include "nerode/engine/lines.hpp"

#include "nerode/scanner.hpp"

namespace nerode {

class detail::LineIndex : public engine::Lines {
public:
    using engine::Lines::Lines;
};

Lines::Lines(std::string_view text) : index_{std::make_unique<detail::LineIndex>(text)} {}

Lines::Lines(const Lines& other) : index_{std::make_unique<detail::LineIndex>(*other.index_)} {}

Lines& Lines::operator=(const Lines& other) {
    if (this != &other) *index_ = *other.index_;
    return *this;
}

Lines::~Lines() = default;

Location Lines::at(std::size_t offset) const {
    const auto [line, column] = index_->at(offset);
    return {line, column};
}

std::string_view Lines::text(std::size_t line) const {
    return index_->text(line);
}

}  // namespace nerode
