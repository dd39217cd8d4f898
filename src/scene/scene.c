#include "scene/scene.h"

#include "layers/registry.h"
#include "property/reuse.h"
#include "property/time.h"
#include "property/types.h"
#include "scene/camera.h"
#include "scene/extends.h"
#include "scene/form.h"
#include "scene/look.h"
#include "scene/soundtrack.h"

enum { FORMAT_VERSION = 1, DRAFT_FPS = 10, DRAFT_SHRINK = 3, MOST_FRAMES = 10000000 };

enum {
    SCENE_VERSION,
    SCENE_EXTENDS,
    SCENE_SIZE,
    SCENE_FPS,
    SCENE_DURATION,
    SCENE_LOOP,
    SCENE_SEED,
    SCENE_SHUTTER,
    SCENE_VARS,
    SCENE_FORM,
    SCENE_THEME,
    SCENE_LOOK,
    SCENE_AUDIO, /* before all that may follow its loudness */
    SCENE_NARRATION,
    SCENE_BACKGROUND,
    SCENE_CAMERA,
    SCENE_LAYERS,
};

static const Property scene_properties[] = {
    [SCENE_VERSION] = {"version", &whole_type, "1", "The version of the scene format."},
    [SCENE_EXTENDS] =
        {"extends", &choice_type, NULL,
         "A built-in base, from which it takes the keys, vars and fields that it leaves out. The "
         "base's layers lie over its own.",
         .choices = base_names},
    [SCENE_SIZE] =
        {"size", &size_type, "1280x720",
         "`WxH`, `[W, H]`, or `360p`, `480p`, `720p`, `1080p`, `1440p`, `4k`, `8k`, `square` or `story`."},
    [SCENE_FPS] = {"fps", &rate_type, "30", "Frames a second. 29.97 and 30000/1001 work."},
    [SCENE_DURATION] = {"duration", &span_type, NULL,
                        "Left out, it is the last key's time plus a one-second hold."},
    [SCENE_LOOP] =
        {"loop", &flag_type, "false",
         "The end joins the start: the last frame stops one short of the end, and falling things repeat."},
    [SCENE_SEED] = {"seed", &whole_type, "1", "Picks the arrangement of whatever is random.", 0,
                    LARGEST_NUMBER},
    [SCENE_SHUTTER] = {"shutter", &constant_type, "0",
                       "Motion blur, over this share of a frame's time. 0.5 is a film camera's 180 degrees.",
                       0, 4},
    [SCENE_VARS] = {"vars", &mapping_type, NULL,
                    "Values for `${name}` elsewhere in the scene, which `--set name=value` overrides. One "
                    "may be `{if_set: VAR, then: A, else: B}`."},
    [SCENE_FORM] = {"form", &form_type, NULL,
                    "Which vars the studio asks for, in order, each with its field. Left out, it asks for "
                    "all but lists and mappings."},
    [SCENE_THEME] =
        {"theme", &choice_type, "dark",
         "Sets the colors `paper`, `panel`, `faint`, `muted`, `ink` and `accent`, and the palette `theme`. "
         "Left out, it is light where the background is.",
         .choices = theme_names},
    [SCENE_LOOK] = {"look", &section_type, NULL, "See look.", .table = &look_table},
    [SCENE_AUDIO] = {"audio", &audio_type, NULL, "See audio."},
    [SCENE_NARRATION] = {"narration", &narration_type, NULL,
                         "A sound file for each caption in turn, or \"\" for none. The picture slows down "
                         "where a take is longer than its caption."},
    [SCENE_BACKGROUND] = {"background", &background_type, "paper",
                          "A color, `transparent`, a gradient, or `{image: FILE}` to cover the picture.",
                          .color_use = USE_BACKGROUND},
    [SCENE_CAMERA] = {"camera", &camera_type, "{}", "See camera.", .table = &camera_table},
    [SCENE_LAYERS] = {"layers", &layers_type, "[]", "What is drawn, from the bottom up."},
};

const PropertyTable scene_table =
    PROPERTY_TABLE("scene", "The top level of a scene file.", scene_properties, NULL);

