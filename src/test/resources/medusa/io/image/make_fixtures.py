"""Writes the TIFFs beside this file with tifffile and Pillow, as Python's image tools save them.

Each plane has 20 x 18 pixels, and each voxel the value that ForeignTiffTest expects.
"""

from pathlib import Path
from typing import Any

import numpy as np
import tifffile
from PIL import Image

HERE = Path(__file__).parent


def values(frames: int, slices: int, channels: int, dtype: str, scale: float = 1) -> np.ndarray:
    """An array with the axes T, Z, C, Y and X."""
    t, z, c, y, x = np.indices((frames, slices, channels, 18, 20))
    return (scale * (50 * t + 11 * z + 7 * c + 2 * y + x)).astype(dtype)


def write(name: str, array: np.ndarray, **options: Any) -> None:
    tifffile.imwrite(HERE / f"{name}.tif", array, **options)


def main() -> None:
    zlib = {"compression": "zlib"}
    write("int64", values(2, 5, 1, "i8", 70001)[:, :, 0], **zlib)
    write("int32-predictor", values(1, 2, 1, ">i4", -70001).squeeze(), predictor=True, **zlib)
    write("float64-bigtiff", values(1, 2, 1, "f8", 0.25).squeeze(), bigtiff=True, **zlib)
    write("float16", values(1, 1, 1, "f2", -0.25).squeeze(), **zlib)
    write("int8", values(1, 1, 1, "i1", -1).squeeze())
    write("int16-tiles", values(1, 2, 1, "i2", -300).squeeze(), tile=(16, 16), **zlib)
    write("truncated", values(2, 5, 1, "u1")[:, :, 0], truncate=True)
    write("three-slices", values(1, 3, 1, "u2").squeeze(), **zlib)
    write("four-slices-in-time", values(2, 4, 1, "u1").squeeze(), **zlib)
    write("rgb", values(1, 2, 3, "u1")[0].transpose(0, 2, 3, 1), photometric="rgb", **zlib)
    mixed = values(2, 5, 2, "u1").transpose(1, 2, 0, 3, 4)
    write("zct", mixed, metadata={"axes": "ZCTYX"}, **zlib)
    with tifffile.TiffWriter(HERE / "appended.tif") as appended:
        for stack in values(3, 2, 1, "u1"):
            appended.write(stack.squeeze(), **zlib)
    imagej = {"axes": "TZCYX", "unit": "um", "spacing": 3, "Labels": ["Epi", "PrE"] * 4}
    movie = values(2, 2, 2, "u2")
    write("imagej", movie, imagej=True, resolution=(2, 2), metadata=imagej, **zlib)
    write("imagej-unnamed", values(2, 7, 1, "u1").squeeze(), imagej=True, **zlib)
    sizes = {"PhysicalSizeX": 0.5, "PhysicalSizeY": 0.5, "PhysicalSizeZ": 3}
    ome = {"axes": "CTZYX", "Channel": {"Name": ["Epi", "PrE"]}, **sizes}
    write("ome", movie.transpose(2, 0, 1, 3, 4), ome=True, metadata=ome, **zlib)
    deep = values(1, 1, 3, "u2", 500).squeeze().transpose(1, 2, 0)
    stated = {"description": "ImageJ=1.54f\nchannels=3\n", "metadata": None}
    write("rgb48-imagej", deep, photometric="rgb", **stated, **zlib)
    floats = Image.fromarray(values(1, 1, 1, "f4", 0.25).squeeze())
    floats.save(HERE / "float32-predictor.tif", compression="tiff_lzw", tiffinfo={317: 3})
    write("mask", values(1, 2, 1, "u1").squeeze() % 2 == 1)


if __name__ == "__main__":
    main()
