import re
import subprocess
from itertools import product
from pathlib import Path

import pytest

import seedsearch
from constructions import Code, Table

SIZES = [(360, 9, 2), (1000, 5, 4), (2, 1, 2), (10, 5, 2)]
STRICT = ["-std=c99", "-Wall", "-Wextra", "-Wconversion", "-pedantic", "-Werror"]
ARDUINO = Path("/usr/share/arduino/hardware/arduino/avr")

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
        *((lambda of_size, size=size: of_size(*size), "", "stgc") for size in SIZES),
        (lambda _: Code(Table([[0, 0]], 300)), "7 */ #error\n%s", "stgc_7_error_s"),
        (lambda _: seedsearch.build(m=10, n=5).code, "Wheel", "wheel"),
    ],
)
def test_the_c_decoder_on_every_word(make, name, prefix, program, code_of_size):
    code = make(code_of_size)
    Path("code.h").write_text(seedsearch.export(code, "c", name=name))
    main = MAIN.replace("PREFIX", prefix.upper()).replace("prefix", prefix)
    Path("main.c").write_text(main.replace("SYMBOL", "uint8_t" if code.m <= 256 else "uint16_t"))
    subprocess.run([program("cc"), *STRICT, "main.c", "-o", "decode"], check=True)
    # One symbol past the alphabet too, as a faulty head might give.
    words = list(product(range(code.m + 1), repeat=code.n))
    ran = subprocess.run(["./decode"], input=" ".join(str(a) for w in words for a in w), capture_output=True, text=True)
    positions = {tuple(word): position for position, word in enumerate(code.words().tolist())}
    assert list(map(int, ran.stdout.split())) == [positions.get(word, -1) for word in words]


BITS_MAIN = """
#include <stdio.h>
#include "code.h"
int main(void)
{
    unsigned long long reading;
    while (scanf("%llu", &reading) == 1)
        printf("%ld\\n", (long)stgc_decode_bits((READING)reading));
    return 0;
}
"""


@pytest.mark.parametrize("size", [(360, 9, 2), (240, 8, 2), (2, 1, 2), (320, 32, 2), (330, 33, 2), (384, 64, 2)])
def test_decode_bits_takes_head_0_highest(size, program, code_of_size, readings):
    code = code_of_size(*size)
    Path("code.h").write_text(seedsearch.export(code, "c"))
    Path("main.c").write_text(BITS_MAIN.replace("READING", "uint32_t" if code.n <= 32 else "uint64_t"))
    subprocess.run([program("cc"), *STRICT, "main.c", "-o", "decode"], check=True)
    expected = {int("".join(map(str, word)), 2): position for word, position in readings(code).items()}
    if code.n not in (32, 64):
        expected |= {reading + 2**code.n: None for reading in expected}
    ran = subprocess.run(["./decode"], input=" ".join(map(str, expected)), capture_output=True, text=True)
    assert list(map(int, ran.stdout.split())) == [
        -1 if position is None else position for position in expected.values()
    ]


@pytest.mark.parametrize("size", [(1000, 5, 4), (202, 101, 2)])
def test_no_decode_bits_where_a_word_is_no_integer(size, code_of_size):
    assert "_decode_bits(" not in seedsearch.export(code_of_size(*size), "c")


# Prints, in hexadecimal, the position of every word in counting order. It has no data of its own in RAM.
AVR_MAIN = """
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include "code.h"

static void put(int character)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)character;
}

int main(void)
{
    UCSR0B = 1 << TXEN0;
    for (uint32_t reading = 0; reading < WORDS; reading++) {
#if STGC_LEVELS == 2
        uint16_t position = (uint16_t)stgc_decode_bits(reading);
#else
        SYMBOL word[STGC_HEADS];
        uint32_t rest = reading;
        for (int head = STGC_HEADS - 1; head >= 0; head--, rest /= STGC_LEVELS)
            word[head] = (SYMBOL)(rest % STGC_LEVELS);
        uint16_t position = (uint16_t)stgc_decode(word);
#endif
#ifdef INDEX_THE_TABLES
        if (position != 0xFFFF && stgc_track[(position + stgc_heads[0]) % sizeof stgc_track] != reading >> 8)
            position = 0xBAD;
        if (position == stgc_sorted[0] && stgc_heads[1] != 40)
            position = 0xBAD;
#endif
        put('=');
        for (int shift = 12; shift >= 0; shift -= 4) {
            int digit = (int)(position >> shift) & 15;
            put(digit < 10 ? '0' + digit : 'a' + digit - 10);
        }
        put('\\n');
    }
    cli();
    sleep_mode();
    return 0;
}
"""


