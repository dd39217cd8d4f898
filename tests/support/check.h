/* Assertions for Criterion tests. As functions, they keep each test small for the compiler and the analyzer.
 */
#pragma once

#include "base/geometry.h"
#include "base/memory.h"
#include "base/text.h"

#include <criterion/criterion.h>

void check_true(bool holds, const char *what, const char *file, int line);
void check_between(double value, double low, double high, const char *what, const char *file, int line);
void check_contains(const char *text, const char *part, const char *file, int line);
void check_text(const char *text, const char *wanted, const char *file, int line);
_Noreturn void give_up(const char *what, const char *file, int line);

#define EXPECT(condition) check_true(condition, #condition, __FILE__, __LINE__)
#define EXPECT_BETWEEN(value, low, high) check_between((double)(value), low, high, #value, __FILE__, __LINE__)
#define EXPECT_NEAR(value, wanted, within) EXPECT_BETWEEN(value, (wanted) - (within), (wanted) + (within))
#define EXPECT_EQUAL(value, wanted) EXPECT_NEAR(value, (double)(wanted), 0)
#define EXPECT_CONTAINS(text, part) check_contains(text, part, __FILE__, __LINE__)
#define EXPECT_TEXT(text, wanted) check_text(text, wanted, __FILE__, __LINE__)

/* Ends the test where it fails. */
#define REQUIRE(condition) ((condition) ? (void)0 : give_up(#condition, __FILE__, __LINE__))

/* Memory that lasts until the test ends. */
extern Arena test_arena;
void *lasting(size_t count, size_t item_size);
const char *format(const char *pattern, ...) PRINTF_LIKE(1, 2);
