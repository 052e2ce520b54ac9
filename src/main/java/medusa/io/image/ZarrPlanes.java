package medusa.io.image;

import static medusa.io.image.ZarrAxes.C;
import static medusa.io.image.ZarrAxes.T;
import static medusa.io.image.ZarrAxes.X;
import static medusa.io.image.ZarrAxes.Y;
import static medusa.io.image.ZarrAxes.Z;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.tiff.PixelType;
import medusa.io.zarr.ChunkValues;
import medusa.io.zarr.ElementType;
import medusa.io.zarr.ZarrArray;

/**
 * The planes of a Zarr array. A chunk spans several planes, so they are read in slabs as deep as a
 * chunk, and the latest slabs are kept.
 */
final class ZarrPlanes {
  /** In bytes: what may be kept of other frames and channels than the one that is asked for. */
  private static final long SPARE = Math.min(1 << 26, Runtime.getRuntime().maxMemory() / 16);

  private final ZarrArray array;
  private final ZarrAxes axes;
  private final PixelType type;

  /** The length of a slab along T, C and Z. */
  private final int[] span = new int[3];

  private final long mostKept;

  /** By their first planes, from the one that was used longest ago. */
  private final Map<List<Integer>, Slab> slabs = new LinkedHashMap<>(16, 0.75f, true);

  ZarrPlanes(ZarrArray array, ZarrAxes axes, ReadLog log) {
    this.array = array;
    this.axes = axes;
    type = pixelType(array.type());
    InputLimits.checkPageSize(axes.size(X), axes.size(Y), type.bits / 8.0, log);
    Arrays.setAll(span, axis -> Math.min(axes.size(axis), axes.of(array.chunkShape(), axis)));
    for (int axis : new int[] {T, C, Z}) {
      long allowed = axis == Z ? Runtime.getRuntime().maxMemory() / 4 : SPARE;
      while (span[axis] > 1 && slabBytes() > allowed) {
        span[axis] = (span[axis] + 1) / 2;
      }
    }
    // A window shows one slice of all channels at once.
    mostKept = Math.max(axes.size(C) + 1L, Math.min(64, SPARE / slabBytes()));
  }

  private static PixelType pixelType(ElementType element) {
    if (element.kind() == 'f' || element.bytes() > 2) {
      return PixelType.FLOAT;
    }
    if (element.kind() == 'i') {
      return PixelType.SIGNED_SHORT;
    }
    return element.bytes() == 1 ? PixelType.BYTE : PixelType.SHORT;
  }

  private long slabBytes() {
    return (long) span[T] * span[C] * span[Z] * axes.size(Y) * axes.size(X) * type.bits / 8;
  }

  /** In ImageJ's order, with the channels fastest. */
  PageSource pages() {
    int channels = axes.size(C);
    int slices = axes.size(Z);
    return new PageSource(
        axes.size(X),
        axes.size(Y),
        type,
        axes.size(T) * channels * slices,
        1,
        page ->
            new Object[] {
              plane(page / channels / slices, page % channels, page / channels % slices)
            });
  }

  private Object plane(int frame, int channel, int slice) {
    List<Integer> first =
        List.of(frame - frame % span[T], channel - channel % span[C], slice - slice % span[Z]);
    Slab slab;
    synchronized (slabs) {
      slab = slabs.computeIfAbsent(first, Slab::new);
      if (slabs.size() > mostKept) {
        slabs.remove(slabs.keySet().iterator().next());
      }
    }
    return slab.planes()[index(frame % span[T], channel % span[C], slice % span[Z])];
  }

  private int index(int frame, int channel, int slice) {
    return (frame * span[C] + channel) * span[Z] + slice;
  }

  private final class Slab {
    private final List<Integer> first;
    private SoftReference<Object[]> kept = new SoftReference<>(null);

    Slab(List<Integer> first) {
      this.first = first;
    }

    synchronized Object[] planes() {
      Object[] planes = kept.get();
      if (planes == null) {
        planes = read(first);
        kept = new SoftReference<>(planes);
      }
      return planes;
    }
  }

  private Object[] read(List<Integer> first) {
    int[] size = array.shape();
    int[] corner = new int[size.length];
    for (int axis : new int[] {T, C, Z}) {
      if (axes.dimension(axis) >= 0) {
        corner[axes.dimension(axis)] = first.get(axis);
        size[axes.dimension(axis)] = Math.min(span[axis], axes.size(axis) - first.get(axis));
      }
    }
    Object[] planes = new Object[span[T] * span[C] * span[Z]];
    int width = axes.size(X);
    array.read(
        corner,
        size,
        axes.dimension(X),
        (place, count, chunk, from, step) -> {
          int index = index(along(place, T), along(place, C), along(place, Z));
          if (planes[index] == null) {
            planes[index] = type.newPlane(width * axes.size(Y));
          }
          copy(chunk, from, step, planes[index], along(place, Y) * width + along(place, X), count);
        });
    return planes;
  }

  private int along(int[] place, int axis) {
    return axes.dimension(axis) < 0 ? 0 : place[axes.dimension(axis)];
  }

  private void copy(ChunkValues chunk, int from, int step, Object plane, int to, int count) {
    if (plane instanceof byte[] bytes) {
      for (int i = 0; i < count; i++) {
        bytes[to + i] = (byte) chunk.integer(from + i * step);
      }
    } else if (plane instanceof short[] shorts) {
      int offset = type == PixelType.SIGNED_SHORT ? -Short.MIN_VALUE : 0;
      for (int i = 0; i < count; i++) {
        shorts[to + i] = (short) (chunk.integer(from + i * step) + offset);
      }
    } else {
      float[] floats = (float[]) plane;
      for (int i = 0; i < count; i++) {
        floats[to + i] = (float) chunk.number(from + i * step);
      }
    }
  }
}
