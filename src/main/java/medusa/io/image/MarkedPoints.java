package medusa.io.image;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.UnitColumns;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * The points of ImageJ's point ROIs, as they were when this was made.
 *
 * @param image gives them their slices, frames and calibration
 * @param others how many ROIs were no points
 */
@Internal
public record MarkedPoints(ImagePlus image, List<Mark> marks, int others) {
  /** The plane of a point that states none. */
  public static final int UNPLACED = 0;

  /** The plane of a point whose own the image lacks. */
  public static final int OUTSIDE = -1;

  /** As Medusa names the centers that it hands to the ROI Manager, with track, type and place. */
  private static final Pattern OWN_NAME = Pattern.compile("center \\S+ (.+) t\\S+( z\\d+)?");

  /**
   * One point, in pixels.
   *
   * @param plane its place in the stack, from 1
   * @param group empty if its ROI is in none
   */
  public record Mark(double x, double y, int plane, int counter, String group, String roi) {}

  /** A row for each point, in calibrated units, or in voxels if the options give their size. */
  public ResultsTable table(ReadOptions options, ReadLog log) {
    check(log);
    ImageView view = ImageView.of(image, options.axes(), log);
    VoxelSize voxel =
        options.voxel() == null
            ? VoxelSize.of(view.image(), null, log)
            : new VoxelSize(new double[] {1, 1, 1}, "");
    UnitColumns units =
        new UnitColumns(
            ImageTime.of(view.image(), ReadOptions.DEFAULTS, log.draft()), voxel.unit());
    Function<Mark, String> typing = typing(log);
    ResultsTable table = new ResultsTable();
    Set<List<Number>> places = new HashSet<>();
    for (Mark mark : marks) {
      int frame = view.frameOf(mark.plane);
      int slice = view.sliceOf(mark.plane);
      if (places.add(List.of(mark.x, mark.y, slice, frame))) {
        table.addRow();
        table.addValue("frame", frame);
        table.addValue("x", mark.x * voxel.lengths()[0]);
        table.addValue("y", mark.y * voxel.lengths()[1]);
        if (view.image().getNSlices() > 1) {
          table.addValue("z", slice * voxel.lengths()[2]);
        }
        table.addValue("type", typing.apply(mark));
        table.addValue("counter", counter(mark));
        table.addValue("group", mark.group);
        table.addValue("roi", mark.roi);
        var names = units.names().iterator();
        units.write(
            frame,
            time -> table.addValue(names.next(), time),
            unit -> table.addValue(names.next(), unit));
      }
    }
    if (table.size() < marks.size()) {
      log.warn(
          "Of points at the same place only the first is used, which leaves out %,d.",
          marks.size() - table.size());
    }
    return table;
  }

  private void check(ReadLog log) {
    if (marks.isEmpty()) {
      throw log.error("there are no points. Mark the cells with the Multi-point tool.");
    }
    String title = ReadLog.quote(image.getTitle());
    long unplaced = marks.stream().filter(mark -> mark.plane == UNPLACED).count();
    if (unplaced > 0) {
      throw log.error(
          "no slice or frame of %s is stated for %s. Set them anew on that image, or give their"
              + " ROIs a position under Properties in the ROI Manager.",
          title, Words.count(unplaced, "point"));
    }
    if (marks.stream().anyMatch(mark -> mark.plane == OUTSIDE)) {
      throw log.error(
          "some points lie on slices or frames that %s lacks. Bring their own image to the front.",
          title);
    }
    log.note("Read %s on the image %s.", Words.count(marks.size(), "point"), title);
    if (marks.stream().anyMatch(this::isBeyondEdge)) {
      log.warn("Some points lie beyond the edge of %s. Check that it is their image.", title);
    }
    if (others > 0) {
      log.note("Only points are read, which leaves out %s.", Words.count(others, "other ROI"));
    }
  }

  private boolean isBeyondEdge(Mark mark) {
    return Math.min(mark.x, mark.y) < -1 || mark.x > image.getWidth() || mark.y > image.getHeight();
  }

  private Function<Mark, String> typing(ReadLog log) {
    if (marks.stream().map(Mark::group).distinct().count() > 1) {
      if (hasCounters()) {
        log.warn(
            "The points differ in both group and counter. For types by counter, give --types"
                + " counter.");
      }
      return Mark::group;
    }
    if (hasCounters()) {
      return MarkedPoints::counter;
    }
    return mark -> {
      Matcher own = OWN_NAME.matcher(mark.roi);
      return own.matches() ? own.group(1) : mark.group;
    };
  }

  private boolean hasCounters() {
    return marks.stream().mapToInt(Mark::counter).distinct().count() > 1;
  }

  private static String counter(Mark mark) {
    return "counter" + mark.counter;
  }
}
