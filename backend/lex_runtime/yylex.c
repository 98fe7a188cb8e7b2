/* The scanner */

#if YY_OPTION_debug
static void yy_report(int yy_rule YY_LAST_PARAM) {
    YY_USE_STATE;
    if (!yy_flex_debug) return;
    if (yy_rule < YY_DEFAULT_RULE) {
        (fprintf)(stderr, "--accepting rule at line %ld (\"%s\")\n", (long)yy_rule_lines[yy_rule],
                  yytext);
    } else if (yy_rule == YY_DEFAULT_RULE) {
        (fprintf)(stderr, "--accepting default rule (\"%s\")\n", yytext);
    } else {
        (fprintf)(stderr, "--EOF (start condition %d)\n", YY_START);
    }
}

#endif
#if YY_OPTION_bol
static inline void yy_note_line_start(YY_SOLE_PARAM) {
    YY_USE_STATE;
    if (yyleng > 0) YY_AT_BOL() = yytext[yyleng - 1] == '\n';
}

#endif
/* Makes the match of a rule the token. */
static inline void yy_accept(int yy_rule YY_LAST_PARAM) {
    YY_USE_STATE;
    (void)yy_rule;
#if YY_OPTION_trailing
    if (yy_trailing_context_of[yy_rule]) {
        yy_give_back_tail(yy_trailing_contexts + 4 * (yy_trailing_context_of[yy_rule] - 1)
                                                         YY_LAST_ARG);
    }
#endif
#if YY_OPTION_yylineno
    if (yy_may_span_lines[yy_rule]) {
        yy_pass_lines(yy_count_lines(YY_G(yy_match), YY_G(yy_c_buf_p)) YY_LAST_ARG);
    }
#endif
    yy_end_token(YY_SOLE_ARG);
#if YY_OPTION_bol
    yy_note_line_start(YY_SOLE_ARG);
#endif
}

YY_DECL {
    YY_USE_STATE;
    int yy_act = YY_NO_RULE;
#if YY_OPTION_reentrant
#if YY_OPTION_bison_bridge
    yylval = yylval_param;
#endif
#if YY_OPTION_bison_locations
    yylloc = yylloc_param;
#endif
#else
#if YY_OPTION_bison_bridge
    YYSTYPE* yylval YY_MAY_BE_UNUSED = yylval_param;
#endif
#if YY_OPTION_bison_locations
    YYLTYPE* yylloc YY_MAY_BE_UNUSED = yylloc_param;
#endif
#endif

    if (!YY_G(yy_init)) {
        YY_G(yy_init) = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        yy_start_up(YY_SOLE_ARG);
    }

    {
#include "generated/prologue.h"

        for (;;) {
            yy_begin_token(YY_SOLE_ARG);
            yy_act = yy_longest_match(YY_SOLE_ARG);
#if YY_OPTION_reject
            if (0) {
                REJECT; /* in case no action does */
            yy_rejected:
                yy_take_back(YY_SOLE_ARG);
                yy_act = yy_next_choice(YY_SOLE_ARG);
            }
#endif
            if (yy_act != YY_NO_RULE) {
                yy_accept(yy_act YY_LAST_ARG);
            } else {
                yy_end_token(YY_SOLE_ARG);
                if (!yy_input_is_over(YY_SOLE_ARG)) continue;
                yy_act = YY_STATE_EOF(YY_START);
            }
#if YY_OPTION_debug
            yy_report(yy_act YY_LAST_ARG);
#endif

            switch (yy_act) {
#include "generated/actions.h"
                case YY_DEFAULT_RULE: /* any one byte */ YY_RULE_SETUP
#if YY_OPTION_default
                    ECHO;
#else
                    YY_FATAL_ERROR("flex scanner jammed");
#endif
                    YY_BREAK
#include "generated/plain_ends.h"
                default: break;
            }
        }
    }
}

/* Last, since the rules section may still define YY_INPUT. That sees few of our names here. */
static int yy_call_input(char* yy_input_place, int yy_input_room YY_LAST_PARAM) {
    YY_USE_STATE;
    int yy_input_result = 0;
    (void)yy_input_room;
    YY_INPUT(yy_input_place, yy_input_result, yy_input_room);
    return yy_input_result;
}
