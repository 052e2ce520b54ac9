package medusa.pipeline.pointset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import medusa.analysis.tissue.ModelKind;
import medusa.results.Table.Rows;
import medusa.space.Vector3;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Words;

/** What {@code voronoi} tells of the cells that it has measured. */
final class VoronoiSummary {
  private final List<VoronoiFrame> frames;
  private final boolean followsSpacing;
  private final long cells;
  private final long contacts;
  private final boolean weighted;
  private final long empty;
  private final DoubleSummaryStatistics radii;

  VoronoiSummary(List<VoronoiFrame> frames, boolean followsSpacing) {
    this.frames = frames;
    this.followsSpacing = followsSpacing;
    cells = frames.stream().mapToLong(frame -> frame.balls().size()).sum();
    contacts = frames.stream().mapToLong(frame -> frame.shapes().contacts().cardinality()).sum();
    weighted = frames.get(0).balls().radii() != null;
    empty =
        frames.stream()
            .flatMapToDouble(frame -> Arrays.stream(frame.shapes().surface()))
            .filter(surface -> surface == 0)
            .count();
    radii = frames.stream().mapToDouble(frame -> frame.balls().radius()).summaryStatistics();
  }

  String sentence() {
    return "Measured %s and %s in %s, in %sD, %s."
        .formatted(
            Words.count(cells, "cell"),
            Words.count(contacts, "contact"),
            Words.count(frames.size(), "frame"),
            frames.get(0).balls().dimension(),
            areWhole()
                ? "as whole %s cells, which fill the %s"
                    .formatted(weighted ? "power" : "Voronoi", hasWalls() ? "container" : "box")
                : restriction());
  }

  private boolean hasWalls() {
    return frames.get(0).balls().walls().exist();
  }

  /** The empty cells whose centers lie outside the walls, which need no warning. */
  private long emptyOutside() {
    return frames.stream()
        .mapToLong(
            frame ->
                IntStream.range(0, frame.balls().size())
                    .filter(cell -> frame.shapes().surface()[cell] == 0 && isOutside(frame, cell))
                    .count())
        .sum();
  }

  private static boolean isOutside(VoronoiFrame frame, int cell) {
    return !frame.balls().walls().contains(Vector3.of(frame.balls().centers(), cell));
  }

  private boolean areWhole() {
    return Double.isInfinite(radii.getMin());
  }

  private String restriction() {
    String least = Words.rounded(radii.getMin());
    String most = Double.isInfinite(radii.getMax()) ? "infinity" : Words.rounded(radii.getMax());
    return (weighted ? "with balls of the radius sqrt(r^2 + R^2) for R = " : "at a radius of ")
        + (least.equals(most) ? least : least + " to " + most);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    long outside = hasWalls() ? emptyOutside() : 0;
    if (outside > 0) {
      warnings.add(
          "Of the centers outside the walls, some have no room inside. That leaves %s with zeros."
              .formatted(Words.count(outside, "cell")));
    }
    if (empty > outside && weighted) {
      warnings.add(
          "Particles that larger ones hide, or whose ball has no size, get an empty cell. That leaves %s with zeros, such as %s."
              .formatted(Words.count(empty - outside, "cell"), firstEmpty()));
    } else if (empty > outside) {
      warnings.add(
          "Of cells at one place, the first gets all the room. That leaves %s with zeros."
              .formatted(Words.count(empty - outside, "cell")));
    }
    boolean single = cells - empty == frames.size();
    if (single && followsSpacing && radii.getMax() == 1) {
      warnings.add("No frame has two cells to tell a spacing, so the radius is 1. Give --radius.");
    } else if (!single && contacts == 0) {
      warnings.add("No two cells touch, so there are no contacts. Give a larger --radius.");
    }
    return warnings;
  }

  private String firstEmpty() {
    return frames.stream()
        .flatMap(
            frame ->
                IntStream.range(0, frame.balls().size())
                    .filter(cell -> frame.shapes().surface()[cell] == 0 && !isOutside(frame, cell))
                    .mapToObj(
                        cell ->
                            "that of particle %s in frame %s"
                                .formatted(
                                    frame.balls().particles().get(cell), frame.balls().frame())))
        .findFirst()
        .orElseThrow();
  }

  void addRows(Rows rows) {
    rows.text("frames").count(frames.size()).endRow();
    rows.text("cells").count(cells).endRow();
    rows.text("contacts").count(contacts).endRow();
    rows.text("empty_cells").count(empty).endRow();
    rows.text("smallest_radius").number(radii.getMin()).endRow();
    rows.text("largest_radius").number(radii.getMax()).endRow();
    if (hasWalls() || frames.stream().anyMatch(frame -> frame.balls().lattice().isPeriodic())) {
      rows.text("whole_cells").text(String.valueOf(areWhole())).endRow();
    }
    rows.text(ModelKind.SHAPES).text(ModelKind.Shapes.BALLS.label()).endRow();
  }
}