/* Checked before anything else, since a later version's keys would only look like mistakes. */
static bool check_version(const Node *root, Report *report) {
    const Node *version = node_find(root, "version");
    double number = 0;
    if (!version || !number_scan(version->text, &number) || number == FORMAT_VERSION) {
        return true;
    }
    return FAIL(report, version->place,
                "this scene is of format version %g, and this frostfern reads version %d", number,
                FORMAT_VERSION);
}

/* Shares of the duration cannot be read until it is known, so a scene without one is read twice. */
static double surveyed_duration(const Node *root, const Reader *reader) {
    Arena scratch = {0};
    Report silent = {.stop = reader->report->stop};
    Reader survey = {.arena = &scratch,
                     .report = &silent,
                     .layer_types = layer_types,
                     .span = {0, 1},
                     .stage = reader->stage,
                     .filter = reader->filter,
                     .files = reader->files,
                     .threads = reader->threads,
                     .resources = reader->resources,
                     .known_resources = reader->known_resources,
                     .surveying = true};
    // The font decides how many maps a text has, and so how long a section may last.
    if (look_apply(&survey, node_find(root, "look"), &(Track){.value.color = COLOR_BLACK})) {
        properties_read(&survey, &scene_table, root, &(Properties){0});
    }
    arena_free(&scratch);
    return reader_surveyed_end(&survey);
}

static const Track *chosen(const FrostfernSettings *settings, Setting setting, const Properties *own,
                           size_t key) {
    return setting_given(settings, setting) ? &settings->values[setting] : &own->tracks[key];
}

/* What other values depend on. Mistakes in it are reported by the full reading. */
static void read_ahead(Reader *reader, const Node *root, const FrostfernSettings *settings) {
    static const size_t early[] = {SCENE_LOOP, SCENE_SEED, SCENE_SIZE, SCENE_THEME};
    Track tracks[COUNT_OF(scene_properties)] = {0};
    Report silent = {0};
    Reader quiet = {.arena = reader->arena, .report = &silent};
    for (size_t i = 0; i < COUNT_OF(early); i++) {
        const Property *property = &scene_properties[early[i]];
        const Node *node = node_find(root, property->key);
        const Node usual = node_scalar(property->fallback, NOWHERE);
        if (!(node && track_read(&quiet, property, node, &tracks[early[i]])) &&
            !track_read(&quiet, property, &usual, &tracks[early[i]])) {
            fail_no_memory(reader->report);
        }
    }
    const Properties ahead = {.tracks = tracks};
    const Vec2 size = track_point(chosen(settings, SETTING_SIZE, &ahead, SCENE_SIZE), 0);
    reader->theme.name = (ThemeName)tracks[SCENE_THEME].value.choice;
    reader->loop = tracks[SCENE_LOOP].value.flag;
    reader->seed = (uint64_t)chosen(settings, SETTING_SEED, &ahead, SCENE_SEED)->value.number;
    reader->stage = vec_scale(size, 2 / larger(smaller(size.x, size.y), 1));
    const bool shrunk = setting_value(settings, SETTING_DRAFT).flag && !setting_given(settings, SETTING_SIZE);
    reader->longer_side = larger(size.x, size.y) / (shrunk ? DRAFT_SHRINK : 1);
    const Node *duration = node_find(root, "duration");
    Time time = {0};
    const bool stated = duration && time_parse(duration->text, &time) && !time.relative && time.amount > 0;
    reader->span.length = stated ? time.amount : surveyed_duration(root, reader);
    reader->duration = reader->span.length;
    if (duration && !stated && time_parse(duration->text, &time)) {
        report_error(reader->report, duration->place, "duration: must be a time in seconds, longer than 0");
    }
}

/* For a look at one value, which leaves its mistakes to the full reading. */
static Reader probe_for(const Reader *reader, Report *silent) {
    return (Reader){.arena = reader->arena,
                    .report = silent,
                    .layer_types = layer_types,
                    .span = reader->span,
                    .filter = reader->filter,
                    .files = reader->files,
                    .stage = reader->stage,
                    .surveying = true};
}

/* The theme suits the background, so that default text shows on `background: white`. Then the look changes
 * both. */
