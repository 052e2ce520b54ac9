package medusa.labels;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.space.Lattice;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.FrameSource;
import medusa.work.Internal;
import medusa.work.Progress;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/** A movie of labels, which is read one frame at a time. */
@Internal
public final class LabelImage {
  /** A label takes the lower 24 bits of a key, and its channel's place the bits above. */
  private static final int LABEL_BITS = 24;

  private final FrameSource movie;
  private final List<Integer> channels;
  private final int[] size;
  private final boolean[] wraps;

  /**
   * Reads no voxel yet.
   *
   * @param channels those that hold labels, counted from 0
   * @param size in voxels, along x, y and z
   */
  public LabelImage(FrameSource movie, List<Integer> channels, int[] size, Lattice lattice) {
    this.movie = movie;
    this.channels = channels;
    this.size = size;
    wraps = lattice.wrappedAxes(size, movie.voxel());
  }

  /** The number of axes along which the image continues on its other side. */
  public int wrappedAxes() {
    return (int) IntStream.range(0, 3).filter(axis -> wraps[axis]).count();
  }

  public int dimension() {
    return size[2] > 1 ? 3 : 2;
  }

  /** The image's length along each of its two or three axes. */
  public double[] lengths() {
    double[] voxel = movie.voxel();
    return IntStream.range(0, dimension()).mapToDouble(axis -> size[axis] * voxel[axis]).toArray();
  }

  /** The cells that the centers of one frame stand for. A label without a center is background. */
  public LabelFrame measure(List<Center> centers, Progress progress) {
    int[] labels = centers.stream().mapToInt(Center::segment).sorted().toArray();
    Pieces pieces =
        scan(
            centers.get(0).spot().frame(),
            label -> Arrays.binarySearch(labels, label) >= 0,
            progress);
    return new FrameAssembly(pieces, centers, movie.voxel(), size, wraps).frame();
  }

  static int labelOf(int key) {
    return key & (1 << LABEL_BITS) - 1;
  }

  private Pieces scan(int frame, IntPredicate isCell, Progress progress) {
    List<RandomAccessibleInterval<? extends RealType<?>>> stacks =
        channels.stream()
            .<RandomAccessibleInterval<? extends RealType<?>>>map(
                channel -> movie.frame(channel, frame))
            .toList();
    PieceScan scan = new PieceScan(size, wraps);
    long covered = 0;
    for (int z = 0; z < size[2]; z++) {
      progress.checkCanceled();
      int[] keys = new int[size[0] * size[1]];
      for (int place = 0; place < stacks.size(); place++) {
        covered +=
            read(
                Views.flatIterable(Views.hyperSlice(stacks.get(place), 2, z)).cursor(),
                place,
                isCell,
                keys);
      }
      scan.addSlice(keys);
    }
    return scan.finish(covered);
  }

  /**
   * Where the labels of two channels overlap, the first channel keeps the voxel. Returns how many
   * this one lost.
   */
  private int read(
      Cursor<? extends RealType<?>> pixels, int place, IntPredicate isCell, int[] keys) {
    double offset = movie.offset();
    int last = 0;
    int key = 0;
    int lost = 0;
    for (int at = 0; at < keys.length; at++) {
      int label = (int) (pixels.next().getRealDouble() + offset);
      if (label != last) {
        last = label;
        key = label > 0 && isCell.test(label) ? place << LABEL_BITS | label : 0;
      }
      if (keys[at] == 0) {
        keys[at] = key;
      } else if (key != 0) {
        lost++;
      }
    }
    return lost;
  }
}
