"""Ratios from one run. docs/performance.md explains each, and scripts/benchmark starts it."""
import argparse
import json
import os
import re
import shutil
import statistics
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np

import library

ROOT = Path(__file__).resolve().parent.parent
FROSTFERN = os.environ["FROSTFERN"]
CORES = len(os.sched_getaffinity(0))
RAW = ["--format", "rgba", "-o", "/dev/null"]
X264 = ["-c:v", "libx264", "-preset", "veryfast", "-crf", 18]


def run(*words, text=None, **env):
    env = dict(os.environ, **{name: str(value) for name, value in env.items()})
    return subprocess.run([str(word) for word in words], input=text and text.encode(), env=env, capture_output=True, check=True)


def seconds(*words, tries=2, **more):
    """The quickest of a few tries, since other work only ever adds time."""
    def once():
        start = time.perf_counter()
        run(*words, **more)
        return time.perf_counter() - start
    return min(once() for _ in range(tries))


def table(title, head, rows):
    print(f"\n## {title}\n\n| {' | '.join(head)} |\n{'|---' * len(head)}|", flush=True)
    for row in rows:
        print("| " + " | ".join(f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in row) + " |", flush=True)


def save_scene(**keys):
    Path("scene.json").write_text(json.dumps(keys))
    return "scene.json"


def info(system):
    return json.loads(run(FROSTFERN, "info", system, "--json").stdout)


def in_pixels(system, width, height):
    """The maps, moved to coordinates in which the attractor fills nine tenths of the picture's height."""
    facts = info(system)
    left, bottom, right, top = facts["bounds"]
    scale = 0.9 * height / max(right - left, top - bottom)
    to = np.array([[scale, 0, width / 2 - scale * (left + right) / 2], [0, -scale, height / 2 + scale * (bottom + top) / 2], [0, 0, 1]])
    moved = [(to @ np.array([[a, b, e], [c, d, f], [0, 0, 1]]) @ np.linalg.inv(to), p) for a, b, c, d, e, f, p in facts["maps"]]
    return [[m[0, 0], m[0, 1], m[1, 0], m[1, 1], m[0, 2], m[1, 2], p] for m, p in moved]


def flame_of(maps, width, height, quality, extra=""):
    xforms = "".join(f'<xform weight="{p}" linear="1" coefs="{a} {c} {b} {d} {e} {f}"/>' for a, b, c, d, e, f, p in maps)
    return (f'<flame size="{width} {height}" center="{width / 2} {height / 2}" scale="1" quality="{quality}" estimator_radius="0" '
            f'temporal_samples="1" palette="1" {extra}>{xforms}</flame>')


def flam3_seconds(text):
    return seconds("flam3-render", text=text, tries=1, verbose=0, nthreads=1, format="ppm", out="/dev/null")


def raster_row(name, system, width=1280, height=720, points=2e7, frames=40):
    layer = {"type": "ifs", "system": system, "color": "white", "position": {"0s": [0, 0], "100%": [0.01, 0]}}
    scene = save_scene(size=[width, height], fps=frames, duration=1, background="black", layers=[layer])
    usual, best = (np.frombuffer(run(FROSTFERN, "render", scene, "--at", 0, "--quality", quality, "--format", "rgba", "-o", "-").stdout, np.uint8)[1::4]
                   .astype(float) for quality in (1, 16))
    lit = best > 0
    noise = max(np.sqrt(np.mean((usual - best)[lit] ** 2)), 0.5)
    maps = in_pixels(system, width, height)

    def textbook(count, seed, soft):
        done = run("./textbook", text=" ".join(map(str, [width, height, count, seed, soft, len(maps), *np.ravel(maps)])))
        return np.frombuffer(done.stdout, np.float32)[lit] / count, float(done.stderr)

    # Hits are toned as ours are, by matching ranks. Noise falls as the root of their number.
    ranks = np.linspace(0, 1, 300)
    curve = np.quantile(textbook(10 * points, 1, 1)[0], ranks), np.quantile(best[lit], ranks)
    first, second = (np.interp(textbook(points, seed, 1)[0], *curve) for seed in (2, 3))
    more = np.mean((first - second) ** 2) / 2 / noise ** 2
    fixed, full = (flam3_seconds(flame_of(maps, width, height, count / width / height)) for count in (1e5, points))
    ours, portable = (seconds(FROSTFERN, "render", scene, "--threads", 1, "--cpu", cpu, *RAW) / frames for cpu in ("auto", "portable"))
    return name, float(noise), 1000 * ours, 1000 * portable, round(textbook(points, 2, 0)[1] * more / ours), round((fixed + (full - fixed) * more) / ours)


