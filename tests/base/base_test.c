#include "base/color.h"
#include "base/encoding.h"
#include "base/parallel.h"
#include "base/random.h"
#include "support/check.h"

Test(number, arithmetic) {
    static const struct {
        const char *text;
        double value;
    } cases[] = {{"1/3", 1.0 / 3},
                 {"sqrt(3)/2", 0.8660254037844386},
                 {"pi/8", 0.39269908169872414},
                 {"-2^2", -4},
                 {"2^-1", 0.5},
                 {"2^3^2", 512},
                 {"1 - 2 - 3", -4},
                 {"8/4/2", 1},
                 {"(1+2)*3", 9},
                 {"+.5e1", 5},
                 {"\u22121.5", -1.5},
                 {"log(3)/log(2)", 1.584962500721156},
                 {"log(10)", 2.302585092994046},
                 {"exp(1)", 2.718281828459045},
                 {"phi^2-phi", 1}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        double value = 0;
        const char *problem = NULL;
        EXPECT(number_evaluate(cases[i].text, &value, &problem));
        EXPECT_NEAR(value, cases[i].value, 1e-15);
    }
}

Test(number, nonsense_is_refused) {
    static const char *const cases[] = {"",         "1/0",    "1,5",       "nan", "inf", "1e999", "0x10",
                                        "sqrt(-1)", "log(0)", "exp(1000)", "(1",  "1 2", "3px"};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        double value = 0;
        const char *problem = NULL;
        check_true(!number_evaluate(cases[i], &value, &problem) && problem, cases[i], __FILE__, __LINE__);
    }
}

Test(number, printed_numbers_read_back_exactly) {
    Random random = {7};
    for (int i = 0; i < 500; i++) {
        const double number = ldexp(random_between(&random, -1, 1), (int)random_below(&random, 200) - 100);
        Text text = {0};
        text_append_number(&text, number);
        double back = 0;
        EXPECT(number_scan(text_string(&text), &back) && back == number);
        text_free(&text);
    }
}

Test(color, css_forms_of_one_color) {
    static const char *const forms[] = {"rebeccapurple",
                                        "#639",
                                        "#663399FF",
                                        "rgb(102, 51, 153)",
                                        "rgb(40% 20% 60% / 1)",
                                        "hsl(270deg 50% 40%)",
                                        "hwb(270 20% 40%)",
                                        "oklch(0.44027 0.1603 303.37)"};
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        Color color = {0};
        EXPECT(color_parse(forms[i], &color));
        EXPECT_NEAR(fabs(color.r - 0.4) + fabs(color.g - 0.2) + fabs(color.b - 0.6) + fabs(color.a - 1), 0,
                    2e-3);
    }
}

Test(color, mixes_in_oklab) {
    // Oklab's lightness is the cube root of a gray's luminance, so halfway is 1/8.
    EXPECT_NEAR(color_mix(COLOR_BLACK, COLOR_WHITE, 0.5).g, 1.055 * pow(0.125, 1 / 2.4) - 0.055, 1e-6);
    const Color fading = color_mix((Color){1, 0, 0, 1}, COLOR_CLEAR, 0.5);
    EXPECT_NEAR(fading.r, 1, 1e-5);
    EXPECT_NEAR(fading.a, 0.5, 1e-12);
}

Test(geometry, overlap_agrees_with_sampling) {
    Random random = {3};
    const Box unit = {{-1, -1}, {1, 1}};
    for (int trial = 0; trial < 2000; trial++) {
        double v[8];
        for (size_t i = 0; i < COUNT_OF(v); i++) {
            v[i] = random_between(&random, -1, 1);
        }
        const Affine m = {v[0], v[1], v[2], v[3], 3 * v[4], 3 * v[5]};
        const Vec2 inside = affine_apply(m, (Vec2){v[6], v[7]});
        EXPECT(box_image_overlaps(unit, m, box_grow((Box){inside, inside}, 1e-9)));
    }
    // A thin diagonal, whose box covers a corner that it misses.
    EXPECT(!box_image_overlaps(unit, (Affine){1, -0.01, 1, 0.01, 0, 0}, (Box){{0.5, -1}, {1, -0.5}}));
}

#define BYTES(literal) \
    { literal, sizeof(literal) - 1 }

Test(text, every_encoding_reads_alike) {
    static const struct {
        const char *bytes;
        size_t count;
    } files[] = {BYTES("Zo\xc3\xab\n\xe2\x82\xac"),
                 BYTES("\xef\xbb\xbfZo\xc3\xab\r\n\xe2\x82\xac"),
                 BYTES("Zo\xeb\r\x80"),
                 BYTES("\xff\xfeZ\0o\0\xeb\0\r\0\n\0\xac\x20"),
                 BYTES("\xfe\xff\0Z\0o\0\xeb\0\n\x20\xac"),
                 BYTES("Z\0o\0\xeb\0\n\0\xac\x20")};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        Text text = {0};
        EXPECT(text_decode(files[i].bytes, files[i].count, "test", &text, &(Report){0}));
        EXPECT(string_equals(text_string(&text), "Zo\u00eb\n\u20ac"));
        text_free(&text);
    }
    Text damaged = {0};
    EXPECT(!text_decode("\xc3\xab\xc3\xab\xff", 5, "test", &damaged, &(Report){0}));
    text_free(&damaged);
}

static void count_visit(void *context, size_t index) {
    int *visits = context;
    visits[index]++;
}

Test(parallel, a_thread_pool_runs_each_task_once_in_every_batch) {
    enum { BATCHES = 300 };
    int visits[BATCHES] = {0};
    ThreadPool *pool = NULL;
    for (size_t count = 0; count < BATCHES; count++) {
        thread_pool_run(&pool, 1 + (int)count % 4, count, count_visit, visits);
        EXPECT(count == 0 || visits[count - 1] == 1);
    }
    thread_pool_free(pool);
    for (int i = 0; i < BATCHES; i++) {
        EXPECT_EQUAL(visits[i], BATCHES - 1 - i);
    }
}
