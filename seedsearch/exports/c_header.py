"""A C99 header with an encoder and a decoder, and no allocation."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from string import Template

import numpy as np

from constructions import SingleTrackCode
from constructions.words import word_keys

_HEADER = Template("""\
/* A single-track Gray code, written by seedsearch.
 * Head c reads ${name}_track[(position + ${name}_heads[c]) % ${NAME}_POSITIONS]. */
#ifndef ${NAME}_H
#define ${NAME}_H

#include <stdint.h>

#define ${NAME}_LEVELS $m
#define ${NAME}_HEADS $n
#define ${NAME}_POSITIONS ${period}L
#define ${NAME}_INVALID (-1)

static const $symbol ${name}_track[${NAME}_POSITIONS] = {
$track
};

static const $index ${name}_heads[${NAME}_HEADS] = {
$heads
};

/* The positions, sorted by their words. */
static const $index ${name}_sorted[${NAME}_POSITIONS] = {
$order
};

/* What one head reads at a position, which must be below ${NAME}_POSITIONS. */
static inline $symbol ${name}_read(uint32_t position, int head)
{
    uint32_t cell = position + ${name}_heads[head];
    return ${name}_track[cell < ${NAME}_POSITIONS ? cell : cell - ${NAME}_POSITIONS];
}

/* The position at which the heads read `word`, or ${NAME}_INVALID if there is none. */
static inline int32_t ${name}_decode(const $symbol word[${NAME}_HEADS])
{
    uint32_t low = 0, high = ${NAME}_POSITIONS;
    while (low < high) {
        uint32_t middle = (low + high) / 2, position = ${name}_sorted[middle];
        int head = 0;
        while (head < ${NAME}_HEADS && ${name}_read(position, head) == word[head])
            head++;
        if (head == ${NAME}_HEADS)
            return (int32_t)position;
        if (${name}_read(position, head) < word[head])
            low = middle + 1;
        else
            high = middle;
    }
    return ${NAME}_INVALID;
}

#endif
""")


def c_chunks(code: SingleTrackCode, name: str) -> Iterator[str]:
    # Only letters, digits and underscores of the user's text reach the C source.
    name = re.sub("[^a-z0-9]+", "_", name.lower()).strip("_")
    name = name if name[:1].isalpha() else f"stgc_{name}".rstrip("_")
    yield _HEADER.substitute(
        name=name,
        NAME=name.upper(),
        m=code.m,
        n=code.n,
        period=code.period,
        symbol="uint8_t" if code.m <= 2**8 else "uint16_t",
        index="uint16_t" if code.period <= 2**16 else "uint32_t",
        track=_initialiser(code.track().tolist()),
        heads=_initialiser(code.heads),
        order=_initialiser(np.argsort(word_keys(code.words(), code.m)).tolist()),
    )


def _initialiser(values: Iterable[int]) -> str:
    lines = re.findall(r"\S.{0,94}(?:,|$)", ", ".join(map(str, values)))
    return textwrap.indent("\n".join(lines), "    ")
