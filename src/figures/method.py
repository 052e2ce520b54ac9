#!/usr/bin/python3
"""Draws the figures of docs/method.md into docs/images.

Every complex, lifetime and bar in them is computed by Medusa. Needs Debian's python3-matplotlib.
"""

import argparse
import csv
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.patches import Circle, Polygon
from PIL import Image

CHECKOUT = Path(__file__).resolve().parents[2]
BLUE, PALE, ORANGE, RED = "#0072B2", "#CFE8F7", "#F3CF80", "#D55E00"
RADIUS = 1

# Fiji's manual shows pictures of up to 800 pixels unscaled.
WIDTH_INCHES, DPI = 8, 100


class Stay(NamedTuple):
    """A simplex of the medusa."""

    cells: list[int]
    birth: float
    death: float


class Movie:
    """Centers in the plane, by frame and cell, and what Medusa makes of them."""

    def __init__(self, launcher: Path, frames, radius: float = RADIUS):
        self.frames = np.array(frames, dtype=float)
        with tempfile.TemporaryDirectory() as scratch:
            tracks, export = Path(scratch, "tracks.csv"), Path(scratch, "export")
            spots = np.ndindex(self.frames.shape[:2])
            rows = ["{},{},{},{}".format(c, f, *self.frames[f, c]) for f, c in spots]
            tracks.write_text("\n".join(["track,frame,x,y", *rows, ""]))
            options = ["--input", tracks, "--radius", str(radius), "--output", export]
            unwanted = ["--meshes=false", "--vtk=false", "--solid=false"]
            subprocess.run([launcher, "export", *options, *unwanted], check=True)
            with (export / "medusa.csv").open() as table:
                self.stays = [
                    Stay([*map(int, row["tracks"].split())], float(row["birth"]), float(row["death"]))
                    for row in csv.DictReader(table)
                ]
            self.bars = read_bars(export / "bars" / "all.pers")

    def centers(self, time: float) -> np.ndarray:
        frame = min(int(time), len(self.frames) - 2)
        return self.frames[frame] + (time - frame) * (self.frames[frame + 1] - self.frames[frame])

    def simplices(self, time: float, size: int) -> list[list[int]]:
        return [s.cells for s in self.stays if len(s.cells) == size and s.birth <= time <= s.death]

    def first_event(self, size: int) -> float:
        return min(s.birth for s in self.stays if len(s.cells) == size and s.birth > 0)


def read_bars(file: Path) -> list[tuple[int, float, float, list[str]]]:
    bars, ends = [], []
    for line in file.read_text().splitlines():
        if line.startswith("# ends "):
            ends = line.split()[2].split("-")
        elif line and not line.startswith("#"):
            dimension, birth, death = line.split()
            bars.append((int(dimension), float(birth), float(death), ends))
    return sorted(bars, key=lambda bar: (bar[0], bar[1], -bar[2]))


def restricted_cell(centers: np.ndarray, cell: int) -> np.ndarray:
    """Along each ray from the center, the cell ends at its disk or at the first bisector."""
    angles = np.linspace(0, 2 * np.pi, 1440, endpoint=False)
    rays = np.column_stack([np.cos(angles), np.sin(angles)])
    others = np.delete(centers, cell, axis=0) - centers[cell]
    closeness = (rays @ others.T / ((others**2).sum(axis=1) / 2)).max(axis=1)
    return centers[cell] + rays / np.maximum(closeness, 1 / RADIUS)[:, None]


def circumcircle(corners: np.ndarray) -> tuple[np.ndarray, float]:
    sides = corners[1:] - corners[0]
    offset = np.linalg.solve(2 * sides, (sides**2).sum(axis=1))
    return corners[0] + offset, float(np.linalg.norm(offset))


def draw_cells(axes, centers: np.ndarray, edge: str = "white") -> None:
    for cell in range(len(centers)):
        axes.add_patch(Polygon(restricted_cell(centers, cell), fc=PALE, ec=edge, lw=0.9))


