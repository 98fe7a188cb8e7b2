/* The members of the C++ class. From here on, code runs inside the class. */

#undef yytext
#undef yyleng
#undef yylineno
#undef yy_flex_debug
#undef yyin
#undef yyout
#undef YYN_G
#define YYN_G(yyn_name) yyn_name
#ifdef __clang__
#pragma clang diagnostic pop
#endif

yyFlexLexer::yyFlexLexer(std::istream& yyn_input, std::ostream& yyn_output)
    : yyin(yyn_input.rdbuf()), yyout(yyn_output.rdbuf()) {
    ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream* yyn_input, std::ostream* yyn_output)
    : yyin(yyn_input ? yyn_input->rdbuf() : std::cin.rdbuf()),
      yyout(yyn_output ? yyn_output->rdbuf() : std::cout.rdbuf()) {
    ctor_common();
}

void yyFlexLexer::ctor_common() {
    yytext = yyn_match = yy_c_buf_p = NULL;
    yy_hold_char = '\0';
    yylineno = 1;
    yyleng = yy_flex_debug = yy_init = yy_start = yy_more_flag = yy_more_len = 0;
    yy_buffer_stack = NULL;
    yy_buffer_stack_top = yy_buffer_stack_max = 0;
    yy_n_chars = yy_did_buffer_switch_on_eof = 0;
    yy_start_stack = yyn_rows_passed = yyn_head_ends = NULL;
    yy_start_stack_ptr = yy_start_stack_depth = yyn_rows_passed_room = yyn_head_ends_room = 0;
    yyn_tried_length = yyn_tried_rule = yyn_token_length = 0;
}

yyFlexLexer::~yyFlexLexer() {
    yyn_release_all(this);
}

int yyFlexLexer::LexerInput(char* yyn_place, int yyn_most) {
#ifdef YY_INTERACTIVE
    yyn_most = 1; /* so it never waits for more than the token needs */
#endif
    if (!yyin.good()) return 0;
    yyin.read(yyn_place, yyn_most);
    return yyin.bad() ? -1 : static_cast<int>(yyin.gcount());
}

void yyFlexLexer::LexerOutput(const char* yyn_text, int yyn_size) {
    yyout.write(yyn_text, yyn_size);
}

void yyFlexLexer::LexerError(const char* yyn_message) {
    std::cerr << yyn_message << '\n' << std::flush;
    exit(YY_EXIT_FAILURE);
}
#if !YY_OPTION_yywrap

int(yyFlexLexer::yywrap)() {
    return 1;
}
#endif
#if YY_OPTION_yyclass

int(yyFlexLexer::yylex)() {
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}
#endif

void yyFlexLexer::switch_streams(std::istream& yyn_input, std::ostream& yyn_output) {
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(yy_create_buffer(yyn_input, YY_BUF_SIZE));
    yyout.rdbuf(yyn_output.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream* yyn_input, std::ostream* yyn_output) {
    switch_streams(yyn_input ? *yyn_input : yyin, yyn_output ? *yyn_output : yyout);
}

void yyFlexLexer::yyrestart(std::istream& yyn_input) {
    ::yyrestart(yyn_input.rdbuf(), this);
}

void yyFlexLexer::yyrestart(std::istream* yyn_input) {
    yyrestart(yyn_input ? *yyn_input : yyin);
}

yy_buffer_state* yyFlexLexer::yy_create_buffer(std::istream& yyn_input, int yyn_size) {
    return ::yy_create_buffer(yyn_input.rdbuf(), yyn_size, this);
}

yy_buffer_state* yyFlexLexer::yy_create_buffer(std::istream* yyn_input, int yyn_size) {
    return yy_create_buffer(*yyn_input, yyn_size);
}

void yyFlexLexer::yy_switch_to_buffer(yy_buffer_state* yyn_buffer) {
    ::yy_switch_to_buffer(yyn_buffer, this);
}

void yyFlexLexer::yy_delete_buffer(yy_buffer_state* yyn_buffer) {
    ::yy_delete_buffer(yyn_buffer, this);
}

void yyFlexLexer::yy_flush_buffer(yy_buffer_state* yyn_buffer) {
    ::yy_flush_buffer(yyn_buffer, this);
}

void yyFlexLexer::yy_init_buffer(yy_buffer_state* yyn_buffer, std::istream& yyn_input) {
    ::yy_init_buffer(yyn_buffer, yyn_input.rdbuf(), this);
}

void yyFlexLexer::yypush_buffer_state(yy_buffer_state* yyn_buffer) {
    ::yypush_buffer_state(yyn_buffer, this);
}

void yyFlexLexer::yypop_buffer_state() {
    ::yypop_buffer_state(this);
}

void yyFlexLexer::yy_load_buffer_state() {
    ::yy_load_buffer_state(this);
}

void yyFlexLexer::yyensure_buffer_stack() {
    ::yyensure_buffer_stack(this);
}

void yyFlexLexer::yy_push_state(int yyn_next) {
    ::yy_push_state(yyn_next, this);
}

void yyFlexLexer::yy_pop_state() {
    ::yy_pop_state(this);
}

int yyFlexLexer::yy_top_state() {
    return ::yy_top_state(this);
}

#ifndef YY_NO_UNPUT
void yyFlexLexer::yyunput(int yyn_byte, char* yyn_text) {
    ::yyunput(yyn_byte, yyn_text, this);
}
#endif

#ifndef YY_NO_INPUT
int yyFlexLexer::yyinput() {
    return ::yyinput(this);
}
#endif