static bool settle_theme(Reader *reader, const Node *root) {
    const Node *node = node_find(root, "background");
    const Node *theme = node_find(root, "theme");
    const bool named = theme && !node_is_null(theme);
    Report silent = {0};
    Reader probe = probe_for(reader, &silent);
    probe.theme = reader->theme;
    Track background;
    if (!node || !track_read(&probe, &scene_properties[SCENE_BACKGROUND], node, &background)) {
        background = (Track){.value.color = theme_color(reader->theme, ROLE_PAPER)};
    } else if (!named) {
        reader->theme.name = background_is_light(&background) ? THEME_LIGHT : THEME_DARK;
    }
    const Node *look = node_find(root, "look");
    const bool applied = look_apply(reader, look, &background);
    if (reader->theme.look) {
        reader->look = digest_chain(reader_identify(reader, node, named), reader_identify(reader, look, 0));
    }
    return applied;
}

static int draft_side(int side) {
    return max_int((side + DRAFT_SHRINK) / (2 * DRAFT_SHRINK) * 2, 2);
}

static void apply_draft(FrostfernScene *scene, const FrostfernSettings *settings) {
    if (!setting_given(settings, SETTING_SIZE)) {
        scene->size = (Size){draft_side(scene->size.width), draft_side(scene->size.height)};
    }
    if (!setting_given(settings, SETTING_FPS) && rate_fps(scene->rate) > DRAFT_FPS) {
        scene->rate = (Rate){DRAFT_FPS, 1};
    }
    scene->shutter = 0;
}

static bool moves(const Reader *reader, const Node *root, size_t key) {
    const Node *node = node_find(root, scene_properties[key].key);
    Report silent = {0};
    Reader probe = probe_for(reader, &silent);
    Track ignored;
    return node && !node_is_null(node) &&
           (!track_read(&probe, &scene_properties[key], node, &ignored) || probe.motions);
}

static bool find_still_layers(FrostfernScene *scene, const Reader *reader, const Node *root) {
    scene->background_moves = moves(reader, root, SCENE_BACKGROUND);
    scene->camera_moves = moves(reader, root, SCENE_CAMERA);
    const size_t candidates = scene->background_moves || scene->camera_moves ? 0 : scene->layers->count;
    while (scene->still_layers < candidates && !scene->layers->items[scene->still_layers]->moves) {
        scene->still_layers++;
    }
    Digest *backdrops = ARENA_NEW(reader->arena, Digest, scene->still_layers + 1);
    if (!backdrops) {
        return fail_no_memory(reader->report);
    }
    backdrops[0] = reader_identify(reader, node_find(root, scene_properties[SCENE_BACKGROUND].key), 0);
    const Digest camera = reader_identify(reader, node_find(root, scene_properties[SCENE_CAMERA].key), 0);
    for (size_t i = 0; i < scene->still_layers; i++) {
        backdrops[i + 1] =
            digest_chain(digest_chain(backdrops[i], camera), scene->layers->items[i]->identity);
    }
    scene->backdrops = backdrops;
    return true;
}

static void take_values(FrostfernScene *scene, const Properties *own, const FrostfernSettings *settings) {
    const Vec2 size = track_point(chosen(settings, SETTING_SIZE, own, SCENE_SIZE), 0);
    const Vec2 rate = track_point(chosen(settings, SETTING_FPS, own, SCENE_FPS), 0);
    scene->size = (Size){(int)size.x, (int)size.y};
    scene->rate = (Rate){(int)rate.x, (int)rate.y};
    scene->duration = setting_given(settings, SETTING_DURATION)
                          ? setting_value(settings, SETTING_DURATION).number
                          : time_map_to_clip(&scene->time_map, scene->period);
    scene->shutter = chosen(settings, SETTING_SHUTTER, own, SCENE_SHUTTER)->value.number;
    scene->form = &own->tracks[SCENE_FORM];
    const Track *replacement = look_background(property_value(own, SCENE_LOOK).properties);
    scene->background = replacement ? replacement : &own->tracks[SCENE_BACKGROUND];
    scene->camera = property_value(own, SCENE_CAMERA).properties;
    scene->layers = property_value(own, SCENE_LAYERS).layers;
    scene->audio = &own->tracks[SCENE_AUDIO];
    if (setting_value(settings, SETTING_DRAFT).flag) {
        apply_draft(scene, settings);
    }
}

