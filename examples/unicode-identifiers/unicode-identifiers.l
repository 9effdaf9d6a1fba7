/* Finds names and numbers in any script.
 *
 * With %option unicode, the spec and the input are UTF-8, and a dot or a class matches one code
 * point, however many bytes it has. %option main adds a program that prints the tokens.
 */
%option unicode main

/* Unicode's default identifier (UAX #31), with a leading underscore as in Python and Rust. */
IDENTIFIER          [\p{XID_Start}_]\p{XID_Continue}*

%%

    /* Caseless matching knows every script: this is also ΕΆΝ and Εάν. */
(?i:εάν)            => IF
{IDENTIFIER}        => NAME
\p{Nd}+             => NUMBER
\p{White_Space}+    ;
.                   => SYMBOL

    /* A byte that is not part of valid UTF-8 matches nothing else, not even the dot. */
\p{Invalid}         => INVALID
