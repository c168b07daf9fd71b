"""Arrays and strings in a driver's source. What each holds is one of the other layouts.

lexing takes out the comments, brackets nests the tokens, literals and entries give the values, arrays finds the
arrays, and candidates makes grids of them.
"""

import re

MAX_SOURCE_BYTES = 2_000_000

_DIRECTIVE = re.compile(r"(?m)^[ \t]*#[ \t]*(include[ \t]*[<\"]|define[ \t]+\w|ifn?def[ \t]+\w|endif\b|pragma[ \t])")
_STATEMENT = re.compile(
    r"""[\w\]>)][ \t]*+(:?=|<-)\s{0,80}+[^\n=]{0,40}?[\[{("'`] # an array or a string is assigned
    | [\w\]][ \t]*+=[ \t]*+(0[xXb]|B[01])                      # or a long number
    | \][ \t]*+=[ \t]*+-?\w | => | \bcase[ \t]+\w+[ \t]*: | /\* | \breturn\b | \.put\(""",
    re.VERBOSE,
)


def has_directives(text: str) -> bool:
    """Whether some line that starts with # is for the C preprocessor, and so is no remark."""
    return "#" in text and bool(_DIRECTIVE.search(text))


def looks_like_source(text: str) -> bool:
    """A quick test, which spares plain files the import of Pygments. It may say yes wrongly."""
    text = text[:MAX_SOURCE_BYTES]
    if has_directives(text):
        return True
    code = re.sub("#.*", "", text)
    return any(sign in code for sign in ("=", "/*", "<-", "case", ".put(")) and bool(_STATEMENT.search(code))
