#include "paint/diagram.h"
#include "property/values.h"

enum {
    TABLE_ROWS,
    TABLE_VALUES,
    TABLE_FONT,
    TABLE_SIZE,
    TABLE_WIDTH,
    TABLE_COLOR,
    TABLE_STYLE,
    TABLE_REVEAL
};
enum { MOST_ROWS = 100, MOST_COLUMNS = 32, WIDTH_SAMPLES = 32 };
typedef enum Style { STYLE_HEADER, STYLE_LABELS, STYLE_MATRIX, STYLE_PLAIN } Style;

/* In line heights. */
static const double ROW_PITCH = 1.3, COLUMN_GAP = 0.7;

static bool read_row(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_LIST || node->count > MOST_COLUMNS) {
        return fail_expected(reader, property, node, "a row of up to 32 cells, such as [Area, \"{a:2}\"]");
    }
    return track_read_list(reader, &(Property){.key = property->key, .type = &text_type}, node, track);
}

static bool read_rows(Reader *reader, const Property *property, const Node *node, Track *track) {
    static const ValueType row_type = {"row", false, false, read_row};
    if (node->kind != NODE_LIST || node->count > MOST_ROWS) {
        return fail_expected(reader, property, node, "a list of up to 100 rows");
    }
    return track_read_list(reader, &(Property){.key = property->key, .type = &row_type}, node, track);
}

static const ValueType rows_type = {"list of lists of text", false, false, read_rows,
                                    .schema = "{'type': 'array', 'items': {'type': 'array'}}"};
static const char *const styles[] = {"header", "labels", "matrix", "plain", NULL};

static const Property properties[] = {
    [TABLE_ROWS] = {"rows", &rows_type, NULL, "Its cells, row by row.", .required = true},
    [TABLE_VALUES] = VALUES_PROPERTY,
    [TABLE_FONT] = FONT_PROPERTY,
    [TABLE_SIZE] = {"size", &number_type, "0.12", "The height of a line, in stage units. It shrinks to fit.",
                    0, 1e6},
    [TABLE_WIDTH] = {"width", &number_type, NULL,
                     "Its columns spread or shrink to this. By default, as wide as they need.", 0, 1e6},
    [TABLE_COLOR] = {"color", &color_type, "ink", "Of the cells."},
    [TABLE_STYLE] =
        {"style", &choice_type, "header",
         "`header` sets off the first row, `labels` the first column, and `matrix` adds brackets.",
         .choices = styles},
    [TABLE_REVEAL] = {"reveal", &number_type, "1", "The share of the rows that show.", 0, 1},
};

typedef struct TableLayer {
    Layer layer;
    TextSource *cells; /* `columns` for each row */
    size_t rows, columns;
    double widths[MOST_COLUMNS];
} TableLayer;

/* Over the whole time, so that the columns stay put while numbers change. */
static bool measure_column(Reader *reader, const TextSource *cell, double *width) {
    Arena scratch = {0};
    bool measured = true;
    for (int i = 0; i <= (cell->values ? WIDTH_SAMPLES : 0) && measured; i++) {
        ShapedText shaped_text;
        measured = text_source_at(cell, reader->span.start + reader->span.length * i / WIDTH_SAMPLES,
                                  &scratch, &shaped_text, reader->report);
        *width = larger(shaped_text_size(&shaped_text).x, *width);
    }
    arena_free(&scratch);
    return measured;
}

static bool prepare(Layer *layer, Reader *reader) {
    TableLayer *table = (TableLayer *)layer;
    const Track *rows = &layer->own.tracks[TABLE_ROWS];
    table->rows = rows->count;
    for (size_t row = 0; row < rows->count; row++) {
        table->columns = (size_t)larger((double)rows->parts[row].count, (double)table->columns);
    }
    table->cells = ARENA_NEW(reader->arena, TextSource, table->rows * table->columns);
    bool made = table->cells || fail_no_memory(reader->report);
    Font font = {&layer->own.tracks[TABLE_FONT]};
    for (size_t row = 0; row < rows->count && made; row++) {
        for (size_t column = 0; column < rows->parts[row].count && made; column++) {
            const Track *text = &rows->parts[row].parts[column];
            TextSource *cell = &table->cells[row * table->columns + column];
            Typesetting typesetting = typesetting_of_line(text->value.text, ALIGN_LEFT, text->place);
            typesetting.tabular = true;
            typesetting.height = 1.01;
            made = text_source_create(reader, &font, typesetting, &layer->own.tracks[TABLE_VALUES], cell) &&
                   measure_column(reader, cell, &table->widths[column]);
        }
    }
    return made;
}

