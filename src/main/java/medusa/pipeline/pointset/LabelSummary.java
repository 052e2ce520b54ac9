package medusa.pipeline.pointset;

import java.util.ArrayList;
import java.util.List;
import medusa.analysis.tissue.ModelKind;
import medusa.labels.LabelShapes;
import medusa.results.Table.Rows;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Words;

/** What {@code voronoi} tells of labels whose own shapes it has measured. */
final class LabelSummary {
  private final List<VoronoiFrame> frames;
  private final LabelShapes shapes;
  private final long cells;
  private final long contacts;

  LabelSummary(List<VoronoiFrame> frames, LabelShapes shapes) {
    this.frames = frames;
    this.shapes = shapes;
    cells = frames.stream().mapToLong(frame -> frame.balls().size()).sum();
    contacts = frames.stream().mapToLong(frame -> frame.shapes().contacts().cardinality()).sum();
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Measured %s and %s in %s, in %sD, as the labels' own shapes. They are taken as whole cells, since %s."
            .formatted(
                Words.count(cells, "cell"),
                Words.count(contacts, "contact"),
                Words.count(frames.size(), "frame"),
                shapes.dimension(),
                shapes.reason()));
    sentences.add(
        shapes.dimension() == 2
            ? "Lengths follow the pixels' sides, which overstates a slanted outline by 27 % on"
                + " average."
            : "Areas are those of voxel faces, which overstates a slanted surface by 50 % on"
                + " average.");
    long cut =
        frames.stream()
            .map(VoronoiFrame::balls)
            .mapToLong(
                balls ->
                    balls.particles().stream()
                        .filter(track -> shapes.edgeSurface(balls.frame(), track) > 0)
                        .count())
            .sum();
    if (cut > 0) {
      sentences.add(
          "The image's edge cuts %s. It counts as neither free surface nor contact, and is in the column edge_surface."
              .formatted(Words.count(cut, "cell")));
    }
    return sentences;
  }

  /** The rows of {@link VoronoiSummary}, without a radius. */
  void addRows(Rows rows) {
    rows.text("frames").count(frames.size()).endRow();
    rows.text("cells").count(cells).endRow();
    rows.text("contacts").count(contacts).endRow();
    rows.text("empty_cells").count(0).endRow();
    rows.text("smallest_radius").text("").endRow();
    rows.text("largest_radius").text("").endRow();
    if (frames.stream().anyMatch(frame -> frame.balls().lattice().isPeriodic())) {
      rows.text("whole_cells").text("true").endRow();
    }
    rows.text(ModelKind.SHAPES).text(ModelKind.Shapes.LABELS.label()).endRow();
  }
}
