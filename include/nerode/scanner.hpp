// Lexers that are compiled at run time. They give the tokens of generated code, through the same
// interfaces: a `Scanner` stands where that has its namespace.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "nerode/automaton.hpp"
#include "nerode/detail.hpp"
#include "nerode/options.hpp"
#include "nerode/parts.hpp"
#include "nerode/rules.hpp"

namespace nerode {

/// The names of the rules count from 0, in order of first appearance. Then comes "error".
enum class Kind : std::uint32_t {};
/// The other modes follow in order.
enum class Mode : std::uint32_t { initial };

struct Token {
    Kind kind{};
    std::string_view text;   ///< A view of the input, and valid as long as that is.
    std::size_t offset = 0;  ///< In bytes, from the start of the input.
};

/// Both count from 1. The column counts UTF-8 characters, and only `\n` ends a line.
struct Location {
    std::size_t line = 1;
    std::size_t column = 1;
};

namespace detail {

inline Token token_at(const Batch& batch, std::size_t i) {
    const std::size_t begin = batch.begins[i];
    return {static_cast<Kind>(batch.kinds[i]),
            {batch.text + begin, batch.ends[i] + batch.extra - begin},
            batch.offset + begin};
}

/// The batch is a copy, which no callback can change, and so stays in registers.
template <class OnToken>
void pass_on(const Batch batch, OnToken& on_token) {
    for (std::size_t i = 0; i != batch.size; ++i) on_token(token_at(batch, i));
}

}  // namespace detail

/// The tables of a lexer. They never change, copies share them, and any number of threads can use
/// them at once. A kind or a mode beyond its last is an `Error`.
class Scanner : public detail::Handle<detail::ScannerData> {
public:
    using Handle::Handle;
    explicit Scanner(const Rules& rules, const Options& options = {});
    /// An automaton with no tokens gives the one kind "match".
    explicit Scanner(const Automaton& automaton, const Options& options = {});

    /// These throw if there is no such name.
    [[nodiscard]] Kind kind(std::string_view name) const;
    [[nodiscard]] Mode mode(std::string_view name) const;
    [[nodiscard]] std::string_view name(Kind kind) const;
    [[nodiscard]] std::string_view name(Mode mode) const;
    /// The kind of text that no rule takes, which is the last.
    [[nodiscard]] Kind error_kind() const;
    /// Whether the rules speak of characters, and not of bytes.
    [[nodiscard]] bool reads_utf8() const;

    /// Calls `on_token(Token)` for each token.
    template <class OnToken>
    void scan(std::string_view text, OnToken&& on_token) const {
        run(text, [&](const detail::Batch& batch) { detail::pass_on(batch, on_token); });
    }

    /// Whether the whole text is one token, so never for "".
    [[nodiscard]] bool matches(std::string_view text) const;
    /// The same, but a rule may also match "".
    [[nodiscard]] bool accepts(std::string_view text) const;
    /// The lines that `nerode match` prints, each without its `\n`: those that it `accepts`, less a
    /// final `\r`. This is much faster than asking about each.
    [[nodiscard]] std::vector<std::string_view> accepted_lines(std::string_view text) const;

    /// The leftmost-longest match of the initial mode's rules that starts at `from` or later.
    /// It may be empty. What a `skip` rule matches is passed over.
    [[nodiscard]] std::optional<Token> find(std::string_view text, std::size_t from = 0) const;
    /// All the matches that do not overlap, in time linear in the text, which a loop over `find`
    /// cannot promise. An empty match never touches the match before it.
    [[nodiscard]] std::vector<Token> find_all(std::string_view text) const;

    /// What the named groups of its rule took from a token. The first call makes the tables for
    /// that, and can reach a limit as compiling can.
    [[nodiscard]] Parts parts(const Token& token) const;

