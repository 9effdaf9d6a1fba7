"""Writes random programs that keep clear of flex's own faults.

What a spec's text names steers munch's choice of engine, so each program has only some features,
and its actions spell out only those.
"""
from random import Random

# The first programs take these shapes in turn, so that a few of them cover every feature.
SHAPES = (
    "input unput less buffers kept_text by_hand nul anchor",
    "reentrant own_input read_log more less edit pointer input unput buffers lineno end_text",
    "pipes read_log reject more less edit pointer buffers user_action anchor",
    "array batch own_input read_log more less edit input unput buffers lineno break end_text",
    "class read_log more less edit input unput buffers user_action break anchor",
    "cursor pipes read_log interactive less input unput buffers by_hand anchor",
)
FEATURES = sorted({feature for shape in SHAPES for feature in shape.split()})

# A program with the first feature has none of the others.
CONFLICTS = {
    "class": {"reentrant", "array", "cursor", "pipes", "by_hand", "interactive"},
    "array": {"pointer"},
    "read_log": {"nul"},  # flex reads after a NUL that ends a token, though nothing can follow it
    "reject": {"nul"},
}

OPTIONS = {"reentrant": "reentrant", "array": "array", "batch": "batch", "lineno": "yylineno",
           "class": 'c++ yyclass="Lexer"', "interactive": "always-interactive"}
HOOKS = {
    "user_action": "#define YY_USER_ACTION { static unsigned runs; "
                   "user_actions = user_actions * 3 + ++runs + (unsigned)yyleng; }",
    "break": "#define YY_BREAK { breaks++; break; }",
}

# Every program has the common patterns. Some of the others back up or have context.
COMMON = ["[a-z]+", "[0-9]+", '" "+', r"\n", "[=;(.#]"]
RARE = ["if", "abc", "a", "[a-z][a-z]", "==", '"..."', r"[0-9]+\.[0-9]+", r"[0-9]+e\+[0-9]",
        r'\"[^"\n~]*\"', r"\<[a-z\n]*>", '[a-z]+/"("', "[0-9]+$", "[A-Z][a-z]*", r"[ \n]+"]
CONDITIONS = ["INITIAL", "SHARED", "APART"]

EDIT = """if (below(2)) { char *byte = yytext + below(yyleng); if (*byte != '\\n') *byte = 'b'; }"""
MOVE_POINTER = """if (yyleng > 1 && !memchr(yytext, '\\n', yyleng) && below(2)) {
            puts("yytext++"); yytext++; yyleng--; }"""
MOVE_CURSOR = """if (!had_more) {
            char *cursor = @yy_c_buf_p;
            *cursor = @yy_hold_char;
            if (below(2) || !is_in_memory())
                cursor -= below(yyleng);
            else
                for (int left = below(30); left > 0 && *cursor && *cursor != LAST_BYTE; left--)
                    cursor++;
            printf("cursor moves by %d\\n", (int)(cursor - @yy_c_buf_p));
            @yy_c_buf_p = cursor; @yy_hold_char = *cursor; *cursor = 0;
            is_text_stale = 1; }"""
LESS = """{ int kept = below(yyleng + 1); yyless(kept); log_text("yyless", yytext, yyleng); }"""
MORE = """{ puts("yymore"); is_after_more = is_text_stale = 1; yymore(); }"""
REJECT = """{ puts("reject"); is_after_more = had_more; REJECT; }"""


def choose_features(number, random):
    if number < len(SHAPES):
        return set(SHAPES[number].split())
    features = {feature for feature in FEATURES
                if random.random() < (0.25 if feature in ("class", "array", "reject") else 0.5)}
    for feature, others in CONFLICTS.items():
        if feature in features:
            features -= others
    return features


class Program:
    def __init__(self, number, without=()):
        self.number = number
        self.random = Random(number)
        self.features = choose_features(number, self.random) - set(without)
        self.patterns = self.random.sample(RARE, 7) + COMMON
        if {"array", "more"} <= self.features:
            # flex then loses the prefix of a token that has trailing context.
            self.patterns = [pattern.replace('/"("', '"("').replace("$", ";")
                             for pattern in self.patterns]
        if "anchor" in self.features:
            self.patterns.insert(0, "^#[a-z]*")
        self.spec = "\n".join([*self.declarations(), "%%", *self.rules(), "%%",
                               '#include "caller.h"', ""])

    def declarations(self):
        yield from (f"%option {OPTIONS[name]}" for name in sorted(self.features & OPTIONS.keys()))
        yield from ("%s SHARED", "%x APART", "%{", f"#define CONDITION_COUNT {len(CONDITIONS)}")
        yield from (f"#define WITH_{name.upper()} {int(name in self.features)}"
                    for name in FEATURES)
        yield '#include "program.h"'
        yield from (HOOKS[name] for name in sorted(self.features & HOOKS.keys()))
        yield "%}"

    def operations(self, pattern):
        """Statements, of which a busy action may run one."""
        has = self.features.__contains__
        tamper = " ".join([EDIT] * has("edit") + [MOVE_POINTER] * has("pointer"))
        # With %array, flex keeps the wrong bytes when a token that has a prefix is given back.
        if_whole = "if (!had_more) " * has("array")
        yield "BEGIN(below(4) ? INITIAL : below(CONDITION_COUNT));"
        if has("less"):
            yield f"{if_whole}{{ {tamper} {LESS} }}"
        if has("more"):
            yield f"{tamper} {MORE}"
        if has("more") and has("less"):
            yield f"{if_whole}{{ {LESS} {MORE} }}"
        # flex counts a rejected newline twice.
        if has("reject") and r"\n" not in pattern:
            yield f"{if_whole}{{ {tamper} {REJECT} }}"
        if has("input"):
            yield "take_input();"
        if has("input") and has("more") and not has("array"):
            yield f"if (take_input_for_more()) {MORE}"
        if has("unput"):
            yield "push_back();"
        if has("cursor"):
            yield MOVE_CURSOR.replace("@", "yyg->" * has("reentrant"))
        if has("buffers"):
            yield "change_buffers();"

    def busy_action(self, pattern, kind):
        operations = list(self.operations(pattern))
        cases = "".join(f"    case {place}:\n        {operation}\n        break;\n"
                        for place, operation in enumerate(operations))
        ending = self.random.choice(["", f"return {kind};", f"if (below(2)) return {kind};"])
        return f"""{{
    int had_more = is_after_more;
    is_after_more = is_text_stale = 0;
    log_text("rule {kind}", yytext, yyleng);
    switch (takes_chance() ? (int)below({len(operations)}) : -1) {{
{cases}    }}
    is_text_stale |= had_more;
    {ending}
}}"""

    def rules(self):
        random, patterns = self.random, self.patterns
        busy = {random.choice(COMMON[:2]), *random.sample(patterns, 3)}
        for kind, pattern in enumerate(patterns, start=1):
            scope = "<*>" if pattern in COMMON else random.choice(
                ["", "", "", "<SHARED>", "<INITIAL,APART>"])
            light = [f"return {kind};"] * 5 + [";"] * 2 + [f"{{ BEGIN(INITIAL); return {kind}; }}"]
            action = (self.busy_action(pattern, kind) if pattern in busy
                      else ";" if pattern == '" "+' else random.choice(light))
            yield f"{scope}{pattern}  {action}"
        yield "<*>~  return LAST_TOKEN;"
        yield """<<EOF>>  {
    if (WITH_END_TEXT && !is_after_more)
        printf("<<EOF>>, first byte %d\\n", yytext[0]);
    if (below(2) || !leave_ended_buffer())
        yyterminate();
}"""
