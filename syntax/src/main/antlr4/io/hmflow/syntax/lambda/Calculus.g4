/*
 * The core calculus. Loops are greedy (see OneTokenPredictor), so the body of a binding form reaches
 * as far to the right as it can.
 */
grammar Calculus;

options {
    superClass = TermParser;
}

program     : body=term EOF ;

term        : operands+=sum (operators+=('==' | '<') operands+=sum)* ;

sum         : operands+=product (operators+=('+' | '-') operands+=product)* ;

product     : operands+=application (operators+='*' operands+=application)* ;

application : operands+=atom+ ;

atom
    : token=(NAME | NUMBER | 'True' | 'False')                                     # Leaf
    | (('\\' | 'λ') binder=NAME '.' | 'fun' binder=NAME '->') body=term            # Lambda
    | 'fix' binder=NAME '.' body=term                                              # Fix
    | 'let' (first=NAME | '(' first=NAME ',' second=NAME ')') ('=' | 'be') value=term
      'in' body=term                                                               # Let
    | 'if' condition=term 'then' whenTrue=term 'else' whenFalse=term               # If
    | '(' first=term (',' second=term)? ')'                                        # Parentheses
    ;

NAME        : LETTER (LETTER | [0-9'])* ;
NUMBER      : [0-9]+ ;
COMMENT     : '--' ~'\n'* -> skip ;
SPACE       : [ \t\n\f\u00A0]+ -> skip ;
INVALID     : . ;

// The letters of the Latin, Greek and Cyrillic alphabets, but for lambda.
fragment LETTER : [a-zA-Z_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0391-\u03BA\u03BC-\u03C9\u0400-\u04FF] ;
