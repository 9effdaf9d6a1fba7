/* JavaScript (ECMAScript 2022), in UTF-8. The scanner is a span.
 *
 * JS_LINE_END stands for line ends between two tokens, also those inside a comment. A parser notes
 * it and takes the next token, for the rules on semicolons.
 *
 * A slash is JS_SLASH or JS_SLASH_ASSIGN. A parser that expects a value there reads it again:
 *
 *     yyspan_rescan(&span);
 *     yyspan_push(&span, yy_in_REGULAR_EXPRESSION);
 *     kind = yyspan_next(&span);     // JS_REGEXP or JS_INVALID, and the condition is popped
 *
 * Only the reserved words have kinds. Others, such as let, async and of, are JS_NAME, and so is a
 * word that is spelled with an escape.
 */

%option span stack unicode bom nodefault newline="unicode" token-prefix="JS_"

%token INVALID "text that is not JavaScript"
%token LINE_END "the end of a line"
%token NAME "a name"
%token PRIVATE_NAME "a private name"
%token NUMBER "a number"
%token BIGINT "a BigInt"
%token STRING "a string"
%token REGEXP "a regular expression"
%token TEMPLATE "a template"
%token TEMPLATE_HEAD "the start of a template"
%token TEMPLATE_MIDDLE "the middle of a template"
%token TEMPLATE_TAIL "the end of a template"
%token HASHBANG "a line that starts with #!"

/* A template's ${ pushes SUBSTITUTION, and each { inside that pushes BRACES. */
%s SUBSTITUTION BRACES
%x REGULAR_EXPRESSION

BLANK               [\t\v\f\uFEFF\p{Zs}]
NEWLINE             [\n\r\u2028\u2029]
IN_LINE             [^\n\r\u2028\u2029]

/* A comment may be in another encoding. */
ANY                 (?s:.)|\p{Invalid}
REST_OF_LINE        ({IN_LINE}|\p{Invalid})*
OPEN_COMMENT        "/*"([^*]|\p{Invalid}|\*+([^*/]|\p{Invalid}))*
COMMENT             {OPEN_COMMENT}\*+"/"

HEX                 [0-9A-Fa-f]
CODE_POINT          u({HEX}{4}|"{"0*({HEX}{1,5}|10{HEX}{4})"}")
NAME_START          [\p{ID_Start}$_]|\\{CODE_POINT}
NAME_PART           [\p{ID_Continue}$\u200C\u200D]|\\{CODE_POINT}

DIGITS              [0-9](_?[0-9])*
DECIMAL             0|[1-9](_?[0-9])*
BASED_INTEGER       0[xX]{HEX}(_?{HEX})*|0[oO][0-7](_?[0-7])*|0[bB][01](_?[01])*
LEGACY_OCTAL        0[0-7]+
WHOLE_PART          {DECIMAL}|0[0-7]*[89][0-9]*
FLOAT               ({WHOLE_PART}(\.{DIGITS}?)?|\.{DIGITS})([eE][+-]?{DIGITS})?
NUMBER              {FLOAT}|{BASED_INTEGER}|{LEGACY_OCTAL}

ESCAPE              \\([^xu]|x{HEX}{2}|{CODE_POINT}|\r\n)
ANY_ESCAPE          \\({ANY}|\r\n)

/* Any escape may stand in a template, since a tagged one gets its text as it is written. */
TEMPLATE_TEXT       ([^`\\$]|\\(?s:.)|\$+([^`\\${]|\\(?s:.)))*\$*

IN_CLASS            {IN_LINE}{-}[\]\\]|\\{IN_LINE}
OPEN_REGEXP         "/"({IN_LINE}{-}[/\[\\]|\\{IN_LINE}|"["{IN_CLASS}*"]")*

%%

{BLANK}+                            ;
"//"{REST_OF_LINE}                  ;
{COMMENT}{&}{REST_OF_LINE}          ;
{COMMENT}                           => LINE_END
{NEWLINE}({NEWLINE}|{BLANK})*       => LINE_END
"#!"{REST_OF_LINE}                  => HASHBANG

await|break|case|catch|class|const|continue|debugger|default|delete|do|else    => keywords
enum|export|extends|false|finally|for|function|if|import|in|instanceof|new     => keywords
null|return|super|switch|this|throw|true|try|typeof|var|void|while|with|yield  => keywords

{NAME_START}{NAME_PART}*            => NAME
"#"{NAME_START}{NAME_PART}*         => PRIVATE_NAME

{NUMBER}                            => NUMBER
({DECIMAL}|{BASED_INTEGER})n        => BIGINT
{NUMBER}[0-9A-Za-z_$]+              => INVALID

'([^'\\\n\r]|{ESCAPE})*'            => STRING
\"([^"\\\n\r]|{ESCAPE})*\"          => STRING