static void take_findings(FrostfernScene *scene, const Reader *reader) {
    scene->period = reader->span.length;
    scene->shape = reader_shape_name(reader);
    scene->loop = reader->loop;
    scene->seed = reader->seed;
    scene->erases = reader->erasers > 0;
    scene->blends = reader->blenders > 0;
    scene->avoids_text = reader->avoids_text;
    scene->cues = reader->cues;
    scene->dependencies = reader->dependencies;
    scene->has_flames = reader->has_flames;
    scene->files = reader->files;
    scene->inputs = reader->inputs;
}

/* Any scene can be given music, in place of its own sound. */
static const Node *with_music(Arena *arena, const Node *root, const Overrides *overrides, Report *report) {
    const Node *vars = node_find(root, "vars");
    const bool lacks_var = root->kind == NODE_MAPPING && !(vars && node_find(vars, "music"));
    for (size_t i = 0; i < overrides->count && lacks_var; i++) {
        if (overrides->items[i].need == OVERRIDE_REQUIRED &&
            string_equals(overrides->items[i].name, "music")) {
            return extends_overlay(arena, root, "vars: {music: ''}\n" MUSIC_AUDIO, report);
        }
    }
    return root;
}

bool scene_read(FrostfernScene *scene, const Node *root, const Loading *loading) {
    const FrostfernSettings *settings = loading->settings;
    const FrostfernScene *original = loading->original;
    Report *report = loading->report;
    if (!original) {
        root = check_version(root, report) ? extends_resolve(&scene->arena, root, report) : NULL;
        root = root ? with_music(&scene->arena, root, &settings->overrides, report) : NULL;
        root = root ? vars_expand(&scene->arena, root, &settings->overrides, report) : NULL;
    }
    if (!root) {
        return false;
    }
    Reader reader = {.arena = &scene->arena,
                     .report = report,
                     .layer_types = layer_types,
                     .threads = settings_threads(settings),
                     .observer = settings->observer,
                     .filter = &settings->filter,
                     .vars = node_find(root, "vars"),
                     .resources = &scene->resources,
                     .known_resources = loading->known,
                     .time_map = &scene->time_map,
                     .inputs = original ? original->inputs : (Digest){{0}},
                     .files = original ? original->files : settings->files};
    read_ahead(&reader, root, settings);
    Properties own;
    if (!settle_theme(&reader, root) || !properties_read(&reader, &scene_table, root, &own) ||
        report->errors || !narration_apply(&reader, &own.tracks[SCENE_NARRATION], &scene->script)) {
        return false;
    }
    scene->root = root;
    take_findings(scene, &reader);
    take_values(scene, &own, settings);
    if (!soundtrack_mix(&reader, scene->audio, scene->duration, &scene->soundtrack)) {
        return false;
    }
    if (!original && !property_given(&own, SCENE_DURATION) && !setting_given(settings, SETTING_DURATION)) {
        soundtrack_warn_if_cut(&scene->soundtrack, report);
    }
    return find_still_layers(scene, &reader, root) &&
           (scene_frame_count(scene, scene->rate) <= MOST_FRAMES ||
            FAIL(report, property_place(&own, SCENE_DURATION), "%gs at %g fps is past the limit of %d frames",
                 scene->duration, rate_fps(scene->rate), MOST_FRAMES));
}

int64_t scene_frame_count(const FrostfernScene *scene, Rate rate) {
    return llround(larger(scene->duration * rate_fps(rate), 1));
}

double scene_frame_time(const FrostfernScene *scene, Rate rate, int64_t frame) {
    const bool shows_end = !scene->loop && frame > 0 && frame + 1 == scene_frame_count(scene, rate);
    return shows_end ? scene->duration : (double)frame * rate.seconds / rate.frames;
}

int frostfern_scene_width(const FrostfernScene *scene) {
    return scene->size.width;
}

int frostfern_scene_height(const FrostfernScene *scene) {
    return scene->size.height;
}

double frostfern_scene_fps(const FrostfernScene *scene) {
    return rate_fps(scene->rate);
}

double frostfern_scene_duration(const FrostfernScene *scene) {
    return scene->duration;
}

int64_t frostfern_scene_frame_count(const FrostfernScene *scene) {
    return scene_frame_count(scene, scene->rate);
}
