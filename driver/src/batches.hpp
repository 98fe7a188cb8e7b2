// The engine's scanner and finder, made to give the batches of the public interface.
#pragma once

#include <array>

#include "nerode/detail.hpp"
#include "nerode/engine/search.hpp"

namespace nerode {

[[nodiscard]] inline detail::Batch with_kinds(const engine::Batch& batch,
                                              const std::uint32_t* kinds) {
    return {batch.text, batch.first, batch.begins, batch.ends, kinds, batch.extra, batch.size};
}

template <class Table>
class BatchScanner : public engine::Scanner<Table> {
public:
    static constexpr std::size_t largest_batch = 512;

    BatchScanner(const Table& table, const engine::Window& text, std::uint32_t mode = 0)
        : engine::Scanner<Table>{table, text} {
        this->set_mode(mode);
        kinds_[0] = 0;  // copying a wholly unset array draws a warning
    }

    detail::Batch batch(std::size_t most = largest_batch) {
        return with_kinds(this->next_batch(kinds_.data(), most), kinds_.data());
    }

    /// For a `Feeder`, which then passes on batches.
    template <class Kind, class OnBatch>
    void drain(OnBatch& on_batch) {
        for (detail::Batch next = batch(); next.size > 0; next = batch()) on_batch(next);
    }

private:
    std::array<std::uint32_t, largest_batch> kinds_;
};

template <class Table>
class BatchFinder : public engine::Finder<Table> {
public:
    using engine::Finder<Table>::Finder;

    template <class Kind, class OnBatch>
    void drain(OnBatch& on_batch) {
        while (const auto match = this->template next<std::uint32_t>()) {
            on_batch(with_kinds(engine::Batch::of_one(match->text, match->offset), &match->kind));
        }
    }
};

}  // namespace nerode
