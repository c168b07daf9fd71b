/* The baseline for tracks: a plain checker, as one would write it in C from the definition.
 *
 *     cc -O2 -o check_track check_track.c
 *     ./check_track FILE M OFFSET...
 *
 * FILE holds the track, with one digit for each cell. The program reads the word at each position, compares it with
 * the word before, and marks it in a bitmap of all M^n words. It exits with 0 for a single-track Gray code, with 1
 * for anything else, and with 2 if it cannot tell.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define MAX_HEADS 40
#define MAX_WORDS (UINT64_C(1) << 40)

static void give_up(const char *why) {
    fprintf(stderr, "check_track: %s\n", why);
    exit(2);
}

static uint8_t *read_track(const char *name, int m, int64_t *period) {
    FILE *file = fopen(name, "rb");
    if (!file || fseek(file, 0, SEEK_END) != 0) give_up("cannot open the file");
    size_t size = (size_t)ftell(file);
    rewind(file);
    uint8_t *cells = malloc(size + 1);
    if (!cells || fread(cells, 1, size, file) != size) give_up("cannot read the file");
    fclose(file);

    int64_t count = 0;
    for (size_t i = 0; i < size; i++) {
        if (cells[i] <= ' ') continue;
        if (cells[i] < '0' || cells[i] >= '0' + m) give_up("a cell is not a digit below M");
        cells[count++] = (uint8_t)(cells[i] - '0');
    }
    if (count == 0) give_up("the track is empty");
    *period = count;
    return cells;
}

int main(int argc, char **argv) {
    int n = argc - 3;
    if (n < 1 || n > MAX_HEADS) give_up("usage: check_track FILE M OFFSET..., with at most 40 offsets");
    int m = atoi(argv[2]);
    if (m < 2 || m > 10) give_up("M must be from 2 to 10");

    int64_t period, head[MAX_HEADS];
    uint8_t *cells = read_track(argv[1], m, &period), before[MAX_HEADS];
    uint64_t all_words = 1;
    for (int c = 0; c < n; c++) {
        head[c] = (atoll(argv[3 + c]) % period + period) % period;
        before[c] = cells[(head[c] + period - 1) % period];
        all_words *= (uint64_t)m;
        if (all_words > MAX_WORDS) give_up("too many words for a bitmap");
    }
    uint8_t *seen = calloc(all_words / 8 + 1, 1);
    if (!seen) give_up("no memory for the bitmap");

    for (int64_t position = 0; position < period; position++) {
        uint64_t word = 0;
        int changes = 0;
        for (int c = 0; c < n; c++) {
            int64_t place = position + head[c];
            uint8_t symbol = cells[place < period ? place : place - period];
            word = word * (uint64_t)m + symbol;
            changes += symbol != before[c];
            before[c] = symbol;
        }
        uint8_t bit = (uint8_t)(1 << word % 8);
        if (changes != 1 || seen[word / 8] & bit) {
            printf("INVALID: not %s at position %lld\n", changes != 1 ? "Gray" : "distinct", (long long)position);
            return 1;
        }
        seen[word / 8] |= bit;
    }
    printf("VALID: %lld words\n", (long long)period);
    return 0;
}
