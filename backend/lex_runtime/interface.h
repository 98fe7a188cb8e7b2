#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define FLEX_BETA
#if YY_OPTION_lex_compat
#define YY_FLEX_LEX_COMPAT
#endif
#if YY_OPTION_debug
#define FLEX_DEBUG
#endif

#include <errno.h>
#include <inttypes.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#if YY_OPTION_cxx

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
#endif

#define yyconst const
#ifndef yynoreturn
#if defined(__GNUC__)
#define yynoreturn __attribute__((__noreturn__))
#else
#define yynoreturn
#endif
#endif

#ifndef FLEXINT_H
#define FLEXINT_H
typedef int8_t flex_int8_t;
typedef uint8_t flex_uint8_t;
typedef int16_t flex_int16_t;
typedef uint16_t flex_uint16_t;
typedef int32_t flex_int32_t;
typedef uint32_t flex_uint32_t;
#endif

#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif

#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state* YY_BUFFER_STATE;
#endif

#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
/* Two NUL bytes follow the text of a buffer, so the fast loop needs no test for its end. The order
 * of the fields is fixed, since a program may also hold scanners and headers from flex. */
struct yy_buffer_state {
    YY_FILE yy_input_file;
    char* yy_ch_buf;
    char* yy_buf_pos; /* where to go on, while another buffer is the current one */
    int yy_buf_size;  /* without those two */
    int yy_n_chars;
    int yy_is_our_buffer;
    int yy_is_interactive; /* it is read a line at a time */
    int yy_at_bol;
    int yy_bs_lineno;
    int yy_bs_column;
    int yy_fill_buffer; /* it has a file, and is no string */
    int yy_buffer_status;
};
#endif

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif
#if YY_OPTION_reentrant

#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void* yyscan_t;
#endif
#endif

void* yyalloc(yy_size_t yyn_size YY_SCANNER_PARAM);
void* yyrealloc(void* yyn_block, yy_size_t yyn_size YY_SCANNER_PARAM);
void yyfree(void* yyn_block YY_SCANNER_PARAM);

#if YY_OPTION_cxx
#if YY_OPTION_byte_at_a_time
#define YY_INTERACTIVE

#endif
#ifdef __has_include
#if __has_include(<FlexLexer.h>)
#include <FlexLexer.h>
#else
#include <nerode/flex/FlexLexer.h>
#endif
#else
#include <FlexLexer.h>
#endif
#else
#if YY_OPTION_plain
extern FILE* yyin;
extern FILE* yyout;
#if YY_OPTION_array
extern char yytext[];
#else
extern char* yytext;
#endif
extern int yyleng;
extern int yylineno;
extern int yy_flex_debug;

#endif
void yyrestart(FILE* yyn_file YY_LAST_PARAM);
YY_BUFFER_STATE yy_create_buffer(FILE* yyn_file, int yyn_size YY_LAST_PARAM);
void yy_delete_buffer(YY_BUFFER_STATE yyn_buffer YY_LAST_PARAM);
void yy_flush_buffer(YY_BUFFER_STATE yyn_buffer YY_LAST_PARAM);
void yy_switch_to_buffer(YY_BUFFER_STATE yyn_buffer YY_LAST_PARAM);
void yypush_buffer_state(YY_BUFFER_STATE yyn_buffer YY_LAST_PARAM);
void yypop_buffer_state(YY_SOLE_PARAM);
YY_BUFFER_STATE yy_scan_buffer(char* yyn_text, yy_size_t yyn_size YY_LAST_PARAM);
YY_BUFFER_STATE yy_scan_bytes(const char* yyn_text, int yyn_size YY_LAST_PARAM);
YY_BUFFER_STATE yy_scan_string(const char* yyn_text YY_LAST_PARAM);
#endif