def raster(_):
    run("cc", "-O3", "-march=native", "-I", ROOT / "src", ROOT / "bench/textbook.c", "-lm", "-o", "textbook")
    Path("halfway.json").write_text(json.dumps(((np.array(info("fern")["maps"]) + info("maple")["maps"]) / 2).tolist()))
    systems = {name: name for name in ("fern", "sierpinski", "spiral", "maple", "dragon")} | {"fern halfway to maple": "halfway.json"}
    table("The raster pass at equal noise", ["System", "Noise", "ms a frame", "Portable, ms", "Times the textbook loop", "Times flam3"],
          (raster_row(*pair) for pair in systems.items()))


def beside_encoder(*command):
    clip = [FROSTFERN, *command, "--size", "1080p", "--fps", 30]
    run(*clip, "-o", "clip.y4m")
    ours, floor = seconds(*clip, "-o", "ours.mp4"), seconds("ffmpeg", "-y", "-i", "clip.y4m", *X264, "floor.mp4")
    return ours, floor, ours / floor


def scenes(_):
    def stretch(name):
        return ["--from", 18, "--to", 21] if name.startswith("explain") else ["--to", 3]
    names = run(FROSTFERN, "list", "scenes").stdout.decode().split()
    table("Scenes beside the encoder alone", ["Scene", "Seconds", "Encoder alone", "Ratio"],
          ((name, *beside_encoder("render", name, *stretch(name))) for name in names))


def morphs(_):
    pairs = ["fern dragon", "maple spiral", "carpet twindragon", "seahorse maple", "heart menorah", "levy snowflake", "cantor tree"]
    table("Morphs beside the encoder alone", ["Morph", "Seconds", "Encoder alone", "Ratio"],
          ((pair, *beside_encoder("morph", *pair.split(), "--to", 3)) for pair in pairs))
    frames, width, height = 15, 1280, 720
    ends = "".join(flame_of(in_pixels(name, width, height), width, height, 20, f'time="{at}"') for name, at in (("fern", 0), ("maple", frames)))
    theirs = (seconds("flam3-animate", text=f"<flames>{ends}</flames>", tries=1, verbose=0, format="ppm", prefix="f", begin=0, end=frames - 1) +
              seconds("ffmpeg", "-y", "-i", "f%05d.ppm", "-pix_fmt", "yuv420p", *X264, "flam3.mp4"))
    ours = seconds(FROSTFERN, "morph", "fern", "maple", "--hold", 0, "--time", 1, "--fps", frames, "-o", "ours.mp4")
    table("A whole morph beside flam3-animate and ffmpeg", ["Seconds", "Theirs", "Times as fast"], [(ours, theirs, theirs / ours)])


def threads(_):
    jobs = ["render card-tree --size 1080p", "morph fern maple --size 720p", "render maple --size 4k --at 0 --quality 16",
            "render maple --size 4k --at 0", "render fern --size 1080p --at 0", "render silk --size 1080p --at 0"]

    def row(job):
        words = [FROSTFERN, *job.split(), *RAW, "--threads"]

        def crowded():
            with ThreadPoolExecutor(CORES) as pool:
                return max(pool.map(lambda _: seconds(*words, 1, tries=1), range(CORES)))
        # Starting and loading take what the same job does on next to no pixels. Short jobs get many tries.
        timers = [lambda: seconds(*words, 1, "--size", "2x2", "--at", 0, "--quality", 0.01, tries=1),
                  lambda: seconds(*words, 1, tries=1), lambda: seconds(*words, 0, tries=1), crowded]
        rounds = []
        while sum(map(sum, rounds)) < 30:
            rounds.append([timer() for timer in timers])
        one, every, apart = np.min(rounds, axis=0)[1:] - np.min(rounds, axis=0)[0]
        return f"`{job}`", one, every, one / every, CORES * one / apart
    table(f"Drawing on one thread beside {CORES}", ["Job", "One", "All", "Ratio", "That of separate processes"], map(row, jobs))