def draw_complex(axes, movie: Movie, time: float, project=lambda points: points) -> None:
    centers = project(movie.centers(time))
    for triangle in movie.simplices(time, 3):
        axes.add_patch(Polygon(centers[triangle], fc=ORANGE, ec="none", zorder=3))
    for edge in movie.simplices(time, 2):
        axes.plot(*centers[edge].T, color="black", lw=1.2, zorder=4)
    axes.plot(*centers.T, "o", color="black", ms=3.5, zorder=5)


def finish_panel(axes, title: str, points: np.ndarray, margin: float) -> None:
    points = points.reshape(-1, 2)
    low, high = points.min(axis=0) - margin, points.max(axis=0) + margin
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), aspect="equal")
    axes.set_title(title, fontsize=10)
    axes.axis("off")


def save(figure, name: str) -> None:
    file = CHECKOUT / "docs" / "images" / name
    figure.savefig(file, dpi=DPI)
    palette = Image.open(file).convert("RGB").quantize(128, Image.Quantize.MAXCOVERAGE)
    palette.save(file, optimize=True)


def alpha_complex(launcher: Path) -> None:
    ring = [(0, 0), (1.6, -0.7), (3.2, 0), (3.5, 1.7), (2.1, 2.8), (0.3, 2.9), (-0.3, 1.5)]
    centers = np.array([*ring, (-1.4, 0.4), (-1.3, 2.6), (0.3, -1.5), (5.4, -1.0), (5.9, 0.6)])
    movie = Movie(launcher, [centers, centers])
    figure, (balls, cells, nerve) = plt.subplots(1, 3, figsize=(WIDTH_INCHES, 2.15))
    for center in centers:
        balls.add_patch(Circle(center, RADIUS, fc=PALE, ec="none"))
        balls.add_patch(Circle(center, RADIUS, fc="none", ec=BLUE, lw=0.9, zorder=2))
    draw_cells(cells, centers, BLUE)
    draw_cells(nerve, centers)
    draw_complex(nerve, movie, 0.5)
    titles = {balls: "Balls", cells: "Restricted Voronoi cells", nerve: "Alpha complex"}
    for axes, title in titles.items():
        axes.plot(*centers.T, "o", color="black", ms=3.5)
        finish_panel(axes, title, centers, 1.1)
    figure.subplots_adjust(0.01, 0, 0.99, 0.88, wspace=0.08)
    save(figure, "alpha-complex.png")


def draw_flip(row, launcher: Path) -> None:
    resting = [(-1, 0.1), (0, -1), (1, 0)]
    # Balls this large make the alpha complex the whole Delaunay triangulation.
    movie = Movie(launcher, [[*resting, (0.1, 1.6)], [*resting, (0.1, 0.5)]], radius=5)
    flip = movie.first_event(4)
    titles = ("Before a flip", "Four centers on a circle", "After it")
    for axes, time, title in zip(row, (0, flip, 1), titles):
        draw_complex(axes, movie, time)
        axes.add_patch(Circle(*circumcircle(np.array(resting)), fc="none", ec=BLUE, zorder=4))
        axes.plot(*movie.centers(time)[3], "o", color=RED, ms=7, zorder=6)
        finish_panel(axes, title, movie.frames, 0.15)


def draw_radius_event(row, launcher: Path) -> None:
    start = 1.145 * np.array([(-0.866, -0.5), (0.866, -0.5), (0, 1)])
    movie = Movie(launcher, [start, 0.72 * start])
    titles = ("Before a radius event", "Three balls share a point", "After it")
    for axes, time, title in zip(row, (0, movie.first_event(3), 1), titles):
        draw_cells(axes, movie.centers(time), BLUE)
        draw_complex(axes, movie, time)
        for patch in axes.patches[3:]:
            patch.set_alpha(0.8)
        finish_panel(axes, title, movie.frames, 1.05)


def events(launcher: Path) -> None:
    figure, rows = plt.subplots(2, 3, figsize=(0.8 * WIDTH_INCHES, 3.9))
    draw_flip(rows[0], launcher)
    draw_radius_event(rows[1], launcher)
    figure.subplots_adjust(0.01, 0.01, 0.99, 0.92, hspace=0.22)
    save(figure, "events.png")


