#!/usr/bin/python3
"""Times `delaunay`, `voronoi`, `packing` and `persistence`, each beside a peer, as Markdown.

Needs Debian's python3-scipy and voro++, and a Python with GUDHI, best 3.11 or later. Run it on an
idle machine.
"""

import argparse
import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import cKDTree

CHECKOUT = Path(__file__).resolve().parents[2]
LAUNCHER = CHECKOUT / "medusa"
FINNEY = CHECKOUT.parent / "shared" / "data" / "packings" / "finney-random-close-packing.csv"
BEADS = 170_000
# A triclinic lattice, in a basis that is far from reduced.
SKEWED = ((1, 0, 0), (3.45, 0.9, 0), (-1.4, 2.15, 1.4))
JOBS = ("delaunay", "periodic", "sphere", "voronoi", "crystal", "glass", "persistence")
# Prints the seconds for the alpha complex and its persistence, without starting and reading.
GUDHI = """
import sys, time, gudhi, numpy
centers = numpy.loadtxt(sys.argv[1])
start = time.perf_counter()
gudhi.AlphaComplex(points=centers).create_simplex_tree().compute_persistence(homology_coeff_field=2)
print(time.perf_counter() - start)
"""
Floats = NDArray[np.float64]
Timer = Callable[[], float]


def seconds(*command: object, heap: str = "8g") -> float:
    start = time.perf_counter()
    environment = {**os.environ, "JAVA_OPTS": f"-Xmx{heap}"}
    subprocess.run([str(word) for word in command], env=environment, check=True, capture_output=True)
    return time.perf_counter() - start


def compare(name: str, own: Timer, peer_name: str, peer: Timer, repeats: int) -> None:
    """They take turns, so that both meet the same load."""
    rounds = [(own(), peer()) for _ in range(repeats)]
    ours, theirs = (statistics.median(times) for times in zip(*rounds))
    row = f"| {name} | {ours:.1f} s | {peer_name} | {theirs:.1f} s | {ours / theirs:.3g} |"
    print(row, flush=True)


def triangulation_seconds(points: Path, *options: str) -> float:
    results = points.parent / "mesh"
    files = ("--input", points, "--output", results)
    seconds(LAUNCHER, "delaunay", *files, "--simplices", "false", *options)
    with (results / "summary.csv").open(encoding="utf-8") as rows:
        return float(dict(csv.reader(rows))["triangulation_seconds"])


def cgal_seconds(*command: Path | str) -> float:
    return float(subprocess.check_output(command, text=True).split()[1])


def uniform(count: int, folder: Path) -> Path:
    points = folder / f"uniform-{count}.txt"
    if not points.exists():
        np.savetxt(points, np.random.default_rng(1).random((count, 3)))
    return points


def time_delaunay(cgal: Path, folder: Path, repeats: int) -> None:
    points = uniform(1_000_000, folder)
    compare(
        "`delaunay`: 1,000,000 uniform points",
        lambda: triangulation_seconds(points),
        "CGAL",
        lambda: cgal_seconds(cgal, points),
        repeats,
    )


def time_periodic(cgal: Path, folder: Path, repeats: int) -> None:
    cube, skewed = uniform(1_000_000, folder), folder / "skewed.txt"
    np.savetxt(skewed, np.loadtxt(cube) @ np.array(SKEWED))
    boxes = ("1,1,1", ",".join(str(number) for edge in SKEWED for number in edge))

    def in_cube() -> float:
        return triangulation_seconds(cube, "--box", boxes[0])

    name = "`delaunay`: the same in a periodic cube"
    compare(name, in_cube, "CGAL", lambda: cgal_seconds(cgal, cube, "periodic"), repeats)
    compare(name, in_cube, "Medusa in open space", lambda: triangulation_seconds(cube), repeats)
    compare(
        "`delaunay`: the same in a skewed box",
        lambda: triangulation_seconds(skewed, "--box", boxes[1]),
        "Medusa in the cube",
        in_cube,
        repeats,
    )


def time_sphere(cgal: Path, folder: Path, repeats: int) -> None:
    points = folder / "sphere.txt"
    vectors = np.random.default_rng(1).normal(size=(1_000_000, 3))
    np.savetxt(points, vectors / np.linalg.norm(vectors, axis=1, keepdims=True))
    compare(
        "`delaunay`: 1,000,000 points on the sphere",
        lambda: triangulation_seconds(points, "--space", "sphere"),
        "CGAL",
        lambda: cgal_seconds(cgal, points),
        repeats,
    )


def time_voronoi(folder: Path, repeats: int) -> None:
    """Voro++ writes each cell's volume, surface and neighbors, and the area of each face."""
    points, numbered = uniform(300_000, folder), folder / "numbered.txt"
    lines = points.read_text(encoding="utf-8").splitlines()
    numbered.write_text("".join(f"{i} {line}\n" for i, line in enumerate(lines)), encoding="utf-8")
    files = ("--input", points, "--output", folder / "cells")
    compare(
        "`voronoi`: 300,000 uniform points in a periodic cube",
        lambda: seconds(LAUNCHER, "voronoi", *files, "--box", "1,1,1"),
        "Voro++",
        lambda: seconds("voro++", "-p", "-c", "%i %v %F %s %n %f", 0, 1, 0, 1, 0, 1, numbered),
        repeats,
    )


