// The same calculator, with the same lexer, and a parser from Bison.

%require "3.2"
%language "c++"
%define api.value.type variant
%define api.token.constructor
%define parse.error verbose
%param {calc::Lexer& lexer}

%code requires {
#include "calc.hpp"
}

%code {
#include <cstdlib>
#include <iostream>
#include <iterator>

static yy::parser::symbol_type yylex(calc::Lexer& lexer);
}

%token END 0 "end of input" NEWLINE PLUS MINUS TIMES DIVIDE OPEN CLOSE
%token <double> NUMBER
%type <double> sum
%left PLUS MINUS
%left TIMES DIVIDE
%precedence NEGATE

%%

lines: line | lines NEWLINE line;

line: %empty | sum { std::cout << $1 << '\n'; };

sum: NUMBER                   { $$ = $1; }
   | sum PLUS sum             { $$ = $1 + $3; }
   | sum MINUS sum            { $$ = $1 - $3; }
   | sum TIMES sum            { $$ = $1 * $3; }
   | sum DIVIDE sum           { $$ = $1 / $3; }
   | MINUS sum %prec NEGATE   { $$ = -$2; }
   | OPEN sum CLOSE           { $$ = $2; }
   ;

%%

static yy::parser::symbol_type yylex(calc::Lexer& lexer) {
    using yy::parser;
    const auto token = lexer.next();
    switch (token->kind) {
        case calc::Kind::eof: return parser::make_END();
        case calc::Kind::number:
            return parser::make_NUMBER(std::strtod(std::string{token->text}.c_str(), nullptr));
        case calc::Kind::newline: return parser::make_NEWLINE();
        case calc::Kind::plus: return parser::make_PLUS();
        case calc::Kind::minus: return parser::make_MINUS();
        case calc::Kind::times: return parser::make_TIMES();
        case calc::Kind::divide: return parser::make_DIVIDE();
        case calc::Kind::open: return parser::make_OPEN();
        case calc::Kind::close: return parser::make_CLOSE();
        default: throw parser::syntax_error{"unexpected " + std::string{token->text}};
    }
}

void yy::parser::error(const std::string& message) {
    std::cerr << message << '\n';
}

int main() {
    const std::string text{std::istreambuf_iterator<char>{std::cin}, {}};
    calc::Lexer lexer{text};
    return yy::parser{lexer}.parse();
}