typedef struct Layout {
    Diagram diagram; /* in line heights, from the top left */
    double width, gap;
    Style style;
} Layout;

static Layout layout_of(const TableLayer *table, const Painter *painter) {
    const Properties *own = &table->layer.own;
    const Vec2 room = vec_scale(box_size(painter_stage_box(painter)), 0.9);
    const double height = (double)table->rows * ROW_PITCH;
    const double gaps = larger((double)table->columns - 1, 1);
    double needed = gaps * COLUMN_GAP;
    for (size_t column = 0; column < table->columns; column++) {
        needed += table->widths[column];
    }
    const double wanted =
        property_given(own, TABLE_WIDTH) ? property_number(own, TABLE_WIDTH, painter->time) : room.x;
    const double size =
        smaller(smaller(wanted / needed, room.y / height), property_number(own, TABLE_SIZE, painter->time));
    const double width = property_given(own, TABLE_WIDTH) && size > 0 ? wanted / size : needed;
    const Diagram whole = {&painter->canvas, painter_to_pixels(painter)};
    return (Layout){diagram_within(&whole, (Vec2){-width * size / 2, height * size / 2}, size), width,
                    COLUMN_GAP + (width - needed) / gaps, (Style)property_value(own, TABLE_STYLE).choice};
}

static bool draw_row(const TableLayer *table, const Painter *painter, const Layout *layout, size_t row,
                     double opacity) {
    const Theme theme = table->layer.theme;
    const double top = -(double)row * ROW_PITCH;
    if (layout->style == STYLE_LABELS ? row > 0 : layout->style == STYLE_HEADER && row == 1) {
        diagram_line(&layout->diagram, (Vec2){0, top}, (Vec2){layout->width, top},
                     color_fade(theme_color(theme, ROLE_FAINT), opacity), 0.03);
    }
    Arena scratch = {0};
    bool drawn = true;
    double left = 0;
    for (size_t column = 0; column < table->columns && drawn; column++) {
        const bool label = layout->style == STYLE_LABELS && column == 0;
        const bool quiet = label || (layout->style == STYLE_HEADER && row == 0);
        const Paint color =
            paint_solid(color_fade(quiet ? theme_color(theme, ROLE_MUTED)
                                         : property_color(&table->layer.own, TABLE_COLOR, painter->time),
                                   opacity));
        ShapedText shaped_text;
        drawn = text_source_at(&table->cells[row * table->columns + column], painter->time, &scratch,
                               &shaped_text, painter->report);
        const Affine placement = {1,
                                  0,
                                  0,
                                  -1,
                                  left +
                                      (label ? 0 : table->widths[column] - shaped_text_size(&shaped_text).x),
                                  top - (ROW_PITCH - 1) / 2};
        shaped_text_draw(&painter->canvas, &shaped_text, affine_compose(layout->diagram.to_pixels, placement),
                         &(Pen){&color, .revealed = INFINITY});
        left += table->widths[column] + layout->gap;
    }
    arena_free(&scratch);
    return drawn;
}

static bool paint(const Layer *layer, const Painter *painter) {
    const TableLayer *table = (const TableLayer *)layer;
    const Layout layout = layout_of(table, painter);
    const double shown = property_number(&layer->own, TABLE_REVEAL, painter->time) * (double)table->rows;
    bool drawn = true;
    for (size_t row = 0; (double)row < shown && drawn; row++) {
        drawn = draw_row(table, painter, &layout, row, smoothstep(0, 1, shown - (double)row));
    }
    if (layout.style == STYLE_MATRIX) {
        diagram_brackets(&layout.diagram,
                         (Box){{-0.3, -(double)table->rows * ROW_PITCH}, {layout.width + 0.3, 0}},
                         property_color(&layer->own, TABLE_COLOR, painter->time));
    }
    return drawn;
}

const LayerType table_layer = {
    .table = PROPERTY_TABLE("table", "Text and numbers in rows and columns, or as a matrix.", properties,
                            &layer_table),
    .size = sizeof(TableLayer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
};