def innermost(centers: Floats, count: int) -> Floats:
    return centers[np.argsort(np.linalg.norm(centers - centers.mean(axis=0), axis=1))[:count]]


def crystal() -> Floats:
    """Randomly stacked layers of spheres of diameter 1, with the noise of a good scan."""
    random = np.random.default_rng(1)
    column, row, layer = np.indices((66, 76, 80)).reshape(3, -1)
    kind = random.choice((1, 2), 80).cumsum()[layer] % 3
    ideal = (column + (row + kind) % 2 / 2, (row + kind / 3) * 0.75**0.5, layer * (2 / 3) ** 0.5)
    return innermost(np.column_stack(ideal), BEADS) + random.normal(0, 0.002, (BEADS, 3))


def glass() -> Floats:
    """Random spheres of diameter 1, pushed apart at a packing fraction of 0.64."""
    side = (BEADS * np.pi / 6 / 0.64) ** (1 / 3)
    centers = np.random.default_rng(1).uniform(0, side, (BEADS, 3))
    for _ in range(60):
        one, other = cKDTree(centers, boxsize=side).query_pairs(1, output_type="ndarray").T
        apart = (centers[one] - centers[other] + side / 2) % side - side / 2
        push = 0.45 * (1 / np.linalg.norm(apart, axis=1) - 1)[:, None] * apart
        np.add.at(centers, one, push)
        np.add.at(centers, other, -push)
        centers %= side
    return centers


def time_packing(name: str, centers: Floats, python: str, folder: Path, repeats: int) -> None:
    beads = folder / f"{name}.txt"
    np.savetxt(beads, centers)
    version = subprocess.check_output(
        (python, "-c", "import gudhi; print(gudhi.__version__)"), text=True
    )
    compare(
        f"`packing`: {BEADS:,} beads, {name}",
        lambda: seconds(LAUNCHER, "packing", "--input", beads, "--output", folder / "packing"),
        f"GUDHI {version.strip()}",
        lambda: float(subprocess.check_output((python, "-c", GUDHI, beads), text=True)),
        repeats,
    )


def time_persistence(peer: Path, folder: Path, repeats: int) -> None:
    beads = folder / "finney.txt"
    np.savetxt(beads, innermost(np.loadtxt(FINNEY, delimiter=",", skiprows=1)[:, 1:], 1000), "%g")
    files = ("--input", beads, "--output", folder / "diagrams")
    compare(
        "`persistence`: 1,000 of Finney's beads, orders 1 to 4",
        lambda: seconds(LAUNCHER, "persistence", *files, "--order", 4),
        "rhomboidtiling",
        lambda: seconds(peer, beads, folder / "slices", 3, 4, "fslices"),
        repeats,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cgal", type=Path, help="the program that times CGAL")
    parser.add_argument("--cgal-sphere", type=Path, help="the compiled cgal_sphere.cpp")
    parser.add_argument("--rhomboids", type=Path, help="the program of rhomboidtiling")
    parser.add_argument("--gudhi", default=sys.executable, help="the Python that has GUDHI")
    parser.add_argument("--only", nargs="+", choices=JOBS, help="the jobs to time, if not all")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--inputs", type=Path, help="a folder that keeps the inputs")
    options = parser.parse_args()
    peers = {"delaunay": "cgal", "periodic": "cgal", "sphere": "cgal_sphere", "persistence": "rhomboids"}
    jobs = [job for job in JOBS if job not in peers or getattr(options, peers[job])]
    for job in set(options.only or ()) - set(jobs):
        parser.error(f"{job} needs --{peers[job].replace('_', '-')}")
    jobs = options.only or jobs
    seconds(LAUNCHER, "--help")  # Builds it.
    print("| Job | Medusa | Peer | Its time | Ratio |\n| --- | ---: | --- | ---: | ---: |")
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.inputs or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        if "delaunay" in jobs:
            time_delaunay(options.cgal, folder, options.repeats)
        if "periodic" in jobs:
            time_periodic(options.cgal, folder, options.repeats)
        if "sphere" in jobs:
            time_sphere(options.cgal_sphere, folder, options.repeats)
        if "voronoi" in jobs:
            time_voronoi(folder, options.repeats)
        if "crystal" in jobs:
            time_packing("crystalline", crystal(), options.gudhi, folder, options.repeats)
        if "glass" in jobs:
            time_packing("random", glass(), options.gudhi, folder, options.repeats)
        if "persistence" in jobs:
            time_persistence(options.rhomboids, folder, options.repeats)


if __name__ == "__main__":
    main()
