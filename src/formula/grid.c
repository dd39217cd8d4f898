#include "formula/grid.h"

/* The part of a line's height that lies above its baseline, as in LaTeX's \strut. */
static const double STRUT_HEIGHT = 0.7;

/* The edges lie between the cells, where rules go. */
typedef struct Grid {
    double lefts[MOST_TABLE_COLUMNS], widths[MOST_TABLE_COLUMNS], column_edges[MOST_TABLE_COLUMNS + 1];
    double baselines[MOST_TABLE_ROWS], row_edges[MOST_TABLE_ROWS + 1];
} Grid;

static bool has_rules(const MathTable *table) {
    bool ruled = table->ruled_column[0] || table->ruled_column[table->column_count];
    for (size_t row = 0; row <= table->row_count; row++) {
        ruled |= table->rows[row].ruled;
    }
    return ruled;
}

static void measure_columns(const MathTable *table, const MathBox *cells, double scale, Grid *grid) {
    const double half_gap = table->style.column_gap * scale / 2;
    const double margin = has_rules(table) ? half_gap : 0;
    double x = 0;
    for (size_t column = 0; column < table->column_count; column++) {
        for (size_t row = 0; row < table->row_count; row++) {
            grid->widths[column] =
                larger(math_box_full_width(cells[row * table->column_count + column]), grid->widths[column]);
        }
        const double half = table->style.paired && column % 2 ? 0 : half_gap;
        grid->column_edges[column] = column ? x + half : 0;
        grid->lefts[column] = grid->column_edges[column] + (column ? half : margin);
        x = grid->lefts[column] + grid->widths[column];
    }
    grid->column_edges[table->column_count] = x + margin;
}

static void measure_rows(const MathTable *table, const MathBox *cells, double scale, Grid *grid) {
    const double line = table->style.line_height * scale;
    const double half_gap = table->style.row_gap * scale / 2;
    for (size_t row = 0; row < table->row_count; row++) {
        double height = STRUT_HEIGHT * line;
        double depth = line - height;
        for (size_t column = 0; column < table->column_count; column++) {
            height = larger(cells[row * table->column_count + column].height + half_gap, height);
            depth = larger(cells[row * table->column_count + column].depth + half_gap, depth);
        }
        grid->baselines[row] = grid->row_edges[row] - height;
        grid->row_edges[row + 1] = grid->baselines[row] - depth - table->rows[row].space_after * scale;
    }
}

/* How much of a column's spare room lies to the left of a cell. */
static double spare_on_left(const TableStyle *style, size_t column) {
    const char alignment = style->alignments[column % strlen(style->alignments)];
    return alignment == 'c' ? 0.5 : alignment == 'r';
}

MathBox math_grid(MathStyle style, const MathTable *table, const MathBox *cells) {
    Grid grid = {0};
    measure_columns(table, cells, style_scale(style), &grid);
    measure_rows(table, cells, style_scale(style), &grid);
    const double thickness = CONSTANT(style, FRACTION_RULE_THICKNESS);
    const double tall = -grid.row_edges[table->row_count];
    MathBox box = {.width = grid.column_edges[table->column_count], .depth = tall};
    for (size_t row = 0; row <= table->row_count; row++) {
        if (table->rows[row].ruled) {
            math_box_put_rule(&box, style, LINE_ROW,
                              (Vec2){-thickness / 2, grid.row_edges[row] - thickness / 2},
                              (Vec2){box.width + thickness, thickness});
        }
        for (size_t column = 0; row < table->row_count && column < table->column_count; column++) {
            const MathBox cell = cells[row * table->column_count + column];
            const double spare = grid.widths[column] - math_box_full_width(cell);
            math_box_put(&box, cell,
                         (Vec2){grid.lefts[column] + spare * spare_on_left(&table->style, column),
                                grid.baselines[row]});
        }
    }
    for (size_t column = 0; column <= table->column_count; column++) {
        if (table->ruled_column[column]) {
            math_box_put_rule(&box, style, LINE_COLUMN,
                              (Vec2){grid.column_edges[column] - thickness / 2, -tall},
                              (Vec2){thickness, tall});
        }
    }
    return math_box_on_axis(style, box);
}