def oblique(points: np.ndarray, time: float) -> np.ndarray:
    """Time runs to the right, y up, and x into the page."""
    return np.column_stack([time + 0.085 * points[:, 0], points[:, 1] + 0.22 * points[:, 0]])


def draw_medusa(axes, movie: Movie) -> None:
    for stay in movie.stays:
        frames = range(int(stay.birth) + 1, int(np.ceil(stay.death)))
        times = [stay.birth, *frames, stay.death]
        path = np.array([oblique(movie.centers(time)[stay.cells], time) for time in times])
        if len(stay.cells) == 1:
            axes.plot(*path[:, 0].T, color=BLUE, lw=1)
        elif len(stay.cells) == 2:
            sheet = np.concatenate([path[:, 0], path[::-1, 1]])
            axes.add_patch(Polygon(sheet, fc=BLUE, ec="none", alpha=0.17))
        elif len(stay.cells) == 3:
            for corner in range(3):
                wall = np.concatenate([path[:, corner - 1], path[::-1, corner]])
                axes.add_patch(Polygon(wall, fc=ORANGE, ec="none", alpha=0.6, zorder=2))
    for frame in range(len(movie.frames)):
        draw_complex(axes, movie, frame, lambda points: oblique(points, frame))
    axes.axis("off")


def draw_bars(axes, movie: Movie) -> None:
    for row, (_, birth, death, ends) in enumerate(movie.bars):
        axes.plot([birth, death], [row, row], color=BLUE, lw=2.5)
        for time, end in zip((birth, death), ends):
            axes.plot(time, row, "o", ms=7, mec=BLUE, mfc=BLUE if end == "closed" else "white")
    axes.set_yticks(range(len(movie.bars)), [("Cluster", "Hole")[bar[0]] for bar in movie.bars])
    axes.set(ylim=(len(movie.bars) - 0.4, -0.6), xticks=range(len(movie.frames)), xlabel="Frame")
    axes.tick_params(left=False)
    axes.spines[["left", "right", "top"]].set_visible(False)


def medusa(launcher: Path) -> None:
    frames = [
        [(-1.5, 1.6), (0, 2.3), (1.5, 1.6), (1.5, -1.6), (0, -2.3), (-1.5, -1.6)],
        [(-1.5, 0.8), (-0.1, 1.8), (1.5, 1.5), (1.5, -1.5), (-0.1, -1.8), (-1.5, -0.8)],
        [(-1.5, 0.8), (0, 1.7), (1.5, 0.8), (1.5, -0.8), (0, -1.7), (-1.5, -0.8)],
        [(-1.3, 0.8), (0, 1.6), (1.3, 0.8), (1.3, -0.8), (0, -1.6), (-1.3, -0.8)],
        [(-0.7, 0.4), (0, 1.6), (0.9, 0.6), (0.9, -0.7), (0, -1.6), (-0.7, -0.4)],
    ]
    movie = Movie(launcher, frames)
    figure = plt.figure(figsize=(WIDTH_INCHES, 4.8))
    left, width, span = 0.08, 0.91, (-0.5, len(frames) - 0.5)
    for frame in range(len(frames)):
        axes = figure.add_axes((left + width * frame / len(frames), 0.65, width / len(frames), 0.34))
        draw_cells(axes, movie.centers(frame))
        draw_complex(axes, movie, frame)
        finish_panel(axes, "", movie.frames, 1.1)
    draw_medusa(figure.add_axes((left, 0.28, width, 0.36), xlim=span), movie)
    draw_bars(figure.add_axes((left, 0.1, width, 0.17), xlim=span), movie)
    figure.text(0.01, 0.81, "Frames")
    figure.text(0.01, 0.45, "Medusa")
    save(figure, "medusa-bars.png")
    print(*movie.bars, sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--launcher", type=Path, default=CHECKOUT / "medusa", help="runs Medusa")
    launcher = parser.parse_args().launcher
    for draw in (alpha_complex, events, medusa):
        draw(launcher)


if __name__ == "__main__":
    main()