`{TEMPLATE_TEXT}`                   => TEMPLATE
`{TEMPLATE_TEXT}"${"                => TEMPLATE_HEAD { yy_push_state(SUBSTITUTION); }
<SUBSTITUTION>{
    "}"{TEMPLATE_TEXT}"${"          => TEMPLATE_MIDDLE
    "}"{TEMPLATE_TEXT}`             => TEMPLATE_TAIL { yy_pop_state(); }
    "}"{TEMPLATE_TEXT}              => INVALID { yy_pop_state(); }
}
<SUBSTITUTION,BRACES>"{"            => LEFT_BRACE { yy_push_state(BRACES); }
<BRACES>"}"                         => RIGHT_BRACE { yy_pop_state(); }
<SUBSTITUTION,BRACES><<EOF>>        => INVALID { while (YY_START != INITIAL) yy_pop_state(); }

<REGULAR_EXPRESSION>{
    {OPEN_REGEXP}"/"[0-9A-Za-z_$]*  => REGEXP { yy_pop_state(); }
    {OPEN_REGEXP}|{ANY}             => INVALID { yy_pop_state(); }
}

"{"                                 => LEFT_BRACE
"}"                                 => RIGHT_BRACE
"("                                 => LEFT_PAREN
")"                                 => RIGHT_PAREN
"["                                 => LEFT_BRACKET
"]"                                 => RIGHT_BRACKET
"."                                 => DOT
"..."                               => ELLIPSIS
";"                                 => SEMICOLON
","                                 => COMMA
":"                                 => COLON
"=>"                                => ARROW
"?"                                 => QUESTION
"?."                                => QUESTION_DOT
"<"                                 => LESS
">"                                 => GREATER
"<="                                => LESS_EQUAL
">="                                => GREATER_EQUAL
"=="                                => EQUAL
"!="                                => NOT_EQUAL
"==="                               => STRICT_EQUAL
"!=="                               => STRICT_NOT_EQUAL
"+"                                 => PLUS
"-"                                 => MINUS
"*"                                 => STAR
"/"                                 => SLASH
"%"                                 => PERCENT
"**"                                => POWER
"++"                                => INCREMENT
"--"                                => DECREMENT
"<<"                                => SHIFT_LEFT
">>"                                => SHIFT_RIGHT
">>>"                               => UNSIGNED_SHIFT
"&"                                 => AMPERSAND
"|"                                 => BAR
"^"                                 => CARET
"!"                                 => NOT
"~"                                 => TILDE
"&&"                                => AND
"||"                                => OR
"??"                                => COALESCE
"="                                 => ASSIGN
"+="                                => PLUS_ASSIGN
"-="                                => MINUS_ASSIGN
"*="                                => STAR_ASSIGN
"/="                                => SLASH_ASSIGN
"%="                                => PERCENT_ASSIGN
"**="                               => POWER_ASSIGN
"<<="                               => SHIFT_LEFT_ASSIGN
">>="                               => SHIFT_RIGHT_ASSIGN
">>>="                              => UNSIGNED_SHIFT_ASSIGN
"&="                                => AMPERSAND_ASSIGN
"|="                                => BAR_ASSIGN
"^="                                => CARET_ASSIGN
"&&="                               => AND_ASSIGN
"||="                               => OR_ASSIGN
"??="                               => COALESCE_ASSIGN

    /* a?.5:1 is a condition and a number. */
"?"/"."[0-9]                        => QUESTION

    /* These win only where the closing mark is missing, or a string holds something wrong. */
'([^'\\\n\r]|\p{Invalid}|{ANY_ESCAPE})*'?       => INVALID
\"([^"\\\n\r]|\p{Invalid}|{ANY_ESCAPE})*\"?     => INVALID
`{TEMPLATE_TEXT}                                => INVALID
{OPEN_COMMENT}\**                               => INVALID
{ANY}                                           => INVALID
