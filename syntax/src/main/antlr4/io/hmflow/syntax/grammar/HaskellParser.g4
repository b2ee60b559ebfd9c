/*
 * Haskell 2010 and the extensions that hmflow reads.
 *
 * Every decision is made on one token, and loops and options are greedy: see OneTokenPredictor. To
 * that end the grammar accepts more than Haskell, and the builders sort it out:
 *
 *  - a pattern, a left-hand side and a signature are all read as an expression;
 *  - a context, the head of a declaration and a data constructor are all read as a type;
 *  - operator chains are flat, since fixities are not known yet.
 *
 * No parse tree is built, so a builder sees only what has a label. ModuleReader strings together
 * header, open, topItem and end itself, so that it can resume after an error.
 */
parser grammar HaskellParser;

options {
    tokenVocab = HaskellTokens;
    superClass = LayoutParser;
}

// Modules

header      : 'module' moduleName=CONSTRUCTOR exports=entities? 'where' ;

end         : close EOF ;

entities    : '(' items+=entity? (',' items+=entity?)* ')' ;

entity      : 'module' moduleName=CONSTRUCTOR
            | namespace=('type' | 'pattern')? subject=name
              (parenthesis='(' members+=member? (',' members+=member?)* ')')?
            ;

member      : '..' | subject=name ;

name        : token=(VARIABLE | CONSTRUCTOR)
            | '(' token=(SYMBOL | '*' | '!') ')'
            ;

topItem
    : 'import' source=SOURCE_PRAGMA? {keyword(SAFE);} 'safe'?
      {keyword(QUALIFIED);} before='qualified'? packageName=LITERAL? moduleName=CONSTRUCTOR
      {keyword(QUALIFIED);} after='qualified'?
      {keyword(AS);} ('as' alias=CONSTRUCTOR)?
      {keyword(HIDING);} (hiding='hiding' listed=entities | listed=entities)?      # ImportItem
    | sort=('data' | 'newtype') {keyword(FAMILY);} head=type ('::' kind=type)?
      ( '=' constructors+=type ('|' constructors+=type)*
      | where='where' open signatures+=fields? (';' signatures+=fields?)* close
      )?
      clauses+=derivingClause*                                                     # DataItem
    | 'type' {keyword(FAMILY); keyword(ROLE);}
      (role='role' head=type | head=type ('=' body=type | '::' kind=type))         # TypeItem
    | 'class' head=type ('|' dependencies+=dependency (',' dependencies+=dependency)*)?
      ('where' body=declarations)?                                                 # ClassItem
    | head=instanceHead ('where' body=declarations)?                               # InstanceItem
    | 'deriving' how=strategy head=instanceHead                                    # DerivingItem
    | 'default' '(' (types+=type (',' types+=type)*)? ')'                          # DefaultItem
    | 'foreign' {keyword(EXPORT);} direction=('import' | 'export') convention=VARIABLE
      words+=foreignWord+ '::' signature=type                                      # ForeignItem
    | 'pattern' heads+=expression (',' heads+=expression)*
      (direction=('=' | '<-') meaning=expression ('where' builder=declarations)?)? # PatternItem
    | value=declaration                                                            # ValueItem
    ;

derivingClause : 'deriving' how=strategy classes=typeAtom {keyword(VIA);} ;

strategy    : {keyword(STOCK); keyword(ANYCLASS); keyword(VIA);}
              word=('stock' | 'anyclass' | 'newtype')?
            ;

dependency  : from+=VARIABLE* '->' to+=VARIABLE* ;

instanceHead : 'instance' overlap=OVERLAP_PRAGMA? head=type ;

// The safety, the entity string and the name: 'safe' and 'unsafe' are also possible names.
foreignWord : text=LITERAL | word=name ;

// Blocks

open        : '{' | LAYOUT_OPEN ;

close       : {closeImplicitBlock();} ('}' | LAYOUT_CLOSE) ;

declarations : open items+=declaration? (';' items+=declaration?)* close ;

alternatives : open items+=alternative? (';' items+=alternative?)* close ;

statements  : open items+=statement? (';' items+=statement?)* close ;

// Bindings

