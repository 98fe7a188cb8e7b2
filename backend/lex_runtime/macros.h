/* What the user's code may use. */

#include "generated/rule_count.h"
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(yyn_condition) (YY_END_OF_BUFFER + 1 + (yyn_condition))
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_SC_TO_UI(yyn_byte) ((YY_CHAR)(yyn_byte))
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

#define BEGIN YYN_G(yy_start) = 1 + 2 *
#define YY_START (YYN_G(yy_start) / 2)
#define YYSTATE YY_START

#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2
#define YY_CURRENT_BUFFER_LVALUE YYN_G(yy_buffer_stack)[YYN_G(yy_buffer_stack_top)]
#define YY_CURRENT_BUFFER (YYN_G(yy_buffer_stack) ? YY_CURRENT_BUFFER_LVALUE : NULL)
#define YY_NEW_FILE yyrestart(yyin YY_SCANNER_ARG)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER YY_SCANNER_ARG)
#define yy_new_buffer yy_create_buffer
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_set_bol(yyn_value) \
    { yyn_need_buffer(YY_SOLE_SELF)->yy_at_bol = (yyn_value) != 0; }
#define yy_set_interactive(yyn_value) \
    { yyn_need_buffer(YY_SOLE_SELF)->yy_is_interactive = (yyn_value); }

#define yyless(yyn_length) YYN_LESS((ptrdiff_t)(yyn_length))
#define YYN_LESS(yyn_length) yyn_less_of_text(yyn_length YY_LAST_SELF)
#if YY_OPTION_cxx
#define unput(yyn_byte) yyunput(yyn_byte, yytext)
#else
#define unput(yyn_byte) yyunput(yyn_byte, yytext YY_LAST_SELF)
#endif
#if YY_OPTION_yymore
#define yymore() (YYN_G(yy_more_flag) = 1)
#endif
#if YY_OPTION_reject
#define REJECT \
    { goto yyn_rejected; }
#endif

/* For an action that moves yy_bp or yy_cp, the two ends of its match, by hand. */
#define YY_DO_BEFORE_ACTION yyn_set_token(yy_bp, yy_cp YY_LAST_SELF);
#define YY_RESTORE_YY_MORE_OFFSET
#define YY_MORE_ADJ YYN_G(yy_more_len)
#if YY_OPTION_yylineno
#define YY_LESS_LINENO(yyn_length) \
    yylineno -= yyn_count_lines(yytext + (yyn_length), yytext + yyleng)
#define YY_LINENO_REWIND_TO(yyn_place) yylineno -= yyn_count_lines(yyn_place, yy_cp)
#else
#define YY_LESS_LINENO(yyn_length)
#define YY_LINENO_REWIND_TO(yyn_place)
#endif

static YY_BUFFER_STATE yyn_need_buffer(YY_SOLE_PARAM);
static void yyn_less_of_text(ptrdiff_t yyn_length YY_LAST_PARAM);
#if !YY_OPTION_cxx
static void yynoreturn yy_fatal_error(const char* yyn_message YY_LAST_PARAM);
static void yyensure_buffer_stack(YY_SOLE_PARAM);
static void yy_load_buffer_state(YY_SOLE_PARAM);
static void yy_init_buffer(YY_BUFFER_STATE yyn_buffer, FILE* yyn_file YY_LAST_PARAM);
#if YY_OPTION_unput
#ifndef YY_NO_UNPUT
#define YYN_UNPUT_IS_DECLARED
static void yyunput(int yyn_byte, char* yyn_text YY_LAST_PARAM);
#endif
#endif
#endif