    /// What `nerode gen` warns of, such as a rule that can never win. Only the constructor that
    /// takes `Rules` looks for these, and only under `Options::find_faults`.
    [[nodiscard]] std::vector<Finding> faults() const;
    [[nodiscard]] Statistics statistics() const;

private:
    void run(std::string_view text, const detail::OnBatch& on_batch) const;
};

struct EmitOptions {
    /// May be nested: "my::json". If empty, the stem of `source_name` made safe, or "scanner".
    std::string name_space{};
    /// The file of the rules, for the comment at the top.
    std::string source_name{};
    /// The file that the header is for. Without a `source_name`, its stem gives the namespace.
    std::string header_name{};
    /// Reads the text back, and compares it with the tables.
    bool verify = true;
    /// Hears what `nerode gen` notes, such as a namespace that had to differ from the stem.
    std::function<void(const Diagnostic&)> on_note{};
};

/// The last stage: the self-contained C++ header that `nerode gen` writes.
[[nodiscard]] std::string emit(const Scanner& scanner, const EmitOptions& options = {});

struct HeaderAndSource {
    std::string header;
    std::string source;
};

/// The same with the large tables in a source file, as under `nerode gen --source`.
[[nodiscard]] HeaderAndSource emit_with_source(const Scanner& scanner,
                                               const EmitOptions& options = {});

/// The namespace that is nearest to a file's stem: "my-lang" gives "my_lang", and "log" "log_".
[[nodiscard]] std::string namespace_for(std::string_view stem);

/// A position of a `Lexer`, with its mode and its stack. The default is the start of the text.
class Mark {
public:
    Mark();
    Mark(const Mark& other);
    Mark& operator=(const Mark& other);
    ~Mark();

private:
    friend class Lexer;

    std::uint64_t scanner_ = 0;  // a serial number, or 0 for the default
    alignas(8) unsigned char place_[64];
};

/// Hands out the tokens of a text: `for (Token token : lexer)` or `lexer.next()`. It can be copied,
/// to come back to a place. Each thread needs its own.
class Lexer {
public:
    class Iterator;

    /// The text must outlive the lexer and its tokens. The scanner need not.
    Lexer(const Scanner& scanner, std::string_view text);
    template <class Allocator>
    Lexer(const Scanner&,
          const std::basic_string<char, std::char_traits<char>, Allocator>&&) = delete;
    Lexer(const Lexer& other);
    Lexer& operator=(const Lexer& other);
    ~Lexer();

    /// Nothing at the end of the text.
    std::optional<Token> next() {
        if (taken_ == batch_.size && !refill()) return std::nullopt;
        return detail::token_at(batch_, taken_++);
    }
    /// What `next` would give.
    std::optional<Token> peek() {
        if (taken_ == batch_.size) return peek_past_batch();
        return detail::token_at(batch_, taken_);
    }
    Iterator begin();
    static Iterator end();

    /// The offset after the last token, or the one last set.
    [[nodiscard]] std::size_t position() const;
    /// Goes on at `offset`, or at the end if that is past it. Modes stay.
    void seek(std::size_t offset);

    /// The mode after the last token.
    [[nodiscard]] Mode mode() const;
    /// Reads what follows the last token in `mode`, as `goto` does.
    void set_mode(Mode mode);
    /// As `push` does. False, with no change, if the stack is full.
    bool push_mode(Mode mode);
    /// As `pop` does.
    void pop_mode();
    /// How many modes the stack holds.
    [[nodiscard]] std::size_t depth() const;

    [[nodiscard]] Mark mark() const;
    /// Goes back, or ahead, to a mark. One from a longer text may stand for the end of this one.
    /// One from another scanner is an `Error`.
    void reset(const Mark& mark);

private:
    bool refill();
    std::optional<Token> peek_past_batch();
    /// Gives the rest of the batch back.
    detail::Steering& steer();

    std::unique_ptr<detail::LexerState> state_;
    detail::Batch batch_;
    std::size_t taken_ = 0;
};

class Lexer::Iterator {
public:
    using iterator_category = std::input_iterator_tag;
    using value_type = Token;
    using difference_type = std::ptrdiff_t;
    using pointer = const Token*;
    using reference = const Token&;

    Iterator() = default;
    explicit Iterator(Lexer& lexer) : lexer_{&lexer} { ++*this; }

