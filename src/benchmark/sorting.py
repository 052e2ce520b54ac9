#!/usr/bin/python3
"""Times whole `./medusa sorting` runs beside GUDHI's snapshots, and prints Markdown tables.

Needs a Python with GUDHI, best 3.11 or later, and for the generator Debian's python3-scipy. The
standalone jar is timed if `mvn package` has built it. Run it on an idle machine.
"""

import argparse
import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

CHECKOUT = Path(__file__).resolve().parents[2]
LAUNCHER = CHECKOUT / "medusa"
GENERATOR = CHECKOUT.parent / "shared" / "tools" / "make_movie.py"


class Size(NamedTuple):
    cells: int
    frames: int


PAPER, MAIN = Size(160, 41), Size(10_000, 101)
TENTH_OF_CELLS, TENTH_OF_FRAMES = Size(1_000, 101), Size(10_000, 11)


def make_movie(size: Size, folder: Path) -> Path:
    """Uses the reference generator where it is at hand, and Medusa's simulator elsewhere."""
    path = folder / f"movie-{size.cells}-{size.frames}.csv"
    options = ["--cells", str(size.cells), "--frames", str(size.frames), "--seed", "1"]
    if GENERATOR.exists():
        command = [sys.executable, str(GENERATOR), str(path), *options]
    else:
        command = [str(LAUNCHER), "simulate", *options, "--output", str(path)]
    if not path.exists():
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return path


def ways_to_run() -> dict[str, tuple[list[str], list[str]]]:
    """By its column, each program with the options that follow the files."""
    ways = {
        "`--radius 7`": ([str(LAUNCHER)], ["--radius", "7"]),
        "`--radius auto`": ([str(LAUNCHER)], []),
    }
    for jar in sorted((CHECKOUT / "target").glob("medusa-*-standalone.jar"))[-1:]:
        ways["The jar, with no Java options"] = (["java", "-jar", str(jar)], ["--radius", "7"])
    return ways


def time_medusa(
    program: list[str], options: list[str], movie: Path, results: Path, heap: str = "4g"
) -> float:
    """From its start to its exit, with reading and writing. Only the launcher heeds JAVA_OPTS."""
    command = [*program, "sorting", "--input", str(movie), "--output", str(results), *options]
    start = time.perf_counter()
    subprocess.run(
        command, check=True, capture_output=True, env={**os.environ, "JAVA_OPTS": f"-Xmx{heap}"}
    )
    return time.perf_counter() - start


def time_gudhi(python: str, movie: Path) -> tuple[str, float]:
    """Its version, and its seconds."""
    command = [python, str(Path(__file__).with_name("snapshots.py")), str(movie), "7"]
    version, seconds = subprocess.run(command, check=True, capture_output=True).stdout.split()
    return version.decode(), float(seconds)


def count_events(results: Path) -> int:
    with (results / "summary.csv").open(encoding="utf-8") as rows:
        summary = {row["name"]: row["value"] for row in csv.DictReader(rows)}
    return int(summary["flips"]) + int(summary["radius_events"])


def measure(size: Size, folder: Path, python: str, repeats: int) -> None:
    """Runs all in turns, and prints a row of their medians."""
    movie, ways = make_movie(size, folder), list(ways_to_run().values())
    rounds = [
        [time_gudhi(python, movie)[1]]
        + [time_medusa(*way, movie, folder / f"results-{i}") for i, way in enumerate(ways)]
        for _ in range(repeats)
    ]
    peer, own, *others = (statistics.median(times) for times in zip(*rounds))
    fields = [f"{size.cells:,}", str(size.frames), f"{count_events(folder / 'results-0'):,}"]
    fields += [f"{peer:.2f} s", f"{own:.1f} s", *(f"{other:.1f} s" for other in others)]
    print("| " + " | ".join([*fields, f"{own / peer:.1f}"]) + " |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gudhi", default=sys.executable, help="the Python that has GUDHI")
    parser.add_argument("--repeats", type=int, default=3, help="runs on each movie")
    parser.add_argument("--largest", type=int, default=1, help="runs on the largest movie")
    parser.add_argument("--movies", type=Path, help="a folder that keeps the movies for next time")
    options = parser.parse_args()
    subprocess.run([LAUNCHER, "--help"], check=True, stdout=subprocess.DEVNULL)  # Builds it.
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.movies or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        source = GENERATOR.name if GENERATOR.exists() else "medusa simulate"
        version = time_gudhi(options.gudhi, make_movie(PAPER, folder))[0]
        print(f"Movies from {source}, {os.cpu_count()} cores, GUDHI {version}\n")
        columns = ["Cells", "Frames", "Events", "GUDHI", *ways_to_run(), "Ratio"]
        print("| " + " | ".join(columns) + " |\n|" + " ---: |" * len(columns), flush=True)
        for size in (PAPER, TENTH_OF_CELLS, TENTH_OF_FRAMES, MAIN):
            repeats = options.largest if size == MAIN else options.repeats
            measure(size, folder, options.gudhi, repeats)


if __name__ == "__main__":
    main()
