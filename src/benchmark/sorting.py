#!/usr/bin/python3
"""Times whole `./medusa sorting` runs beside GUDHI's snapshots, and prints Markdown tables.

Needs Debian's python3-gudhi, and for the generator python3-scipy. Run it on an idle machine.
"""

import argparse
import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import gudhi

CHECKOUT = Path(__file__).resolve().parents[2]
LAUNCHER = CHECKOUT / "medusa"
GENERATOR = CHECKOUT.parent / "shared" / "tools" / "make_movie.py"


class Size(NamedTuple):
    cells: int
    frames: int


class Timing(NamedTuple):
    seconds: float
    processor_seconds: float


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


def time_medusa(movie: Path, results: Path) -> Timing:
    """From the start of the launcher to its exit, with reading and writing."""
    command = [LAUNCHER, "sorting", "--input", movie, "--radius", "7", "--output", results]
    before, start = os.times(), time.perf_counter()
    subprocess.run(
        command, check=True, capture_output=True, env={**os.environ, "JAVA_OPTS": "-Xmx4g"}
    )
    seconds, after = time.perf_counter() - start, os.times()
    used = after.children_user + after.children_system
    return Timing(seconds, used - before.children_user - before.children_system)


def time_gudhi(movie: Path) -> float:
    """Only the alpha complex and the persistence of each frame: no reading, and no types."""
    frames: dict[str, list[list[float]]] = defaultdict(list)
    with movie.open(encoding="utf-8") as rows:
        for row in csv.DictReader(rows):
            frames[row["frame"]].append([float(row[axis]) for axis in "xyz"])
    start = time.perf_counter()
    for points in frames.values():
        tree = gudhi.AlphaComplex(points=points).create_simplex_tree()
        tree.compute_persistence(homology_coeff_field=2)
    return time.perf_counter() - start


def measure(size: Size, folder: Path, repeats: int) -> float:
    """Prints a row of the table, and returns the median time."""
    movie, results = make_movie(size, folder), folder / "results"
    timings = sorted(time_medusa(movie, results) for _ in range(repeats))
    seconds = statistics.median(timing.seconds for timing in timings)
    processor = statistics.median(timing.processor_seconds for timing in timings)
    with (results / "summary.csv").open(encoding="utf-8") as rows:
        summary = {row["name"]: row["value"] for row in csv.DictReader(rows)}
    events = int(summary["flips"]) + int(summary["radius_events"])
    peer = time_gudhi(movie)
    print(
        f"| {size.cells:,} | {size.frames} | {events:,} | {seconds:.1f} s"
        f" ({timings[0].seconds:.1f} to {timings[-1].seconds:.1f}) | {processor:.1f} s"
        f" | {peer:.1f} s | {seconds / peer:.2f} |",
        flush=True,
    )
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="runs of Medusa on each movie")
    parser.add_argument("--movies", type=Path, help="a folder that keeps the movies for next time")
    options = parser.parse_args()
    subprocess.run([LAUNCHER, "--help"], check=True, stdout=subprocess.DEVNULL)  # Builds it.
    source = GENERATOR.name if GENERATOR.exists() else "medusa simulate"
    print(f"Movies from {source}, {os.cpu_count()} cores, GUDHI {gudhi.__version__}\n")
    print("| Cells | Frames | Events | Medusa | Its processor time | GUDHI | Ratio |")
    print("| ---: | ---: | ---: | ---: | ---: | ---: | ---: |", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.movies or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        sizes = (PAPER, TENTH_OF_CELLS, TENTH_OF_FRAMES, MAIN)
        seconds = {size: measure(size, folder, options.repeats) for size in sizes}
    print(f"\nTen times the cells: {seconds[MAIN] / seconds[TENTH_OF_CELLS]:.1f} times the time")
    print(f"Ten times the frames: {seconds[MAIN] / seconds[TENTH_OF_FRAMES]:.1f} times the time")


if __name__ == "__main__":
    main()
