#include <algorithm>

#include "batches.hpp"
#include "data.hpp"
#include "nerode/scanner.hpp"

namespace nerode {

/// Hides the width of the table. `unread` counts the tokens of the last batch that are not taken.
class detail::LexerState {
public:
    // NOLINTNEXTLINE(modernize-pass-by-value): a scanner has no move
    explicit LexerState(const Scanner& tables) : scanner{tables} {}
    virtual ~LexerState() = default;

    [[nodiscard]] virtual std::unique_ptr<LexerState> clone(std::size_t unread) const = 0;
    /// False at the end of the text.
    virtual bool fill(Batch& batch) = 0;
    [[nodiscard]] virtual Mode mode(std::size_t unread) const = 0;
    virtual void set_mode(Mode mode, std::size_t unread) = 0;

    const Scanner scanner;

protected:
    LexerState(const LexerState&) = default;
};

namespace {

template <class Table>
class TableState final : public detail::LexerState {
public:
    TableState(const Scanner& tables, const Table& table, std::string_view text)
        : LexerState{tables}, reader_{table, engine::Window::whole(text)} {}

    [[nodiscard]] std::unique_ptr<LexerState> clone(std::size_t unread) const override {
        auto copy = std::make_unique<TableState>(*this);
        copy->reader_.give_back(unread);
        return copy;
    }
    bool fill(detail::Batch& batch) override {
        most_ = std::min(2 * most_, BatchScanner<Table>::largest_batch);
        batch = reader_.batch(most_);
        return batch.size > 0;
    }
    [[nodiscard]] Mode mode(std::size_t unread) const override {
        return Mode{reader_.mode(unread)};
    }
    void set_mode(Mode mode, std::size_t unread) override {
        reader_.give_back(unread);
        reader_.set_mode(static_cast<std::uint32_t>(mode));
        most_ = 1;  // a parser that steers may well do so again at once
    }

private:
    BatchScanner<Table> reader_;
    std::size_t most_ = BatchScanner<Table>::largest_batch;
};

}  // namespace

void Scanner::run(std::string_view text, const detail::OnBatch& on_batch) const {
    with_tables(*this, [&](const auto& table) {
        BatchScanner{table, engine::Window::whole(text)}.template drain<Kind>(on_batch);
    });
}

Lexer::Lexer(const Scanner& scanner, std::string_view text)
    : state_{with_tables(
          scanner, [&]<class Table>(const Table& table) -> std::unique_ptr<detail::LexerState> {
              return std::make_unique<TableState<Table>>(scanner, table, text);
          })} {}

Lexer::Lexer(const Lexer& other) : state_{other.state_->clone(other.batch_.size - other.taken_)} {}

Lexer& Lexer::operator=(const Lexer& other) {
    if (this == &other) return *this;
    state_ = other.state_->clone(other.batch_.size - other.taken_);
    taken_ = batch_.size = 0;
    return *this;
}

Lexer::~Lexer() = default;

Mode Lexer::mode() const {
    return state_->mode(batch_.size - taken_);
}

void Lexer::set_mode(Mode mode) {
    static_cast<void>(data_of(state_->scanner).mode_id(mode));
    state_->set_mode(mode, batch_.size - taken_);
    taken_ = batch_.size = 0;
}

bool Lexer::refill() {
    taken_ = 0;
    return state_->fill(batch_);
}

}  // namespace nerode
