package medusa.imagej.windows;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.imagej.viewer.ImageMatch;
import medusa.imagej.viewer.TypeColors;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot.Cell;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/** A ROI for each center, outline and contact, with its name, position and color. */
@Internal
public final class CellRois {
  /** The ROI Manager becomes sluggish with more ROIs than this. */
  static final int MOST = 50_000;

  private final ComplexReplay replay;
  private final ImageSlices slices;
  private final TypeColors colors;

  public CellRois(ComplexReplay replay, ImagePlus image, double[] voxelOrNull) {
    this(replay, new ImageSlices(image, voxelOrNull, replay));
  }

  CellRois(ComplexReplay replay, ImageSlices slices) {
    this.replay = replay;
    this.slices = slices;
    colors = new TypeColors(replay.tracks().types());
  }

  /** What was assumed, or looks wrong, about how the image fits the tracks. */
  public List<String> doubts() {
    return slices.doubts();
  }

  /** These parts on all slices, in the frames that are nearest to these times. */
  public List<Roi> of(Set<OverlayPart> parts, double[] times, Progress progress) {
    return of(new OverlaySelection(parts, Set.of())::has, times, allSlices(), progress);
  }

  int[] allSlices() {
    return IntStream.range(0, slices.depth()).toArray();
  }

  List<Roi> of(Predicate<SliceMark> wanted, double[] times, int[] onSlices, Progress progress) {
    double[] shown =
        Arrays.stream(times).filter(time -> slices.timePoint(time) != ImageMatch.NONE).toArray();
    List<Roi> rois = new ArrayList<>();
    for (int i = 0; i < shown.length; i++) {
      progress.report("Making ROIs", (double) i / shown.length);
      int timePoint = slices.timePoint(shown[i]);
      double time = slices.timeToDraw(timePoint, shown[i]);
      CrossSection section = new CrossSection(replay.snapshot(time), replay.lattice(time));
      for (int slice : onSlices) {
        progress.checkCanceled();
        for (SliceMark mark : SliceMark.on(slice, slices, section)) {
          if (!mark.offSlice() && wanted.test(mark)) {
            Roi roi = roi(mark);
            roi.setName(name(mark, time, slice));
            roi.setStrokeColor(mark.color(colors));
            slices.place(roi, slice, timePoint);
            rois.add(roi);
          }
        }
        checkCount(rois.size());
      }
    }
    return rois;
  }

  private static void checkCount(int count) {
    if (count > MOST) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "That makes more than %,d ROIs, which is the limit. Take one frame, or fewer of"
                  + " centers, outlines and contacts. For all cells of a large movie, save a label"
                  + " image with the analysis.",
              MOST));
    }
  }

  /** ImageJ has a pixel's center at whole numbers for points and lines, and at 0.5 for areas. */
  private static Roi roi(SliceMark mark) {
    List<double[]> pixels = mark.pixels();
    double[] first = pixels.get(0);
    return switch (mark.part()) {
      case CENTERS -> new PointRoi(first[0], first[1], "dot small nolabel");
      case CONTACTS -> new Line(first[0], first[1], pixels.get(1)[0], pixels.get(1)[1]);
      case OUTLINES -> {
        FloatPolygon polygon = new FloatPolygon();
        pixels.forEach(pixel -> polygon.addPoint(pixel[0] + 0.5, pixel[1] + 0.5));
        yield new PolygonRoi(polygon, Roi.POLYGON);
      }
    };
  }

  /** As in "outline 17 outer t5 z3". */
  private String name(SliceMark mark, double time, int slice) {
    String tracks = mark.cells().stream().map(Cell::track).collect(Collectors.joining(" "));
    String type = mark.joinsTypes() ? "mixed" : mark.cells().get(0).type();
    String z = slices.depth() > 1 ? " z" + (slice + 1) : "";
    return (mark.part().noun() + " " + tracks + " " + type + " t" + DisplayNames.time(time) + z)
        .replaceAll("\\s+", " ");
  }
}
