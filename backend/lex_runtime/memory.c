/* Memory */

/* Lengths are ints, as yyleng is. */
#define YY_LONGEST_TEXT 0x7fffffff

#if YY_OPTION_yyalloc
void* yyalloc(yy_size_t yy_size YY_SCANNER_PARAM) {
#if YY_OPTION_reentrant
    (void)yyscanner;
#endif
    return malloc(yy_size);
}

#endif
#if YY_OPTION_yyrealloc
void* yyrealloc(void* yy_block, yy_size_t yy_size YY_SCANNER_PARAM) {
#if YY_OPTION_reentrant
    (void)yyscanner;
#endif
    return realloc(yy_block, yy_size);
}

#endif
#if YY_OPTION_yyfree
void yyfree(void* yy_block YY_SCANNER_PARAM) {
#if YY_OPTION_reentrant
    (void)yyscanner;
#endif
    free(yy_block);
}

#endif
/* A new block, if there is no old one: the user's yyrealloc need not take NULL. */
static void* YY_OUT_OF_LINE yy_resize(void* yy_block, size_t yy_size YY_LAST_PARAM) {
    yy_block =
        yy_block ? yyrealloc(yy_block, yy_size YY_SCANNER_ARG) : yyalloc(yy_size YY_SCANNER_ARG);
    if (!yy_block) yy_call_fatal_error(YY_OUT_OF_MEMORY YY_LAST_ARG);
    return yy_block;
}

static void yy_release(void* yy_block YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_STATE_MAY_BE_UNUSED;
    if (yy_block) yyfree(yy_block YY_SCANNER_ARG);
}

/* Makes sure that an array has an item at yy_place. It doubles, so growing takes linear time. */
static YY_IN_LINE void yy_reserve(int** yy_items, int* yy_room, int yy_place YY_LAST_PARAM) {
    const size_t yy_count = 2 * (size_t)yy_place + YY_START_STACK_INCR + 1;
    if (yy_place < *yy_room) return;
    if (yy_count > YY_LONGEST_TEXT / 2) yy_call_fatal_error(YY_TEXT_TOO_LONG YY_LAST_ARG);
    *yy_items = (int*)yy_resize(*yy_items, yy_count * sizeof(int) YY_LAST_ARG);
    *yy_room = (int)yy_count;
}