declaration : fixity=('infixl' | 'infixr' | 'infix') precedence=LITERAL?
              operators+=anyOperator (',' operators+=anyOperator)*
            | heads+=expression (',' heads+=expression)* value=definition?
            ;

definition  : ('=' body=expression | guarded+=guardedValue+) ('where' where=declarations)? ;

guardedValue : '|' guards+=statement (',' guards+=statement)* '=' body=expression ;

alternative : pattern=expression (arrow='->' body=expression | guarded+=guardedCase+)
              ('where' where=declarations)?
            ;

guardedCase : '|' guards+=statement (',' guards+=statement)* '->' body=expression ;

// A let statement is a let expression without 'in'.
statement   : first=expression ('<-' source=expression)? ;

// Expressions and patterns

expression  : first=operand links+=link* ('::' annotation=type)? ;

// Only a left section lacks its last operand.
link        : symbol=anyOperator right=operand? ;

operand     : minus='-'? atoms+=atom+ ;

anyOperator : token=(SYMBOL | '*' | '!' | '-')
            | '`' token=(VARIABLE | CONSTRUCTOR) '`'
            ;

// After an opening parenthesis a minus sign is negation.
sectionOperator
            : token=(SYMBOL | '*' | '!')
            | '`' token=(VARIABLE | CONSTRUCTOR) '`'
            ;

atom        : base=primary records+=braces* ;

primary
    : token=VARIABLE (at='@' aliased=atom)?                                        # Variable
    | token=(CONSTRUCTOR | LITERAL | '_')                                          # Leaf
    | mark=('~' | PREFIX_BANG) marked=atom                                         # Marked
    | PREFIX_AT argument=typeAtom                                                  # TypeArgument
    | '(' (symbol=sectionOperator right=expression? | first=component? rest+=slot*)
      ')'                                                                          # Parentheses
    | '[' ( elements+=component (',' elements+=component)*
            (dots='..' limit=expression? | '|' qualifiers+=statement (',' qualifiers+=statement)*)?
          )? ']'                                                                   # Brackets
    | '\\' (parameters+=atom+ '->' body=expression | LAMBDA_CASE cases=alternatives) # Lambda
    | 'let' bindings=declarations ('in' body=expression)?                          # Let
    | 'if' ( open branches+=guardedCase+ close
           | condition=expression ';'? 'then' whenTrue=expression ';'? 'else' whenFalse=expression
           )                                                                       # If
    | 'case' scrutinee=expression 'of' cases=alternatives                          # Case
    | 'do' block=statements                                                        # Do
    ;

// The arrow is that of a view pattern.
component   : value=expression ('->' viewed=component)? ;

slot        : ',' value=component? ;

braces      : '{' (items+=field (',' items+=field)*)? '}' ;

field       : '..' | label=name ('=' value=component)? ;

// Types

type        : {keyword(FORALL);}
              ( 'forall' binders+=binder* {keyword(DOT);} '.' body=type
              | operands+=typeOperand (operators+=typeOperator operands+=typeOperand)*
                (arrow=('->' | '=>') body=type)?
              )
            ;

binder      : variable=VARIABLE
            | '(' variable=VARIABLE '::' kind=type ')'
            | '{' variable=VARIABLE ('::' kind=type)? '}'
            ;

typeOperand : atoms+=typeAtom+ ;

typeOperator : token=(SYMBOL | '-')
            | '`' token=(VARIABLE | CONSTRUCTOR) '`'
            ;

typeAtom
    : token=(VARIABLE | CONSTRUCTOR | LITERAL | '_' | '*')                         # TypeLeaf
    | mark=('!' | PREFIX_BANG | '~') marked=typeAtom                               # MarkedType
    | '(' ( symbol=(SYMBOL | '->')
          | commas+=','+
          | components+=kindedType (',' components+=kindedType)*
          )? ')'                                                                   # TypeParentheses
    | '[' (elements+=kindedType (',' elements+=kindedType)*)? ']'                  # TypeBrackets
    | '{' (groups+=fields (',' groups+=fields)*)? '}'                              # RecordType
    ;

kindedType  : value=type ('::' kind=type)? ;

// Also the signature of constructors in GADT syntax.
fields      : names+=name (',' names+=name)* '::' signature=type ;
