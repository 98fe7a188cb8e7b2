// The classes of a scanner with `%option c++`, for a system without flex. Part of nerode; it may be
// used for any purpose, with no conditions.
//
// The names, types and order of the members are flex's interface, so objects that were compiled
// with either header work together. For scanners with prefixes, include it once for each:
//
//     #undef yyFlexLexer
//     #define yyFlexLexer calcFlexLexer
//     #include <FlexLexer.h>

#ifndef __FLEX_LEXER_H
#define __FLEX_LEXER_H

#include <cstddef>
#include <iostream>

extern "C++" {

struct yy_buffer_state;
typedef int yy_state_type;

/// What all scanners share, whatever their prefix.
class FlexLexer {
public:
    virtual ~FlexLexer() {}

    virtual void yy_switch_to_buffer(yy_buffer_state*) = 0;
    virtual yy_buffer_state* yy_create_buffer(std::istream*, int) = 0;
    virtual yy_buffer_state* yy_create_buffer(std::istream&, int) = 0;
    virtual void yy_delete_buffer(yy_buffer_state*) = 0;
    virtual void yyrestart(std::istream*) = 0;
    virtual void yyrestart(std::istream&) = 0;
    /// Runs the actions until one returns.
    virtual int yylex() = 0;
    /// A null pointer keeps the stream that is in use.
    virtual void switch_streams(std::istream*, std::ostream*) = 0;
    virtual void switch_streams(std::istream&, std::ostream&) = 0;

    int yylex(std::istream* yyn_input, std::ostream* yyn_output = NULL) {
        switch_streams(yyn_input, yyn_output);
        return yylex();
    }
    int yylex(std::istream& yyn_input, std::ostream& yyn_output) {
        switch_streams(yyn_input, yyn_output);
        return yylex();
    }

    const char* YYText() const { return yytext; }
    int YYLeng() const { return yyleng; }
    /// Stays 1 without `%option yylineno`.
    int lineno() const { return yylineno; }
    /// Under `%option debug`, whether the scanner prints the rules that it takes.
    int debug() const { return yy_flex_debug; }
    void set_debug(int yyn_value) { yy_flex_debug = yyn_value; }

protected:
    char* yytext;
    int yyleng, yylineno, yy_flex_debug;
};
}

#endif

#if !defined(yyFlexLexerOnce) || defined(yyFlexLexer)
#define yyFlexLexerOnce

extern "C++" {

/// One scanner. The generated file defines its members.
class yyFlexLexer : public FlexLexer {
public:
    /// A null pointer stands for `std::cin` or `std::cout`.
    yyFlexLexer(std::istream* = NULL, std::ostream* = NULL);
    yyFlexLexer(std::istream&, std::ostream&);
    virtual ~yyFlexLexer();

    virtual int yylex();
    /// Is asked at the end of the input, and gives 0 if it has found more.
    virtual int yywrap();

    virtual void switch_streams(std::istream* = NULL, std::ostream* = NULL);
    virtual void switch_streams(std::istream&, std::ostream&);
    virtual void yyrestart(std::istream*);
    virtual void yyrestart(std::istream&);
    virtual yy_buffer_state* yy_create_buffer(std::istream*, int);
    virtual yy_buffer_state* yy_create_buffer(std::istream&, int);
    virtual void yy_switch_to_buffer(yy_buffer_state*);
    virtual void yy_delete_buffer(yy_buffer_state*);
    void yypush_buffer_state(yy_buffer_state*);
    void yypop_buffer_state();

protected:
    /// Gives the number of bytes that it has read: 0 at the end, or -1 on an error.
    virtual int LexerInput(char* yyn_place, int yyn_most);
    /// What `ECHO` calls.
    virtual void LexerOutput(const char* yyn_text, int yyn_size);
    /// Prints the message, and ends the program.
    virtual void LexerError(const char* yyn_message);

    // For actions.
    int yyinput();
    void yyunput(int, char*);
    void yy_push_state(int);
    void yy_pop_state();
    int yy_top_state();
    void yy_flush_buffer(yy_buffer_state*);
    void yy_init_buffer(yy_buffer_state*, std::istream&);
    void yy_load_buffer_state();
    void yyensure_buffer_stack();

    // For the generated code.
    int yy_get_next_buffer();
    yy_state_type yy_get_previous_state();
    yy_state_type yy_try_NUL_trans(yy_state_type);

    // The state, as in a scanner in C.
    int yy_start_stack_ptr, yy_start_stack_depth, *yy_start_stack;
    std::istream yyin;
    std::ostream yyout;
    char yy_hold_char;
    int yy_n_chars;
    char* yy_c_buf_p;
    int yy_init, yy_start, yy_did_buffer_switch_on_eof;
    std::size_t yy_buffer_stack_top, yy_buffer_stack_max;
    yy_buffer_state** yy_buffer_stack;

    // Working storage, which each generator uses in its own way.
    yy_state_type yy_last_accepting_state;
    char* yy_last_accepting_cpos;
    yy_state_type *yy_state_buf, *yy_state_ptr;
    char* yy_full_match;
    int *yy_full_state, yy_full_lp, yy_lp, yy_looking_for_trail_begin;
    int yy_more_flag, yy_more_len, yy_more_offset, yy_prev_more_offset;

private:
    void ctor_common();
};
}

#endif
