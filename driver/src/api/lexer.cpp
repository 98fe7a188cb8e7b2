#include <new>

#include "api/steering.hpp"
#include "data.hpp"
#include "nerode/scanner.hpp"

namespace nerode {

/// A tokenizer, and the scanner whose tables it reads.
class detail::LexerState {
public:
    // NOLINTNEXTLINE(modernize-pass-by-value): a scanner has no move
    LexerState(const Scanner& tables, Steering& steering) : scanner{tables}, tokenizer{steering} {}
    LexerState(const LexerState&) = delete;
    virtual ~LexerState() = default;

    [[nodiscard]] virtual std::unique_ptr<LexerState> clone() const = 0;

    const Scanner scanner;
    Steering& tokenizer;
};

namespace {

template <class Table>
class TableState final : private SteeredTokenizer<Table>, public detail::LexerState {
public:
    TableState(const Scanner& tables, const Table& table, std::string_view text)
        : SteeredTokenizer<Table>{table, engine::Window::whole(text)}, LexerState{tables, *this} {}
    TableState(const TableState& other)
        : SteeredTokenizer<Table>{other}, LexerState{other.scanner, *this} {}

    [[nodiscard]] std::unique_ptr<LexerState> clone() const override {
        return std::make_unique<TableState>(*this);
    }
};

engine::Place& place_in(unsigned char* storage) {
    return *std::launder(reinterpret_cast<engine::Place*>(storage));
}

const engine::Place& place_in(const unsigned char* storage) {
    return *std::launder(reinterpret_cast<const engine::Place*>(storage));
}

}  // namespace

void Scanner::run(std::string_view text, const detail::OnBatch& on_batch) const {
    with_tables(*this, [&](const auto& table) {
        SteeredTokenizer{table, engine::Window::whole(text)}.drain(on_batch);
    });
}

Mark::Mark() {
    static_assert(sizeof(engine::Place) <= sizeof place_ && alignof(engine::Place) <= 8);
    new (place_) engine::Place{};
}

Mark::Mark(const Mark& other) : scanner_{other.scanner_} {
    new (place_) engine::Place{place_in(other.place_)};
}

Mark& Mark::operator=(const Mark& other) {
    if (this == &other) return *this;
    scanner_ = other.scanner_;
    place_in(place_) = place_in(other.place_);
    return *this;
}

Mark::~Mark() {
    place_in(place_).~Place();
}

Lexer::Lexer(const Scanner& scanner, std::string_view text)
    : state_{with_tables(
          scanner, [&]<class Table>(const Table& table) -> std::unique_ptr<detail::LexerState> {
              return std::make_unique<TableState<Table>>(scanner, table, text);
          })} {}

Lexer::Lexer(const Lexer& other) {
    *this = other;
}

Lexer& Lexer::operator=(const Lexer& other) {
    if (this == &other) return *this;
    state_ = other.state_->clone();
    state_->tokenizer.give_back(other.batch_.size - other.taken_);
    taken_ = batch_.size = 0;
    return *this;
}

Lexer::~Lexer() = default;

std::size_t Lexer::position() const {
    return state_->tokenizer.position(batch_.size - taken_);
}

void Lexer::seek(std::size_t offset) {
    steer().seek(offset);
}

Mode Lexer::mode() const {
    return state_->tokenizer.mode(batch_.size - taken_);
}

void Lexer::set_mode(Mode mode) {
    steer().set_mode(data_of(state_->scanner).mode_id(mode));
}

bool Lexer::push_mode(Mode mode) {
    return steer().push_mode(data_of(state_->scanner).mode_id(mode));
}

void Lexer::pop_mode() {
    steer().pop_mode();
}

std::size_t Lexer::depth() const {
    return state_->tokenizer.depth();
}

Mark Lexer::mark() const {
    Mark here;
    here.scanner_ = data_of(state_->scanner).serial;
    place_in(here.place_) = state_->tokenizer.place(batch_.size - taken_);
    return here;
}

void Lexer::reset(const Mark& mark) {
    if (mark.scanner_ != 0 && mark.scanner_ != data_of(state_->scanner).serial) {
        throw Error{Failure::input, "the mark is from a lexer of another scanner"};
    }
    steer().reset(place_in(mark.place_));
}

bool Lexer::refill() {
    batch_ = state_->tokenizer.batch();
    taken_ = 0;
    return batch_.size > 0;
}

std::optional<Token> Lexer::peek_past_batch() {
    return state_->tokenizer.peek();
}

detail::Steering& Lexer::steer() {
    state_->tokenizer.give_back(batch_.size - taken_);
    taken_ = batch_.size = 0;
    return state_->tokenizer;
}

}  // namespace nerode
