// Times ICU's spell-out formatter for the `numbers` benchmark.
//
// Takes a locale as its argument and numbers on standard input, and prints the nanoseconds
// of thread CPU time in its best pass. The formatter and the output string are reused.

#include <algorithm>
#include <cstdint>
#include <ctime>
#include <iostream>
#include <iterator>
#include <vector>

#include <unicode/rbnf.h>

static int64_t thread_nanos() {
    timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    UErrorCode status = U_ZERO_ERROR;
    icu::RuleBasedNumberFormat formatter(icu::URBNF_SPELLOUT, icu::Locale(argv[1]), status);
    if (U_FAILURE(status)) return 1;
    std::vector<int64_t> numbers(std::istream_iterator<int64_t>(std::cin), {});
    icu::UnicodeString words;
    icu::FieldPosition position;
    int64_t best = INT64_MAX;
    for (int pass = 0; pass < 2; pass++) {
        int64_t start = thread_nanos();
        for (int64_t number : numbers) formatter.format(number, words.remove(), position);
        best = std::min(best, thread_nanos() - start);
    }
    std::cout << best << '\n';
}