    reference operator*() const { return token_; }
    pointer operator->() const { return &token_; }
    Iterator& operator++() {
        if (lexer_->taken_ != lexer_->batch_.size || lexer_->refill()) {
            token_ = detail::token_at(lexer_->batch_, lexer_->taken_++);
        } else {
            lexer_ = nullptr;
        }
        return *this;
    }
    Iterator operator++(int) {
        const Iterator old = *this;
        ++*this;
        return old;
    }
    bool operator==(const Iterator& other) const { return lexer_ == other.lexer_; }
    bool operator!=(const Iterator& other) const { return lexer_ != other.lexer_; }

private:
    Lexer* lexer_ = nullptr;
    Token token_;
};

inline Lexer::Iterator Lexer::begin() {
    return Iterator{*this};
}

inline Lexer::Iterator Lexer::end() {
    return {};
}

struct StreamOptions {
    /// Gives the matches of `find`, one after another, and not tokens.
    bool search = false;
    /// Lets `location` be asked.
    bool count_lines = false;
    /// Where scanning starts. A search is always in the initial mode.
    Mode mode = Mode::initial;
};

/// A mode that was pushed and never left.
struct UnclosedMode {
    Mode mode{};
    std::size_t offset = 0;  ///< Of the token that pushed it, or where `push_mode` was called.
    Location location{};     ///< Of that offset, if the stream counts lines.
};

/// Takes input in pieces, cut anywhere, and holds only what is unfinished. It cannot be copied.
/// Each thread needs its own.
class Stream {
public:
    explicit Stream(const Scanner& scanner, const StreamOptions& options = {});
    Stream(Stream&& other) noexcept;
    Stream& operator=(Stream&& other) noexcept;
    ~Stream();

    /// Calls `on_token(Token)` for each token that is now certain. Its text is valid during that
    /// call. If that throws, the stream forgets its input and is ready for another.
    template <class OnToken>
    void feed(std::string_view piece, OnToken&& on_token) {
        run(piece, [&](const detail::Batch& batch) { pass_on(batch, on_token); });
    }
    /// Ends the input, and makes the stream ready for another.
    template <class OnToken>
    void finish(OnToken&& on_token) {
        run(std::nullopt, [&](const detail::Batch& batch) { pass_on(batch, on_token); });
    }

    /// Where the token starts that `on_token` has been given. Throws without `count_lines`, and for
    /// a token before the last that was asked about.
    [[nodiscard]] Location location(const Token& token);

    /// As those of `Lexer`. They may be called from `on_token`. A search has no modes to change.
    [[nodiscard]] Mode mode() const;
    [[nodiscard]] std::size_t depth() const;
    void set_mode(Mode mode);
    bool push_mode(Mode mode);
    void pop_mode();

    /// After `finish`: the pushed mode in which the input ended, unless that has an `end` rule.
    [[nodiscard]] std::optional<UnclosedMode> unclosed_mode() const { return unclosed_; }

private:
    /// A change of mode gives the rest of the batch back, and so ends the loop.
    template <class OnToken>
    void pass_on(const detail::Batch batch, OnToken& on_token) {
        unread_ = batch.size;
        for (std::size_t i = 0; unread_ != 0; ++i) {
            unread_ = batch.size - i - 1;
            on_token(detail::token_at(batch, i));
        }
    }
    detail::Steering& steer();
    void run(std::optional<std::string_view> piece, const detail::OnBatch& on_batch);

    Scanner scanner_;
    StreamOptions options_;
    std::unique_ptr<detail::Feed> feed_;
    std::size_t unread_ = 0;  // of the batch that is being passed on
    std::optional<UnclosedMode> unclosed_;
};

/// Turns offsets into locations, in any order. It reads the text once, and only as far as it is
/// asked. The text must outlive it, and each thread needs its own.
class Lines {
public:
    explicit Lines(std::string_view text);
    template <class Allocator>
    Lines(const std::basic_string<char, std::char_traits<char>, Allocator>&&) = delete;
    Lines(const Lines& other);
    Lines& operator=(const Lines& other);
    ~Lines();

    /// An offset past the end counts as the end.
    [[nodiscard]] Location at(std::size_t offset) const;
    /// A line without its `\n` or `\r\n`. Empty if the text has no such line.
    [[nodiscard]] std::string_view text(std::size_t line) const;

private:
    std::unique_ptr<detail::LineIndex> index_;
};

}  // namespace nerode
