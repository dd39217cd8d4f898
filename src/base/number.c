#include "base/number.h"

#include "base/memory.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

enum { DEEPEST_NESTING = 32 };

const char *number_scan(const char *text, double *number) {
    const char *digits = text + (*text == '-' || *text == '+');
    if (!g_ascii_isdigit(digits[*digits == '.'])) {
        return NULL;
    }
    if (digits[0] == '0' && g_ascii_tolower(digits[1]) == 'x') {
        *number = 0; // "0x10" is a size, never hexadecimal
        return digits + 1;
    }
    char *end = NULL;
    *number = g_ascii_strtod(text, &end);
    return isfinite(*number) ? end : NULL;
}

typedef struct Expression {
    const char *at;
    const char *problem;
    int depth;
} Expression;

static double sum(Expression *expression);
static double signed_power(Expression *expression);

static double give_up(Expression *expression, const char *problem) {
    if (!expression->problem) {
        expression->problem = problem;
    }
    expression->at = "";
    return 0;
}

static bool take(Expression *expression, const char *token) {
    expression->at = skip_spaces(expression->at);
    if (!string_starts_with(expression->at, token)) {
        return false;
    }
    expression->at += strlen(token);
    return true;
}

static double rest_of_parentheses(Expression *expression) {
    const double value = sum(expression);
    return take(expression, ")") ? value : give_up(expression, "a \")\" is missing");
}

static double atom(Expression *expression) {
    static const struct {
        const char *opening;
        double (*apply)(double);
    } functions[] = {{"sqrt(", sqrt}, {"sin(", sin}, {"cos(", cos},
                     {"tan(", tan},   {"log(", log}, {"exp(", exp}};
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (take(expression, functions[i].opening)) {
            return functions[i].apply(rest_of_parentheses(expression));
        }
    }
    if (take(expression, "(")) {
        return rest_of_parentheses(expression);
    }
    if (take(expression, "pi")) {
        return PI;
    }
    if (take(expression, "phi")) {
        return (1 + sqrt(5)) / 2;
    }
    double value = 0;
    const char *end = number_scan(expression->at, &value);
    if (!end) {
        return give_up(expression,
                       g_ascii_isdigit(*expression->at) ? "it is too large" : "it is not a number");
    }
    expression->at = end;
    return value;
}

static double power(Expression *expression) {
    const double base = atom(expression);
    return take(expression, "^") ? pow(base, signed_power(expression)) : base;
}

static double signed_power(Expression *expression) {
    if (++expression->depth > DEEPEST_NESTING) {
        return give_up(expression, "it is nested too deeply");
    }
    const bool negative = take(expression, "-") || take(expression, "\u2212");
    const double value = negative ? -signed_power(expression) : power(expression);
    expression->depth--;
    return value;
}

static double product(Expression *expression) {
    double value = signed_power(expression);
    for (;;) {
        if (take(expression, "*")) {
            value *= signed_power(expression);
        } else if (take(expression, "/")) {
            const double divisor = signed_power(expression);
            value = divisor == 0 ? give_up(expression, "it divides by zero") : value / divisor;
        } else {
            return value;
        }
    }
}

static double sum(Expression *expression) {
    double value = product(expression);
    for (;;) {
        if (take(expression, "+")) {
            value += product(expression);
        } else if (take(expression, "-")) {
            value -= product(expression);
        } else {
            return value;
        }
    }
}

bool number_evaluate(const char *text, double *number, const char **problem) {
    Expression expression = {.at = text};
    *number = sum(&expression);
    if (*expression.at == ',' && g_ascii_isdigit(expression.at[1])) {
        give_up(&expression, "decimals are written with a point");
    } else if (*expression.at) {
        give_up(&expression, "it is not a number");
    } else if (!isfinite(*number)) {
        give_up(&expression, "it has no finite value");
    }
    *problem = expression.problem;
    return !expression.problem;
}

int doubles_compare(const void *left, const void *right) {
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}