def memory(_):
    def peak(job, size):
        return int(run("/usr/bin/time", "-f", "%M", FROSTFERN, *job.split(), "--size", size, "-o", "ours.mp4").stderr.split()[-1]) // 1000
    jobs = ["render card-snowfall", "morph fern maple", "render explain-copy-machine --from 29 --to 32", "render silk --spin --to 2 --quality 0.01"]
    table("Peak memory to MP4, in MB", ["Job", "1080p", "4K"], ((f"`{job}`", peak(job, "1080p"), peak(job, "4k")) for job in jobs))


def others(_):
    def flakes(count):
        return seconds(FROSTFERN, "render", save_scene(size="1080p", duration=3, layers=[{"type": "snowfall", "count": count}]), *RAW)
    rows = [("5,000 flakes over 500", flakes(5000) / flakes(500))]
    for job in ("card Hello", "morph fern dragon", "render fern-and-snowflake", "explain chaos-game"):
        usual, draft = (seconds(FROSTFERN, *job.split(), *flag, "-o", "ours.mp4") for flag in ([], ["--draft"]))
        rows.append((f"`{job}` over the same with `--draft`", usual / draft))
    gifski = os.environ.get("GIFSKI") or shutil.which("gifski")
    if gifski:
        run(FROSTFERN, "card", "Hello", "--size", "800x450", "-o", "card/%04d.png")
        theirs = seconds(gifski, "--fps", 25, "--width", 800, "-o", "gifski.gif", *sorted(Path("card").iterdir()))
        rows.append(("gifski on a card's frames, over `card` to GIF", theirs / seconds(FROSTFERN, "card", "Hello", "-o", "ours.gif")))
    table("Other ratios of time", ["What", "Ratio"], rows)


def flame_row(name, text, width=800, points=2e7):
    """The difference between a long run and a short one leaves only the points. Where most of them miss the
    picture we take up to four times as many as are asked for, and only those asked for are counted."""
    size = [float(side) for side in re.search(r'\ssize="([^"]*)"', text)[1].split()]
    height, zoom = round(width * size[1] / size[0]), float((re.search(r'\szoom="([^"]*)"', text) or (0, 0))[1])
    text = re.sub(r'\s(quality|temporal_samples|passes|batches|estimator_radius)="[^"]*"', "", text).replace("<flame", '<flame estimator_radius="0"', 1)
    Path("one.flame").write_text(text)

    def theirs(count):
        asked = text.replace("<flame", f'<flame temporal_samples="1" quality="{count / width / height / 4 ** zoom}"', 1)
        return seconds("flam3-render", text=asked, tries=1, verbose=0, nthreads=1, format="ppm", out="/dev/null", ss=(width + 0.01) / size[0])

    def ours(count, cpu):
        scene = save_scene(size=[width, height], layers=[{"type": "ifs", "system": {"from": "one.flame", "flame": {"samples": count / width / height}}}])
        return seconds(FROSTFERN, "render", scene, "--at", 0, "--threads", 1, "--cpu", cpu, *RAW, tries=1)
    timers = [(theirs, points), (lambda n: ours(n, "auto"), 10 * points), (lambda n: ours(n, "portable"), 3 * points)]
    rates = [0.95 * count / 1e6 / (timer(count) - timer(count / 20)) for timer, count in timers]
    return name, *rates, rates[1] / rates[0]


def flames(options):
    rows = []
    for path in sorted(options.flames.iterdir()):
        found = re.search(r"<flame\s.*?</flame>", path.read_text(errors="replace"), re.S)
        try:
            rows += [flame_row(path.name, found[0])] if found else []
        except subprocess.CalledProcessError:
            print(f"{path.name}: one of the two cannot draw it")
    rows.append(("Geometric mean", *(statistics.geometric_mean(column) for column in list(zip(*rows))[1:])))
    table("Flames, in millions of points a second on one core", ["File", "flam3", "Ours", "Portable", "Ratio"], rows)


