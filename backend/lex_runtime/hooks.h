/* What the definitions above may have chosen otherwise. */

#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#if YY_OPTION_cxx
#define YY_DECL int yyFlexLexer::yylex()
#else
#define YY_DECL int yylex(YY_LEX_PARAMS)
#endif
#endif

#ifndef YY_INPUT
#if YY_OPTION_cxx
#define YY_INPUT(yyn_place, yyn_result, yyn_most) \
    yyn_result = LexerInput(yyn_place, yyn_most); \
    if (yyn_result < 0) YY_FATAL_ERROR("input in flex scanner failed")
#else
#define YY_INPUT(yyn_place, yyn_result, yyn_most) \
    yyn_result = yyn_read_file(yyn_place, yyn_most YY_LAST_ARG)
#endif
#endif

#ifndef ECHO
#if YY_OPTION_cxx
#define ECHO LexerOutput(yytext, yyleng)
#else
#define ECHO                                            \
    do {                                                \
        if (fwrite(yytext, 1, (size_t)yyleng, yyout)) { \
        }                                               \
    } while (0)
#endif
#endif

#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#ifndef YY_FATAL_ERROR
#if YY_OPTION_cxx
#define YY_FATAL_ERROR(yyn_message) LexerError(yyn_message)
#else
#define YY_FATAL_ERROR(yyn_message) yy_fatal_error(yyn_message YY_LAST_ARG)
#endif
#endif

#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif

#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif

#ifndef YY_BREAK
#define YY_BREAK break;
#endif

/* The first statement lets an action start with a declaration. */
#define YY_RULE_SETUP \
    (void)0;          \
    YY_USER_ACTION

/* hook_calls.c runs three of them for the rest of the runtime. */
enum { YYN_OUT_OF_MEMORY, YYN_TEXT_TOO_LONG, YYN_STACK_UNDERFLOW };
#if !YY_OPTION_cxx
static void yyn_call_fatal_error(int yyn_cause YY_LAST_PARAM);
static int yyn_call_input(YY_SOLE_PARAM);
static int yyn_call_wrap(YY_SOLE_PARAM);
#endif
#if YY_OPTION_plain

#if YY_OPTION_stdinit
#ifdef __cplusplus
FILE* yyin = stdin;
FILE* yyout = stdout;
#else
FILE* yyin = NULL; /* stdin is no constant in C */
FILE* yyout = NULL;
#endif
#else
FILE* yyin = NULL;
FILE* yyout = NULL;
#endif
#if YY_OPTION_array
char yytext[YYLMAX];
#else
char* yytext;
#endif
int yyleng;
int yylineno = 1;
#if YY_OPTION_debug
int yy_flex_debug = 1;
#else
int yy_flex_debug = 0;
#endif
#endif
