import subprocess
from itertools import product
from pathlib import Path

import pytest

import seedsearch
from constructions import Code, Table

SIZES = [(360, 9, 2), (1000, 5, 4), (2, 1, 2), (10, 5, 2)]

MAIN = """
#include <stdio.h>
#include "code.h"
#include "code.h"
int main(void)
{
    SYMBOL word[PREFIX_HEADS];
    for (;;) {
        for (int head = 0; head < PREFIX_HEADS; head++) {
            unsigned symbol;
            if (scanf("%u", &symbol) != 1)
                return 0;
            word[head] = (SYMBOL)symbol;
        }
        printf("%ld\\n", (long)prefix_decode(word));
    }
}
"""


@pytest.mark.parametrize(
    ("make", "name", "prefix"),
    [
        *((lambda size=size: seedsearch.design(*size).code, "", "stgc") for size in SIZES),
        (lambda: Code(Table([[0, 0]], 300)), "7 */ #error\n%s", "stgc_7_error_s"),
        (lambda: seedsearch.build(m=10, n=5).code, "Wheel", "wheel"),
    ],
)
def test_the_c_decoder_on_every_word(make, name, prefix):
    code = make()
    Path("code.h").write_text(seedsearch.export(code, "c", name=name))
    main = MAIN.replace("PREFIX", prefix.upper()).replace("prefix", prefix)
    Path("main.c").write_text(main.replace("SYMBOL", "uint8_t" if code.m <= 256 else "uint16_t"))
    flags = ["-std=c99", "-Wall", "-Wextra", "-Wconversion", "-pedantic", "-Werror"]
    subprocess.run(["cc", *flags, "main.c", "-o", "decode"], check=True)
    # One symbol past the alphabet too, as a faulty head might give.
    words = list(product(range(code.m + 1), repeat=code.n))
    ran = subprocess.run(["./decode"], input=" ".join(str(a) for w in words for a in w), capture_output=True, text=True)
    positions = {tuple(word): position for position, word in enumerate(code.words().tolist())}
    assert list(map(int, ran.stdout.split())) == [positions.get(word, -1) for word in words]
