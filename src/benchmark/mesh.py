#!/usr/bin/python3
"""Times `mesh` on a periodic gyroid beside CGAL's Periodic_3_mesh_3, as Markdown.

Needs Debian's python3-scipy and python3-pil, and cgal_mesh.cpp compiled as its head says. Run it on
an idle machine.
"""

import argparse
import csv
import statistics
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image

from particles import LAUNCHER, seconds

SIDE = 64
# Those of MeshCriteria, in degrees and in sizes. The ratio is of circumradius to shortest edge.
ANGLE, DIHEDRAL, DISTANCE, CELL_SIZE, RATIO = 25, 10, 0.1, 1.5, 2


class Timed(NamedTuple):
    seconds: float
    tetrahedra: float
    triangles: float
    dihedral: float


def save_gyroid(folder: Path) -> None:
    angles = (np.arange(SIDE) + 0.5) * 2 * np.pi / SIDE
    z, y, x = np.meshgrid(angles, angles, angles, indexing="ij")
    values = np.sin(x) * np.cos(y) + np.sin(y) * np.cos(z) + np.sin(z) * np.cos(x)
    values.astype(np.float32).tofile(folder / "gyroid.raw")
    first, *rest = (Image.fromarray(plane) for plane in values.astype(np.float32))
    first.save(folder / "gyroid.tif", save_all=True, append_images=rest)


def time_medusa(folder: Path, size: float) -> Timed:
    """The whole run, with start-up, reading and writing."""
    files = ("--input", folder / "gyroid.tif", "--output", folder / "mesh")
    options = ("--threshold", 0, "--box", "1,1,1", "--size", size, "--volume", "true")
    taken = seconds(LAUNCHER, "mesh", *files, *options)
    with (folder / "mesh" / "summary.csv").open(encoding="utf-8") as rows:
        summary = dict(csv.reader(rows))
    return Timed(taken, *(float(summary[row]) for row in ("tetrahedra", "triangles", "least_dihedral")))


def time_cgal(program: Path, folder: Path, size: float) -> Timed:
    """Refinement and the removal of slivers alone. It writes no file."""
    criteria = (ANGLE, size, DISTANCE * size, RATIO, CELL_SIZE * size, DIHEDRAL)
    words = (program, folder / "gyroid.raw", SIDE, *criteria)
    return Timed(*map(float, subprocess.check_output([str(word) for word in words]).split()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cgal", type=Path, required=True, help="the compiled cgal_mesh.cpp")
    parser.add_argument("--size", type=float, default=0.0113, help="in the unit box")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    seconds(LAUNCHER, "--help")  # Builds it.
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        save_gyroid(folder)
        # They take turns, so that both meet the same load.
        rounds = [
            (time_medusa(folder, options.size), time_cgal(options.cgal.resolve(), folder, options.size))
            for _ in range(options.repeats)
        ]
    print("| Program | Time | Tetrahedra | Triangles | Least dihedral angle |")
    print("| --- | ---: | ---: | ---: | ---: |")
    for name, runs in zip(("Medusa", "CGAL"), zip(*rounds)):
        run = Timed(*map(statistics.median, zip(*runs)))
        counts = f"{run.tetrahedra:,.0f} | {run.triangles:,.0f}"
        print(f"| {name} | {run.seconds:.1f} s | {counts} | {run.dihedral:.1f}° |")


if __name__ == "__main__":
    main()
