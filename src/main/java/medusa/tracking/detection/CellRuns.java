package medusa.tracking.detection;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * Where the cells of one segmented channel lie in one frame.
 *
 * @param size the image's voxels along x, y and z
 * @param rows slice after slice: the end of each run along x, and its cell or -1
 * @param places the centroid of each cell, in calibrated units
 */
@Internal
public record CellRuns(int[] size, List<int[]> rows, List<double[]> places) {
  /** Gives those of each channel for a frame. Frames must be asked for in their order. */
  public static IntFunction<List<CellRuns>> of(
      FrameSource movie, List<Integer> channels, boolean dark, Progress progress) {
    List<LabelCells> judges =
        channels.stream().map(any -> new LabelCells(movie.voxel(), movie.box())).toList();
    return frame ->
        IntStream.range(0, channels.size())
            .mapToObj(
                i -> {
                  RegionRuns runs = new RegionRuns();
                  var image = movie.frame(channels.get(i), frame);
                  var pieces =
                      new ConnectedComponents(image, movie.offset(), runs::addRow, progress);
                  return of(
                      new Segmentation(pieces, dark, judges.get(i)),
                      pieces.regions,
                      runs,
                      movie.voxel());
                })
            .toList();
  }

  private static CellRuns of(
      Segmentation segmentation, VoxelRegions regions, RegionRuns runs, double[] voxel) {
    int[] roots = segmentation.form() == Segmentation.Form.RAW ? new int[0] : segmentation.roots();
    List<double[]> places =
        IntStream.of(roots)
            .mapToObj(
                root ->
                    IntStream.range(0, 3)
                        .mapToDouble(axis -> regions.centroid(root, axis) * voxel[axis])
                        .toArray())
            .toList();
    return new CellRuns(regions.size(), runs.numbered(regions, roots), places);
  }
}
