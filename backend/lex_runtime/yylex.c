/* The scanner */

#undef YYN_LESS
#define YYN_LESS(yyn_length) (void)(yy_cp = yyn_less_of_token(yyn_length YY_LAST_SELF))

YY_DECL {
    YY_USE_STATE;
    int yy_act = YYN_NO_RULE;
    char* yy_bp = NULL; /* the two ends of the match, for the actions */
    char* yy_cp = NULL;
#if YY_OPTION_reentrant
#if YY_OPTION_bison_bridge
    yylval = yylval_param;
#endif
#if YY_OPTION_bison_locations
    yylloc = yylloc_param;
#endif
#else
#if YY_OPTION_bison_bridge
    YYSTYPE* yylval = yylval_param;
#endif
#if YY_OPTION_bison_locations
    YYLTYPE* yylloc = yylloc_param;
    (void)yylloc;
#endif
#if YY_OPTION_bison_bridge
    (void)yylval;
#endif
#endif
    (void)yy_bp;
    (void)yy_cp;

    if (!YYN_G(yy_init)) {
        YYN_G(yy_init) = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        yyn_start_up(YY_SOLE_SELF);
    }

    {
#include "generated/prologue.h"

        for (;;) {
            yyn_begin_token(YY_SOLE_SELF);
            yy_act = yyn_longest_match(YY_SOLE_SELF);
#if YY_OPTION_reject
            if (0) {
                REJECT; /* in case no action does */
            yyn_rejected:
                yyn_take_back(YY_SOLE_SELF);
                yy_act = yyn_next_choice(YY_SOLE_SELF);
            }
#endif
            if (yy_act != YYN_NO_RULE) {
                yyn_take_match(yy_act YY_LAST_SELF);
            } else {
                yyn_end_token(YY_SOLE_SELF);
                if (!yyn_input_is_over(YY_SOLE_SELF)) continue;
                yy_act = YY_STATE_EOF(YY_START);
            }
            yy_bp = YYN_G(yyn_match);
            yy_cp = YYN_G(yy_c_buf_p);
#if YY_OPTION_debug
            yyn_report(yy_act YY_LAST_SELF);
#endif

            switch (yy_act) {
#include "generated/actions.h"
                case YYN_DEFAULT_RULE: /* any one byte */ YY_RULE_SETUP
#if YY_OPTION_default
                    ECHO;
#else
                    YY_FATAL_ERROR("flex scanner jammed");
#endif
                    YY_BREAK
                default: break;
#include "generated/plain_ends.h"
            }
        }
    }
}

#undef YYN_LESS
#define YYN_LESS(yyn_length) yyn_less_of_text(yyn_length YY_LAST_SELF)