def build_for_avr(program, code, *flags, language=None):
    Path("code.h").write_text(seedsearch.export(code, "c"))
    Path("main.c").write_text(AVR_MAIN)
    sizes = [f"-DWORDS={code.m**code.n}UL", f"-DSYMBOL={'uint8_t' if code.m <= 256 else 'uint16_t'}"]
    dialect = [*language.split(), "-Wall", "-Wextra", "-Werror"] if language else STRICT
    command = [program("avr-gcc"), "-mmcu=atmega328p", "-Os", *dialect, *sizes, *flags, "main.c", "-o", "main.elf"]
    return subprocess.run(command, capture_output=True, text=True)


def bytes_of_ram(program, file):
    _, data, bss = subprocess.check_output([program("avr-size"), file], text=True).splitlines()[1].split()[:3]
    return int(data) + int(bss)


@pytest.mark.parametrize(
    "make",
    [
        lambda of_size: of_size(1100, 11, 2),
        lambda of_size: of_size(360, 6, 3),
        lambda _: Code(Table([[level] for level in range(300)], 300, self_dual=False)),
    ],
    ids=["1100 positions", "3 levels", "300 levels"],
)
def test_an_atmega328p_decodes_every_word_from_flash(make, program, code_of_size, readings):
    code = make(code_of_size)
    assert build_for_avr(program, code).stderr == ""
    assert_decodes_from_flash(code, program, readings)


@pytest.mark.parametrize("language", ["-std=gnu99", "-xc++ -std=gnu++98", "-xc++ -std=gnu++11"])
def test_a_program_may_still_index_the_tables(language, program, code_of_size, readings):
    code = code_of_size(360, 9, 2)
    assert build_for_avr(program, code, "-DINDEX_THE_TABLES", language=language).stderr == ""
    assert_decodes_from_flash(code, program, readings)


def test_in_strict_c_that_stops_the_build_and_says_what_to_do(program, code_of_size):
    assert "define_STGC_TABLES_IN_RAM" in build_for_avr(program, code_of_size(360, 9, 2), "-DINDEX_THE_TABLES").stderr


def assert_decodes_from_flash(code, program, readings):
    assert bytes_of_ram(program, "main.elf") == 0
    command = [program("simavr"), "-m", "atmega328p", "-f", "16000000", "main.elf"]
    ran = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, timeout=60)
    positions = [int(digits, 16) for digits in re.findall("=([0-9a-f]{4})", ran.stdout)]
    assert positions == [0xFFFF if position is None else position for _, position in sorted(readings(code).items())]


def test_the_tables_can_stay_in_ram(program, code_of_size):
    assert build_for_avr(program, code_of_size(360, 9, 2), "-DSTGC_TABLES_IN_RAM").stderr == ""
    assert bytes_of_ram(program, "main.elf") == 3 * 360 + 2 * 9


def test_tables_too_large_for_avr_stop_the_build(program):
    assert "at most 16383 positions" in build_for_avr(program, seedsearch.build(m=6, n=6).code).stderr


def test_the_sketch_in_the_docs_compiles(root, program, missing, code_of_size):
    if not ARDUINO.is_dir():
        missing("arduino-core-avr")
    (sketch,) = re.findall(r"```cpp\n(.*?)```", (root / "docs/encoders.md").read_text(), re.DOTALL)
    Path("wheel.h").write_text(seedsearch.export(code_of_size(360, 9, 2), "c", name="wheel"))
    Path("sketch.cpp").write_text(f"#include <Arduino.h>\n{sketch}")
    folders = ["-I", ARDUINO / "cores/arduino", "-I", ARDUINO / "variants/standard"]
    flags = ["-mmcu=atmega328p", "-DF_CPU=16000000L", "-std=gnu++11", "-Os", "-Wall", "-Wextra", "-Werror"]
    subprocess.run([program("avr-g++"), *flags, *folders, "-c", "sketch.cpp"], check=True)
    assert bytes_of_ram(program, "sketch.o") <= 20
