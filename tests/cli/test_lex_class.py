"""Scanners with `%option c++`, with flex as the oracle."""

from harness import ROOT
from lex_harness import LEX, SANITIZERS, WARNINGS, LexCase

OWN_HEADER = f"-I{ROOT}/backend/lex_runtime/include"

EVERY_MEMBER = r"""%option c++ noyywrap yylineno yyclass="Mine" prefix="my"
%{
#include <sstream>
struct Mine : yyFlexLexer {
    explicit Mine(std::istream& in) : yyFlexLexer(in, std::cout), inner("in\nner"), last("last") {}
    int yylex() override;
    int yywrap() override { return wraps++ == 0 ? yyrestart(last), 0 : 1; }
    using yyFlexLexer::yyrestart;
    void yyrestart(std::istream& in) override { putchar('R'); yyFlexLexer::yyrestart(in); }
    void yy_delete_buffer(yy_buffer_state* old) override {
        putchar('D');
        yyFlexLexer::yy_delete_buffer(old);
    }
    int LexerInput(char* to, int most) override {
        ++reads;
        return yyFlexLexer::LexerInput(to, most);
    }
    void LexerOutput(const char* text, int size) override { printf("(%.*s)", size, text); }
    void LexerError(const char* message) override { throw message; }
    void put_back(char byte) { unput(byte); }

    std::istringstream inner, last;
    int wraps = 0, reads = 0;
};
%}
%x OTHER
%%
^#          printf("start %d", lineno());
more        yymore();
less\n+     { yyless(4); ECHO; }
a+/b+c      { ECHO; REJECT; }
skip        printf("%c", yyinput());
put         put_back('!');
\(          yy_push_state(OTHER);
<OTHER>.    { printf("%d", yy_top_state()); yy_pop_state(); }
\)          yy_pop_state();
include     yypush_buffer_state(yy_create_buffer(inner, 100));
ner         yypop_buffer_state();
[0-9]+      return YYLeng();
\n          ECHO;
%%
int main() try {
    std::string rest;
    Mine lexer(std::cin);
    FlexLexer& any = lexer;
    for (int length; (length = any.yylex()) != 0;) {
        printf("[%s %d]", any.YYText(), lexer.reads);
        if (length == 3 && std::getline(std::cin, rest)) printf("{%s}", rest.c_str());
    }
} catch (const char* message) {
    puts(message);
}
"""

TWO_SCANNERS = r"""
#include <sstream>
#define yyFlexLexer aFlexLexer
#include <FlexLexer.h>
#undef yyFlexLexer
#include "b.h"
int aFlexLexer::yywrap() { return yyout << "wrap", 1; }
int bFlexLexer::yywrap() { return 1; }
int main() {
    std::istringstream first("ab"), second("bab");
    std::ostringstream out;
    aFlexLexer a(&first, &out);
    bFlexLexer b;
    FlexLexer* const both[] = {&a, &b, &a, &b};
    for (FlexLexer* each : both) std::cout << each->yylex();
    a.switch_streams(&second);
    std::cout << a.yylex() << both[1]->yylex(second, out) << out.str();
}
"""


class Class(LexCase):
    def test_every_member_does_what_it_does_in_flex(self):
        texts = "#moreless\n\n#aabc skip?put(x include 12 123 the rest\n4", ")"
        theirs = self.build(EVERY_MEMBER, tool="flex", compiler=["g++", "-w"])
        ours = self.build(EVERY_MEMBER, compiler=["g++", *WARNINGS, *SANITIZERS])
        for text in texts:
            self.assertEqual(self.outcome(ours, text=text), self.outcome(theirs, text=text))
        self.assertIn("underflow", self.outcome(ours, text=")")[1])

    def test_scanners_share_a_program_whichever_header_and_generator_each_has(self):
        self.write("a.l", '%option c++ prefix="a"\n%%\na return 1;\n')
        self.write("b.l", '%option batch header-file="b.h"\n%%\nb return 2;\n')
        self.write("main.cc", TWO_SCANNERS)
        printed = []
        for tool, header in ("flex", "-I."), (LEX, OWN_HEADER):
            self.run_program(tool, "a.l")
            self.run_program(tool, "-+", "-Pb", "b.l")
            if tool == "flex":
                self.run_program("g++", OWN_HEADER, "-c", "main.cc")
            self.run_program("g++", header, "lex.a.cc", "lex.b.cc", "main.o")
            printed.append(self.run_program("./a.out", text="xb").out)
        self.assertEqual(printed, 2 * ["1x20012bwrapb"])
