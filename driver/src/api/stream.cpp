#include "batches.hpp"
#include "data.hpp"
#include "nerode/engine/feeder.hpp"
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
};

namespace {

template <class BatchReader>
class ReaderFeed final : public detail::Feed {
public:
    /// `settings` are what the reader takes after its window.
    template <class... Settings>
    ReaderFeed(const StreamOptions& options, const typename BatchReader::TableType& table,
               Settings... settings)
        : counts_lines_{options.count_lines}, feeder_{table, settings...} {}

    void feed(std::string_view piece, const detail::OnBatch& on_batch) override {
        // A portion at a time, so that lines are counted while the feeder still holds their text.
        for (std::size_t at = 0; at < piece.size(); at += feeder_.portion) {
            feeder_.template feed<Kind>(piece.substr(at, feeder_.portion), on_batch);
            if (counts_lines_) locate(feeder_.needed());
        }
    }
    void finish(const detail::OnBatch& on_batch) override {
        feeder_.template finish<Kind>(on_batch);
    }

    std::optional<Location> locate(std::size_t offset) override {
        if (offset < lines_.offset() || offset > feeder_.first() + feeder_.held().size()) {
            return std::nullopt;
        }
        lines_.pass(
            feeder_.held().substr(lines_.offset() - feeder_.first(), offset - lines_.offset()));
        return Location{lines_.location().line, lines_.location().column};
    }

private:
    bool counts_lines_;
    engine::Feeder<BatchReader> feeder_;
    engine::LineCounter lines_;
};

std::unique_ptr<detail::Feed> new_feed(const Scanner& scanner, const StreamOptions& options) {
    return with_tables(
        scanner, [&]<class Table>(const Table& table) -> std::unique_ptr<detail::Feed> {
            if (options.search) {
                return std::make_unique<ReaderFeed<BatchFinder<Table>>>(options, table);
            }
            return std::make_unique<ReaderFeed<BatchScanner<Table>>>(
                options, table, static_cast<std::uint32_t>(options.mode));
        });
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

void Stream::run(std::optional<std::string_view> piece, const detail::OnBatch& on_batch) {
    if (!feed_) feed_ = new_feed(scanner_, options_);
    try {
        piece ? feed_->feed(*piece, on_batch) : feed_->finish(on_batch);
    } catch (...) {
        feed_.reset();
        throw;
    }
    if (!piece) feed_.reset();
}

}  // namespace nerode
