"""Prints GUDHI's version and its seconds for the alpha complex and persistence of each frame.

It gets every advantage: inexact arithmetic, a stop at the radius, all cores, and no time for
starting or reading. Usage: python snapshots.py TRACKS.csv RADIUS
"""

import csv
import sys
import time
from functools import partial
from multiprocessing import Pool

import gudhi

Frame = list[tuple[float, ...]]


def read_frames(path: str) -> list[Frame]:
    by_number: dict[str, Frame] = {}
    with open(path, encoding="utf-8") as table:
        for spot in csv.DictReader(table):
            center = (float(spot["x"]), float(spot["y"]), float(spot["z"]))
            by_number.setdefault(spot["frame"], []).append(center)
    return list(by_number.values())


def count_bars(radius: float, frame: Frame) -> int:
    alpha = gudhi.AlphaComplex(points=frame, precision="fast")
    filtration = alpha.create_simplex_tree(max_alpha_square=radius * radius)
    return len(filtration.persistence(homology_coeff_field=2, persistence_dim_max=True))


def main() -> None:
    frames = read_frames(sys.argv[1])
    with Pool() as workers:
        began = time.perf_counter()
        workers.map(partial(count_bars, float(sys.argv[2])), frames, chunksize=1)
        print(gudhi.__version__, time.perf_counter() - began)


if __name__ == "__main__":
    main()
