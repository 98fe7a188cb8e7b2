/* Memory */

/* Lengths are ints, as yyleng is. */
#define YYN_LONGEST_TEXT 0x7fffffff

#if YY_OPTION_yyalloc
void* yyalloc(yy_size_t yyn_size YY_SCANNER_PARAM) {
#if YY_OPTION_reentrant
    (void)yyscanner;
#endif
    return malloc(yyn_size);
}

#endif
#if YY_OPTION_yyrealloc
void* yyrealloc(void* yyn_block, yy_size_t yyn_size YY_SCANNER_PARAM) {
#if YY_OPTION_reentrant
    (void)yyscanner;
#endif
    return realloc(yyn_block, yyn_size);
}

#endif
#if YY_OPTION_yyfree
void yyfree(void* yyn_block YY_SCANNER_PARAM) {
#if YY_OPTION_reentrant
    (void)yyscanner;
#endif
    free(yyn_block);
}

#endif
/* A new block, if there is no old one: the user's yyrealloc need not take NULL. */
static void* YYN_OUT_OF_LINE yyn_resize(void* yyn_block, size_t yyn_size YY_LAST_PARAM) {
    yyn_block = yyn_block ? yyrealloc(yyn_block, yyn_size YY_SCANNER_ARG)
                          : yyalloc(yyn_size YY_SCANNER_ARG);
    if (!yyn_block) yyn_call_fatal_error(YYN_OUT_OF_MEMORY YY_LAST_ARG);
    return yyn_block;
}

static void yyn_release(void* yyn_block YY_LAST_PARAM) {
    YY_USE_STATE;
    YY_STATE_MAY_BE_UNUSED;
    if (yyn_block) yyfree(yyn_block YY_SCANNER_ARG);
}

/* Makes sure that an array has an item at yyn_place. It doubles, so growing takes linear time. */
static YYN_IN_LINE void yyn_reserve(int** yyn_items, int* yyn_room, int yyn_place YY_LAST_PARAM) {
    const size_t yyn_count = 2 * (size_t)yyn_place + YY_START_STACK_INCR + 1;
    if (yyn_place < *yyn_room) return;
    if (yyn_count > YYN_LONGEST_TEXT / 2) yyn_call_fatal_error(YYN_TEXT_TOO_LONG YY_LAST_ARG);
    *yyn_items = (int*)yyn_resize(*yyn_items, yyn_count * sizeof(int) YY_LAST_ARG);
    *yyn_room = (int)yyn_count;
}
