#include <utility>

#include "api/steering.hpp"
#include "data.hpp"
#include "nerode/engine/feeder.hpp"
#include "nerode/engine/filter.hpp"
#include "nerode/engine/lines.hpp"
#include "nerode/scanner.hpp"

namespace nerode {

/// One input of a stream. It hides the width of the table, and whether it scans or searches.
class detail::Feed {
public:
    virtual ~Feed() = default;

    virtual void feed(std::string_view piece, const OnBatch& on_batch) = 0;
    virtual void finish(const OnBatch& on_batch) = 0;
    /// Nothing for an offset below an earlier one, or past the text so far.
    virtual std::optional<Location> locate(std::size_t offset) = 0;
    /// The present mode, if it was pushed.
    virtual std::optional<UnclosedMode> pushed_mode() = 0;

    Steering* tokenizer = nullptr;  ///< A search has none.
};

namespace {

template <class Table>
class BatchFinder : public engine::Finder<Table, engine::Filter> {
public:
    BatchFinder(const Table& table, const engine::Window& text, const engine::FilterTables& filter)
        : engine::Finder<Table, engine::Filter>{table, text, 0, engine::best_kernels(), filter} {}

    void drain(const detail::OnBatch& on_batch) {
        while (const auto match = this->template next<std::uint32_t>()) {
            on_batch(detail::Batch::of_one(match->text, match->offset, &match->kind));
        }
    }
};

template <class Reader>
class ReaderFeed final : public detail::Feed {
public:
    template <class... Tables>
    explicit ReaderFeed(const StreamOptions& options, const Tables&... tables)
        : counts_lines_{options.count_lines}, feeder_{tables...} {
        if constexpr (std::is_base_of_v<detail::Steering, Reader>) {
            tokenizer = &feeder_.reader();
            tokenizer->set_mode(static_cast<ModeId>(options.mode));
            feeder_.reader().log_pushes(push_offsets_);
        }
    }

    void feed(std::string_view piece, const detail::OnBatch& on_batch) override {
        // A portion at a time, so that lines are counted while the feeder still holds their text.
        for (std::size_t at = 0; at < piece.size(); at += feeder_.portion) {
            feeder_.feed(piece.substr(at, feeder_.portion),
                         [&](Reader& reader) { reader.drain(on_batch); });
            if (counts_lines_) locate(feeder_.needed());
        }
    }
    void finish(const detail::OnBatch& on_batch) override {
        feeder_.finish([&](Reader& reader) { reader.drain(on_batch); });
    }

    std::optional<Location> locate(std::size_t offset) override {
        if (offset < lines_.offset() || offset > feeder_.first() + feeder_.held().size()) {
            return std::nullopt;
        }
        locate_pushes_before(offset);
        return count_to(offset);
    }

    std::optional<UnclosedMode> pushed_mode() override {
        if (depth() == 0) return std::nullopt;
        UnclosedMode pushed{tokenizer->mode(0), push_offsets_[depth() - 1]};
        if (counts_lines_) {
            locate_pushes_before(SIZE_MAX);
            pushed.location = push_locations_[depth() - 1];
        }
        return pushed;
    }

private:
    [[nodiscard]] std::size_t depth() const {
        return tokenizer == nullptr ? 0 : tokenizer->depth();
    }

    Location count_to(std::size_t offset) {
        lines_.pass(
            feeder_.held().substr(lines_.offset() - feeder_.first(), offset - lines_.offset()));
        return {lines_.location().line, lines_.location().column};
    }

    /// The count of lines never goes back, so it stops at each push on its way. The offsets ascend,
    /// and those behind the count have been located.
    void locate_pushes_before(std::size_t offset) {
        if (push_offsets_.empty() || push_offsets_.back() < lines_.offset()) return;
        push_locations_.resize(push_offsets_.size());
        for (auto push = std::ranges::lower_bound(push_offsets_, lines_.offset());
             push != push_offsets_.end() && *push < offset; ++push) {
            push_locations_[static_cast<std::size_t>(push - push_offsets_.begin())] =
                count_to(*push);
        }
    }

    bool counts_lines_;
    engine::Feeder<Reader> feeder_;
    engine::LineCounter lines_;
    std::vector<std::size_t> push_offsets_;  // by depth
    std::vector<Location> push_locations_;
};

std::unique_ptr<detail::Feed> new_feed(const Scanner& scanner, const StreamOptions& options) {
    return with_tables(
        scanner, [&]<class Table>(const Table& table) -> std::unique_ptr<detail::Feed> {
            if (options.search) {
                return std::make_unique<ReaderFeed<BatchFinder<Table>>>(
                    options, table, data_of(scanner).filter.get().tables);
            }
            return std::make_unique<ReaderFeed<SteeredTokenizer<Table>>>(options, table);
        });
}

bool has_end_rule(const Scanner& scanner, Mode mode) {
    const auto& actions = data_of(scanner).lexer.lexicon.end_actions;
    return !actions.empty() && actions[static_cast<ModeId>(mode)] != ActionId::none;
}

}  // namespace

Stream::Stream(const Scanner& scanner, const StreamOptions& options)
    : scanner_{scanner}, options_{options} {
    static_cast<void>(data_of(scanner).mode_id(options.mode));
}

Stream::Stream(Stream&& other) noexcept = default;
Stream& Stream::operator=(Stream&& other) noexcept = default;
Stream::~Stream() = default;

Location Stream::location(const Token& token) {
    const auto found = options_.count_lines && feed_ ? feed_->locate(token.offset) : std::nullopt;
    if (found) return *found;
    throw Error{Failure::input, "the stream has no location for this token",
                "set count_lines in its options, and ask during on_token"};
}

Mode Stream::mode() const {
    if (options_.search) return Mode::initial;
    return feed_ ? feed_->tokenizer->mode(unread_) : options_.mode;
}

std::size_t Stream::depth() const {
    return feed_ && !options_.search ? feed_->tokenizer->depth() : 0;
}

void Stream::set_mode(Mode mode) {
    const ModeId id = data_of(scanner_).mode_id(mode);
    steer().set_mode(id);
}

bool Stream::push_mode(Mode mode) {
    const ModeId id = data_of(scanner_).mode_id(mode);
    return steer().push_mode(id);
}

void Stream::pop_mode() {
    steer().pop_mode();
}

detail::Steering& Stream::steer() {
    if (options_.search) throw Error{Failure::input, "a search is always in the initial mode"};
    if (!feed_) feed_ = new_feed(scanner_, options_);
    feed_->tokenizer->give_back(std::exchange(unread_, 0));
    return *feed_->tokenizer;
}

void Stream::run(std::optional<std::string_view> piece, const detail::OnBatch& on_batch) {
    if (!feed_) feed_ = new_feed(scanner_, options_);
    unclosed_.reset();
    try {
        piece ? feed_->feed(*piece, on_batch) : feed_->finish(on_batch);
    } catch (...) {
        feed_.reset();
        unread_ = 0;
        throw;
    }
    if (piece) return;
    const auto pushed = feed_->pushed_mode();
    if (pushed && !has_end_rule(scanner_, pushed->mode)) unclosed_ = pushed;
    feed_.reset();
}

}  // namespace nerode
