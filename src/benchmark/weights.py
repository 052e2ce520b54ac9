#!/usr/bin/python3
"""Times the medusa of weighted balls beside that of equal ones, and prints a Markdown table.

Needs Debian's python3-scipy for the generator. Run it on an idle machine.
"""

import argparse
import csv
import math
import random
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from sorting import LAUNCHER, Size, count_events, make_movie

SIZES = (Size(1_000, 41), Size(10_000, 11))
# A cell of radius 5 gets a ball of radius 7 in both.
MODELS = {"equal": ["--radius", "7"], "weighted": ["--weighted", "true", "--radius", "4.9"]}
ONLY_BARS = [f"--{part}=false" for part in ("lifetimes", "meshes", "vtk", "solid")]


def with_radii(movie: Path) -> Path:
    """Each cell has a radius from 4 to 6, which swells and shrinks by a tenth."""
    path = movie.with_name(f"sized-{movie.name}")
    with movie.open(encoding="utf-8") as source, path.open("w", encoding="utf-8") as target:
        rows = csv.DictReader(source)
        out = csv.DictWriter(target, [*(rows.fieldnames or []), "radius"], lineterminator="\n")
        out.writeheader()
        for row in rows:
            own = random.Random(row["track"])
            swelling = 1 + 0.1 * math.sin(int(row["frame"]) / 5 + own.uniform(0, math.tau))
            out.writerow({**row, "radius": f"{own.uniform(4, 6) * swelling:.4f}"})
    return path


def run(command: str, movie: Path, results: Path, options: list[str]) -> float:
    start = time.perf_counter()
    line = [str(LAUNCHER), command, "--input", str(movie), "--output", str(results), *options]
    subprocess.run(line, check=True, capture_output=True)
    return time.perf_counter() - start


def events_in(movie: Path, results: Path, options: list[str]) -> int:
    run("sorting", movie, results, [*options, "--shuffles", "0", "--report", "false"])
    return count_events(results)


def measure(size: Size, folder: Path, repeats: int) -> None:
    """An export of the bars alone reads the tracks, and computes the medusa and its barcodes."""
    movie = with_radii(make_movie(size, folder))
    events = {name: events_in(movie, folder / "events", MODELS[name]) for name in MODELS}
    times: dict[str, list[float]] = {name: [] for name in MODELS}
    for _ in range(repeats):
        for name, options in MODELS.items():
            times[name].append(run("export", movie, folder / "bars", options + ONLY_BARS))
    seconds = {name: statistics.median(times[name]) for name in MODELS}
    ratio = (seconds["weighted"] / events["weighted"]) / (seconds["equal"] / events["equal"])
    cells = " | ".join(f"{events[name]:,} in {seconds[name]:.1f} s" for name in MODELS)
    print(f"| {size.cells:,} | {size.frames} | {cells} | {ratio:.2f} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="runs of each model on each movie")
    options = parser.parse_args()
    print("| Cells | Frames | Events, equal | Events, weighted | Time for each event, weighted over equal |")
    print("| ---: | ---: | ---: | ---: | ---: |", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        for size in SIZES:
            measure(size, Path(scratch), options.repeats)


if __name__ == "__main__":
    main()
