#!/usr/bin/python3
"""Times whole runs of `detect`, `import` and `link`, each beside a peer, and prints Markdown.

Needs Debian's python3-scipy, python3-tifffile and python3-pandas. Run it on an idle machine.
"""

import argparse
import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas
import tifffile
from numpy.typing import NDArray
from scipy import ndimage
from scipy.sparse.csgraph import min_weight_full_bipartite_matching
from scipy.spatial import cKDTree

HERE = Path(__file__).resolve().parent
LAUNCHER = HERE.parents[1] / "medusa"
ONE_CORE = "-XX:ActiveProcessorCount=1"
SIDE, BLOCK = 512, 128
Floats = NDArray[np.float64]
Peers = dict[str, Callable[[], float]]


class Stack(NamedTuple):
    name: str
    diameter: float
    filled: float
    size_range: float
    depth: type


STACKS = (
    Stack("touching beads", 14, 0.58, 0, np.uint16),
    Stack("beads of mixed sizes", 14, 0.58, 0.35, np.uint16),
    Stack("small nuclei", 8, 0.2, 0, np.float32),
)


def pack(stack: Stack, random: np.random.Generator) -> tuple[Floats, Floats]:
    """Pushes random balls apart in a periodic block, and returns their centers and radii."""
    mean_volume = np.pi / 6 * stack.diameter**3 * (1 + stack.size_range**2)
    count = int(stack.filled * BLOCK**3 / mean_volume)
    radii = stack.diameter / 2 * (1 + stack.size_range * random.uniform(-1, 1, count))
    centers = random.uniform(0, BLOCK, (count, 3))
    for _ in range(300):
        tree = cKDTree(centers % BLOCK, boxsize=BLOCK)
        one, other = tree.query_pairs(2 * radii.max(), output_type="ndarray").T
        apart = (centers[one] - centers[other] + BLOCK / 2) % BLOCK - BLOCK / 2
        distance = np.linalg.norm(apart, axis=1)
        push = 0.4 * np.maximum(0, (radii[one] + radii[other]) / distance - 1)[:, None] * apart
        np.add.at(centers, one, push)
        np.add.at(centers, other, -push)
    return centers, radii


def write_stack(stack: Stack, path: Path) -> None:
    """Repeats the blurred block, and adds noise of a tenth of the contrast."""
    random = np.random.default_rng(1)
    block = np.zeros((BLOCK,) * 3, np.float32)
    for center, radius in zip(*pack(stack, random)):
        box = np.ix_(*(np.arange(int(c - radius) - 2, int(c + radius) + 3) for c in center))
        distance = np.sqrt(sum((index - c) ** 2 for index, c in zip(box, center)))
        block[tuple(index % BLOCK for index in box)] += np.clip(radius - distance + 0.5, 0, 1)
    block = ndimage.gaussian_filter(block.clip(0, 1), 1, mode="wrap")
    voxels = np.tile(1000 + 1000 * block, (SIDE // BLOCK,) * 3)
    voxels += 100 * random.standard_normal(voxels.shape, np.float32)
    tifffile.imwrite(path, voxels.astype(stack.depth), imagej=True, metadata={"axes": "ZYX"})


def moving_cells(cells: int, frames: int) -> pandas.DataFrame:
    """Cells on a jittered grid, 10 apart, that take random steps of 1."""
    random = np.random.default_rng(1)
    side = int(np.ceil(cells ** (1 / 3)))
    start = 10 * np.argwhere(np.ones((side,) * 3))[:cells] + random.uniform(0, 3, (cells, 3))
    places = start + random.normal(0, 3**-0.5, (frames, cells, 3)).cumsum(axis=0)
    table = pandas.DataFrame(places.reshape(-1, 3).round(4), columns=list("xyz"))
    table.insert(0, "frame", np.arange(frames).repeat(cells))
    table.insert(0, "track", np.tile(np.arange(cells), frames))
    return table.assign(type=np.where(table["track"] % 2, "inner", "outer"))


def medusa(*arguments: object, java: str = "") -> str:
    environment = {**os.environ, "JAVA_OPTS": f"-Xmx2g {java}"}
    command = [str(argument) for argument in (LAUNCHER, *arguments)]
    return subprocess.check_output(command, env=environment, text=True, stderr=subprocess.DEVNULL)


def seconds(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def compare(name: str, own: Callable[[], object], peers: Peers, repeats: int) -> None:
    """They take turns, so that all meet the same load."""
    rounds = [(seconds(own), *(peer() for peer in peers.values())) for _ in range(repeats)]
    ours, *others = (statistics.median(times) for times in zip(*rounds))
    for peer, theirs in zip(peers, others):
        print(f"| {name} | {ours:.1f} s | {peer} | {theirs:.1f} s | {ours / theirs:.2f} |")


def time_detect(stack: Stack, folder: Path, repeats: int) -> None:
    path = folder / f"{stack.name}.tif"
    if not path.exists():
        write_stack(stack, path)
    options = ("--input", path, "--diameter", stack.diameter, "--output", folder / "centers.csv")
    blur = ("macro", HERE / "blur.ijm", path)
    compare(
        f"`detect`: {stack.name}, {stack.diameter} voxels wide, {np.dtype(stack.depth)}",
        lambda: medusa("detect", *options),
        {
            "ImageJ's blur": lambda: float(medusa(*blur)),
            # Its threads can slow each other down.
            "The same, one thread": lambda: float(medusa(*blur, java=ONE_CORE)),
        },
        repeats,
    )


def time_import(folder: Path, repeats: int) -> None:
    path, output = folder / "spots.csv", folder / "tracks.csv"
    moving_cells(10_000, 100).to_csv(path, index=False)
    compare(
        "`import`: 1,000,000 spots",
        lambda: medusa("import", "--input", path, "--output", output),
        {"pandas": lambda: seconds(lambda: pandas.read_csv(path).to_csv(output, index=False))},
        repeats,
    )


def match_frames(path: Path) -> None:
    frames = [rows[list("xyz")] for _, rows in pandas.read_csv(path).groupby("frame")]
    for before, after in zip(frames, frames[1:]):
        distances = cKDTree(before).sparse_distance_matrix(cKDTree(after), 10, 2, "coo_matrix")
        min_weight_full_bipartite_matching(distances.power(2).tocsr())


def time_link(folder: Path, repeats: int) -> None:
    path = folder / "bare.csv"
    moving_cells(100_000, 5).drop(columns="track").sample(frac=1, random_state=1).to_csv(
        path, index=False
    )
    compare(
        "`link`: 100,000 centers in each of 5 frames",
        lambda: medusa("link", "--input", path, "--output", folder / "tracks.csv"),
        {"SciPy": lambda: seconds(lambda: match_frames(path))},
        repeats,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="runs of each job")
    parser.add_argument("--stacks", type=Path, help="a folder that keeps the stacks for next time")
    options = parser.parse_args()
    medusa("--help")  # Builds it.
    print(f"{os.cpu_count()} cores\n\n| Job | Medusa | Peer | Its time | Ratio |")
    print("| --- | ---: | --- | ---: | ---: |")
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.stacks or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for stack in STACKS:
            time_detect(stack, folder, options.repeats)
        time_import(folder, options.repeats)
        time_link(folder, options.repeats)


if __name__ == "__main__":
    main()
