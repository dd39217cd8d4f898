/* Short plain captions, such as a contact sheet's time stamps. */
#pragma once

#include "vector/canvas.h"

/* One line, `height` pixels high, centered under `top` and cut short with an ellipsis at `width`. */
void label_draw(const Canvas *canvas, const char *text, Vec2 top, double height, double width, Color color);
