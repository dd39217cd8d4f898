#include "cli/cli.h"
#include "cli/narration.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static FrostfernStatus render_to(const Invocation *invocation, const FrostfernSettings *settings,
                                 Origin origin, const char *path) {
    FrostfernScene *scene = NULL;
    char *narrated = NULL;
    FrostfernStatus status = narration_add(invocation, settings, &origin, &narrated);
    if (status == FROSTFERN_OK) {
        status =
            origin.source
                ? frostfern_renderer_load(invocation->renderer, settings, origin.source, &scene)
                : frostfern_renderer_parse(invocation->renderer, settings, origin.text, origin.file, &scene);
    }
    frostfern_text_free(narrated);
    if (status == FROSTFERN_OK && invocation->print_fingerprint) {
        char *word = NULL;
        status = frostfern_scene_fingerprint(scene, settings, path, &word);
        printf("%s%s", word ? word : "", word ? "\n" : "");
        frostfern_text_free(word);
    } else if (status == FROSTFERN_OK) {
        console_catch_signals();
        status = frostfern_scene_write(scene, settings, path);
    }
    frostfern_scene_free(scene);
    return status;
}

static void announce(const Invocation *invocation, const char *path) {
    if (!invocation->quiet && !invocation->print_fingerprint) {
        console_end_progress();
        printf("%s\n", path);
    }
}

/* A row that fails does not cost the others their turn. */
static FrostfernStatus render_each(const Invocation *invocation, Origin origin) {
    if (!invocation->output) {
        console_error("--each needs an output that names a column, such as -o 'cards/${name}.gif'");
        return FROSTFERN_MISUSED;
    }
    if (frostfern_settings_get(invocation->settings, "captions")) {
        console_error("--captions names one file, so it cannot go with --each");
        return FROSTFERN_MISUSED;
    }
    FrostfernBatch *batch = NULL;
    FrostfernStatus worst =
        frostfern_batch_load(invocation->settings, invocation->each, invocation->output, &batch);
    for (size_t row = 0; batch && row < frostfern_batch_count(batch) && worst <= FROSTFERN_FAILED; row++) {
        const char *path = frostfern_batch_path(batch, row);
        const FrostfernStatus status =
            render_to(invocation, frostfern_batch_settings(batch, row), origin, path);
        if (status == FROSTFERN_OK) {
            announce(invocation, path);
        } else if (status == FROSTFERN_FAILED) {
            console_error("%s was not made", path);
        }
        worst = status > worst ? status : worst;
    }
    frostfern_batch_free(batch);
    return worst;
}

/* With --print-scene, an output such as card.gif only says what the scene is meant for. */
static bool names_scene_file(const char *path) {
    const char *dot = path ? strrchr(path, '.') : NULL;
    return dot && (strcasecmp(dot, ".yaml") == 0 || strcasecmp(dot, ".yml") == 0);
}

static FrostfernStatus print_scene(const Invocation *invocation, Origin origin) {
    Invocation printing = *invocation;
    printing.output = names_scene_file(invocation->output) ? invocation->output : NULL;
    char *narrated = NULL;
    FrostfernStatus status = narration_add(invocation, invocation->settings, &origin, &narrated);
    status = status == FROSTFERN_OK ? save_text(&printing, origin.text) : status;
    frostfern_text_free(narrated);
    return status;
}

FrostfernStatus render_origin(const Invocation *invocation, Origin origin) {
    if (invocation->has_columns && !invocation->each) {
        console_error("--column needs a list: add --each TABLE.csv, or use --set");
        return FROSTFERN_MISUSED;
    }
    if (invocation->script) {
        const FrostfernStatus status = narration_write_script(invocation, origin);
        if (status != FROSTFERN_OK ||
            !(invocation->output || invocation->print_scene || wants_takes(invocation))) {
            return status;
        }
    }
    if (invocation->print_scene) {
        return print_scene(invocation, origin);
    }
    if (output_is_terminal(invocation)) {
        return FROSTFERN_MISUSED;
    }
    if (invocation->each) {
        return render_each(invocation, origin);
    }
    if (invocation->output) {
        return render_to(invocation, invocation->settings, origin, invocation->output);
    }
    char *path = NULL;
    FrostfernStatus status = frostfern_output_name(invocation->settings, origin.name, &path);
    status = status == FROSTFERN_OK ? render_to(invocation, invocation->settings, origin, path) : status;
    if (status == FROSTFERN_OK) {
        announce(invocation, path);
    }
    frostfern_text_free(path);
    return status;
}

/* For printing the scene that is made up to show a system, and for narrating any scene. */
static FrostfernStatus render_as_text(const Invocation *invocation, const char *source) {
    char *text = NULL;
    bool is_file = false;
    FrostfernStatus status = frostfern_source_text(invocation->settings, source, &text, &is_file);
    // A built-in scene starts with its description.
    const bool prints_scene =
        status == FROSTFERN_OK && invocation->print_scene && (is_file || text[0] == '#');
    if (prints_scene && !wants_takes(invocation)) {
        console_error("\"%s\" is a scene already%s", source, is_file ? "" : "; `frostfern new` prints it");
        status = FROSTFERN_MISUSED;
    } else if (prints_scene && !is_file) {
        frostfern_text_free(text);
        text = NULL;
        status = frostfern_builtin_text(invocation->settings, source, &text);
    }
    status = status == FROSTFERN_OK
                 ? render_origin(invocation,
                                 (Origin){.text = text, .name = source, .file = is_file ? source : NULL})
                 : status;
    frostfern_text_free(text);
    return status;
}

static FrostfernStatus run(const Invocation *invocation) {
    const char *source = invocation->operands[0];
    const FrostfernStatus status = set_vars_from_flags(invocation, 0);
    if (status != FROSTFERN_OK) {
        return status;
    }
    return invocation->print_scene || invocation->script || wants_takes(invocation)
               ? render_as_text(invocation, source)
               : render_origin(invocation, (Origin){.source = source, .name = source});
}

const Command render_command = {"render",
                                "SOURCE [-o OUT]",
                                "render a scene file, a built-in scene or a system",
                                1,
                                1,
                                RENDERING_SCOPES,
                                .fills_scene = true,
                                .narrates = true,
                                .own = {COLOR_FLAG, PALETTE_FLAG, BACKGROUND_FLAG, FONT_FLAG, MUSIC_FLAG},
                                .run = run};
