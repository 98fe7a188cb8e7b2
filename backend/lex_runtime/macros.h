/* What the user's code may use. */

#include "generated/rule_count.h"
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(yy_condition) (YY_END_OF_BUFFER + 1 + (yy_condition))
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_SC_TO_UI(yy_byte) ((YY_CHAR)(yy_byte))
#if YY_OPTION_stdinit
#define YY_STDINIT
#endif
#if !YY_OPTION_yywrap
#define YY_SKIP_YYWRAP
#endif
#if !YY_OPTION_input
#define YY_NO_INPUT 1
#endif
#if !YY_OPTION_unistd
#define YY_NO_UNISTD_H 1
#endif
#include "generated/yyclass.h"

#define BEGIN YY_G(yy_start) = 1 + 2 *
#define YY_START (YY_G(yy_start) / 2)
#define YYSTATE YY_START

#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2
#define YY_CURRENT_BUFFER_LVALUE YY_G(yy_buffer_stack)[YY_G(yy_buffer_stack_top)]
#define YY_CURRENT_BUFFER (YY_G(yy_buffer_stack) ? YY_CURRENT_BUFFER_LVALUE : NULL)
#define YY_NEW_FILE yyrestart(yyin YY_SCANNER_ARG)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER YY_SCANNER_ARG)
#define yy_new_buffer yy_create_buffer
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_set_bol(yy_value) \
    { yy_need_buffer(YY_SOLE_SELF)->yy_at_bol = (yy_value) != 0; }
#define yy_set_interactive(yy_value) \
    { yy_need_buffer(YY_SOLE_SELF)->yy_is_interactive = (yy_value); }

#define yyless(yy_length) YY_LESS((ptrdiff_t)(yy_length))
#define YY_LESS(yy_length) yy_less_of_text(yy_length YY_LAST_SELF)
#if YY_OPTION_cxx
#define unput(yy_byte) yyunput(yy_byte, yytext)
#else
#define unput(yy_byte) yyunput(yy_byte, yytext YY_LAST_SELF)
#endif
#if YY_OPTION_yymore
#define yymore() (YY_G(yy_more_flag) = 1)
#endif
#if YY_OPTION_reject
#define REJECT \
    { goto yy_rejected; }
#endif

/* For an action that moves yy_bp or yy_cp, the two ends of its match, by hand. */
#define YY_DO_BEFORE_ACTION yy_set_token(yy_bp, yy_cp YY_LAST_SELF);
#define YY_RESTORE_YY_MORE_OFFSET
#define YY_MORE_ADJ YY_G(yy_more_len)
#if YY_OPTION_yylineno
#define YY_LESS_LINENO(yy_length) yylineno -= yy_count_lines(yytext + (yy_length), yytext + yyleng)
#define YY_LINENO_REWIND_TO(yy_place) yylineno -= yy_count_lines(yy_place, yy_cp)
#else
#define YY_LESS_LINENO(yy_length)
#define YY_LINENO_REWIND_TO(yy_place)
#endif

static YY_BUFFER_STATE yy_need_buffer(YY_SOLE_PARAM);
static void yy_less_of_text(ptrdiff_t yy_length YY_LAST_PARAM);
#if !YY_OPTION_cxx
static void yynoreturn yy_fatal_error(const char* yy_message YY_LAST_PARAM);
static void yyensure_buffer_stack(YY_SOLE_PARAM);
static void yy_load_buffer_state(YY_SOLE_PARAM);
static void yy_init_buffer(YY_BUFFER_STATE yy_buffer, FILE* yy_file YY_LAST_PARAM);
#if YY_OPTION_unput
#ifndef YY_NO_UNPUT
#define YY_UNPUT_IS_DECLARED
static void yyunput(int yy_byte, char* yy_text YY_LAST_PARAM);
#endif
#endif
#endif