def flame_clips(options):
    jobs = ["render silk --spin", "render smoke --spin", "render ammonite --spin", "morph silk smoke --hold 0"]
    table("Flames beside the encoder alone", ["Job", "Seconds", "Encoder alone", "Ratio"],
          ((f"`{job}`", *beside_encoder(*job.split(), "--to", 3)) for job in jobs))
    if options.earlier:
        table("Flame frames beside an earlier program", ["Flame", "Its ms", "Its error", "Our ms", "Our error", "Portable, ms", "Gain"],
              (flame_gain(name, options.earlier) for name in ("silk", "smoke", "ammonite")))


def flame_gain(name, earlier, frames=6):
    """Error is the RMS distance from the earlier program's picture at 32 times the quality. Time goes with its square."""
    def spin(program, *more):
        return [program, "render", name, "--spin", "--size", "720p", "--fps", 30, *more]

    def first_frame(program, *more):
        raw = run(*spin(program, "--at", 0, "--format", "rgba", "-o", "-", *more)).stdout
        return np.frombuffer(raw, np.uint8).reshape(-1, 4)[:, :3].astype(float)

    def cost(program, *more):
        return 1000 * seconds(*spin(program, "--to", frames / 30, "--threads", 1, *more, *RAW)) / frames
    truth = first_frame(earlier, "--quality", 32, "--seed", 9)
    errors = [float(np.sqrt(np.mean((first_frame(program) - truth) ** 2))) for program in (earlier, FROSTFERN)]
    theirs, ours = cost(earlier), cost(FROSTFERN)
    return name, theirs, errors[0], ours, errors[1], cost(FROSTFERN, "--cpu", "portable"), theirs / ours * (errors[0] / errors[1]) ** 2


def renderer(_):
    path = str(Path(FROSTFERN).with_name("libfrostfern.so"))
    texts = {name: run(FROSTFERN, *name.split(), "--print-scene").stdout.decode() for name in
             ("card Hello", "card Hello --style tree", "explain morphing", "morph fern dragon maple", "morph silk fern")}
    texts["`silk`, standing still"] = "layers:\n  - {type: ifs, system: silk}"
    rows = []
    for name, text in texts.items():
        plain, lasting = (library.play_and_edit(path, text, 2.0, lasting) for lasting in (False, True))
        rows.append((name if "`" in name else f"`{name}`", plain[0], lasting[0], plain[1], lasting[1]))
    table("A lasting renderer, in ms", ["Scene", "A frame, without", "With", "An edit, without", "With"], rows)
    table("Canceling, in ms", ["System", "Wait"],
          [(name, library.cancel_ms(path, f"layers: [{{type: ifs, system: {name}}}]")) for name in ("maple", "silk")])


def fitting(_):
    def row(name, source):
        taken = seconds(FROSTFERN, "fit", source, "-o", "fit.json")
        said = run(FROSTFERN, "fit", source, "-o", "fit.json").stderr.decode()
        return name, taken, len(info("fit.json")["maps"]), re.search(r"[\d.]+%", said)[0]

    def figure(system):
        layer = {"type": "ifs", "system": system, "color": "black"}
        run(FROSTFERN, "render", save_scene(size=[500, 500], background="white", layers=[layer]), "--at", 0, "-o", "figure.png")
        return f"A figure of `{system}`", "figure.png"

    def rows():
        for system in ("fern", "carpet", "dragon", "tree"):
            yield row(*figure(system))
        for text in ("♞", "🕊", "Zoë", "Alexandria"):
            yield row(f"`text:{text}`", f"text:{text}")
    table("Fitting", ["Subject", "Seconds", "Maps", "Closeness"], rows())


def studio(_):
    subprocess.run([ROOT / "scripts/page-tools"], check=True)
    subprocess.run(["node", ROOT / "bench/studio.js"], check=True)


def main():
    parts = {part.__name__: part for part in (raster, scenes, morphs, threads, memory, renderer, fitting, studio, others, flames, flame_clips)}
    parser = argparse.ArgumentParser(prog="scripts/benchmark")
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(parts))
    parser.add_argument("--flames", type=lambda path: Path(path).resolve(), default=ROOT / "bench/flames", metavar="FOLDER")
    parser.add_argument("--earlier", type=lambda path: Path(path).resolve(), metavar="PROGRAM", help="a frostfern to compare flame frames with")
    options = parser.parse_args()
    if set(options.parts) - set(parts):
        parser.error("the parts are " + ", ".join(parts))
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name in options.parts or parts:
            parts[name](options)


main()
