#!/usr/bin/python3
"""Times how `./medusa sorting` grows with a movie, and a second look at one in ImageJ.

The generator needs Debian's python3-scipy. Run it on an idle machine.
"""

import argparse
import csv
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from sorting import CHECKOUT, GENERATOR, LAUNCHER, Size, make_movie, time_medusa

JOBS = ("cells", "frames", "again")
RADIUS = ["--radius", "7"]


def steady_movie(frames: int, folder: Path) -> Path:
    """A thousand cells that have settled and stick alike, so that they crowd no further."""
    path = folder / f"steady-{frames}.csv"
    options = f"--cells 1000 --frames {frames} --warmup 1000 --adhesion 0.17 0.17 0.17".split()
    if not path.exists():
        subprocess.run([sys.executable, str(GENERATOR), str(path), *options], check=True)
    return path


def megabytes(movie: Path) -> str:
    """As Memory.java prints them."""
    jar = max((CHECKOUT / "target" / "launcher").glob("*/medusa.jar"), key=os.path.getmtime)
    program = Path(__file__).with_name("Memory.java")
    command = ["java", "-Xmx12g", "-XX:+UseParallelGC", "-cp", str(jar), str(program), str(movie)]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()


def compare(movies: list[Path], folder: Path) -> None:
    times = [time_medusa([str(LAUNCHER)], RADIUS, movie, folder / "grown", "12g") for movie in movies]
    for movie, seconds in zip(movies, times):
        print(f"{movie.stem}: {seconds:.1f} s, {seconds / times[0]:.1f} times the first", flush=True)


def changed(movie: Path, name: str, change: str) -> Path:
    """With another type for every tenth cell, or with one spot moved."""
    with movie.open(encoding="utf-8") as text:
        rows = list(csv.DictReader(text))
    types = sorted({row["type"] for row in rows})
    for row in rows:
        if change == "types" and int(row["track"]) % 10 == 0:
            row["type"] = types[types.index(row["type"]) - 1]
        if change == "spot" and (row["track"], row["frame"]) == ("1", "50"):
            row["x"] = str(float(row["x"]) + 1)
    path = movie.with_name(name)
    with path.open("w", encoding="utf-8", newline="") as text:
        writer = csv.DictWriter(text, rows[0].keys())
        writer.writeheader()
        writer.writerows(rows)
    return path


def time_second_looks(folder: Path) -> None:
    """The last run finds nothing to take over, and shows what a warm Java alone gains."""
    movie = make_movie(Size(1_000, 101), folder)
    retyped = changed(movie, "retyped.csv", "types")
    runs = {
        "First": (movie, 7),
        "Other types": (retyped, 7),
        "One spot moved": (changed(retyped, "moved.csv", "spot"), 7),
        "Another radius": (movie, 7.001),
    }
    macro = folder / "again.ijm"
    macro.write_text(
        "".join(
            "start = getTime();\n"
            f'run("Analyze Cell Sorting...", "input=[{path}] radius={radius} viewer=false '
            f'output=[{folder / "again"}]");\n'
            f'print("{name}: " + (getTime() - start) / 1000 + " s");\n'
            for name, (path, radius) in runs.items()
        ),
        encoding="utf-8",
    )
    done = subprocess.run([LAUNCHER, "macro", macro], check=True, capture_output=True, text=True)
    print("\n".join(re.findall(r"(?m)^[A-Za-z ]+: [\d.]+ s$", done.stdout)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=JOBS, default=JOBS, help="if not all")
    parser.add_argument("--movies", type=Path, help="a folder that keeps the movies for next time")
    options = parser.parse_args()
    if "frames" in options.only and not GENERATOR.exists():
        parser.error(f"the job frames needs {GENERATOR}")
    subprocess.run([LAUNCHER, "--help"], check=True, stdout=subprocess.DEVNULL)  # Builds it.
    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.movies or Path(scratch)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        if "again" in options.only:
            time_second_looks(folder)
        if "frames" in options.only:
            movies = [steady_movie(frames, folder) for frames in (101, 1001)]
            compare(movies, folder)
            for movie in movies:
                print(f"{movie.stem}: {megabytes(movie)}", flush=True)
        if "cells" in options.only:
            compare([make_movie(Size(cells, 21), folder) for cells in (10_000, 100_000)], folder)


if __name__ == "__main__":
    main()
