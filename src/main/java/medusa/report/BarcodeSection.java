package medusa.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import medusa.analysis.features.Feature;
import medusa.analysis.sorting.SortingResult;
import medusa.persistence.Bar;
import medusa.persistence.Barcode;
import medusa.tracks.MovieTime;

/** The barcodes of all cells and of each type, each type's beside its image barcode. */
final class BarcodeSection {
  static final int MOST_BARS = 16;

  private static final int MOST_TYPES = 6;
  private static final double ROW_HEIGHT = 8;
  private static final int FEWEST_ROWS = 3;
  private static final List<String> HEADINGS = List.of("Clusters", "Tunnels", "Cavities");
  private static final Comparator<Bar> SHORTEST_FIRST = Comparator.comparingDouble(Bar::length);

  private static final String WINDING =
      "In a periodic box, loops and sheets that wind around it count as tunnels and cavities too,"
          + " and a filling lasts while the cells leave no gap in the whole box. ";

  private final SortingResult result;
  private final TimelineSeries timelines;
  private final PlayerHighlights highlights;

  BarcodeSection(SortingResult result, TimelineSeries timelines, PlayerHighlights highlights) {
    this.result = result;
    this.timelines = timelines;
    this.highlights = highlights;
  }

  void addTo(PageSection section) {
    section.heading("Barcodes");
    section
        .paragraph(
            "Each bar is the life of one cluster of cells, "
                + (timelines.dimension() == 2
                    ? "or of one tunnel, which in the plane is a hole that they surround. "
                    : "of one tunnel through them, or of one cavity that they enclose. ")
                + "A cluster's bar has a filled end where it appears or vanishes, and a hollow one"
                + " where it splits off or merges. A hole's bar has a filled end where the cells"
                + " close around it or let it break open, and a hollow one where it arises between"
                + " them or fills. "
                + (result.medusa().lattice().isPeriodic() ? WINDING : ""))
        .child("span")
        .set("class", "usage")
        .text("Click a bar to see its cells, or an end to see the cells that make it.");
    List<String> types = timelines.hasTypesToCompare() ? timelines.largest(MOST_TYPES) : List.of();
    section.figure(barcode(SortingResult.ALL, "barcode", Figure.WIDE));
    for (String type : types) {
      String number = "-type-" + (1 + result.medusa().types().indexOf(type));
      section.figure(barcode(type, "barcode" + number, Figure.NARROW));
      section.figure(imageBarcode(type, "image-barcode" + number));
    }
    section.aside(timelines.beyond(MOST_TYPES).strip());
  }

  private Figure barcode(String type, String name, int width) {
    boolean all = type.equals(SortingResult.ALL);
    Figure figure =
        new Figure(
            name,
            "Barcode of " + TimelineSeries.label(type),
            all
                ? "A hole here is empty of cells, like a lumen or a gap."
                : "This type alone. Its holes may be empty, or filled by other cells.",
            width);
    figure.heading(TimelineSeries.label(type));
    nameColumns(figure);
    for (int dimension = 0; dimension <= highest(type); dimension++) {
      addPanel(figure, type, dimension, highest(type), false);
    }
    return figure;
  }

  /** The dimension of the last panel. Fillings get one only if there are any. */
  private int highest(String type) {
    int space = timelines.dimension();
    return result.barcodes().get(type).dimension(space).size() > 0 ? space : space - 1;
  }

  private Figure imageBarcode(String type, String name) {
    Figure figure =
        new Figure(
            name,
            "Image barcode of " + type,
            "What is left when the other cells are put back. Clusters that they join count as one."
                + " A hole is gone while they fill it, but one small gap between them keeps it.",
            Figure.NARROW);
    figure.heading(type + " among all cells");
    nameColumns(figure);
    int last = timelines.dimension() - 1;
    Barcode imageBarcode = result.features().imageBarcodes().get(type);
    for (int dimension = 0; dimension < timelines.dimension(); dimension++) {
      if (imageBarcode != null && result.features().imageDimensions().contains(dimension)) {
        addPanel(figure, type, dimension, last, true);
      } else {
        panel(figure, type, dimension, last, 0, "").note("Left out to save time. See --thorough.");
      }
    }
    return figure;
  }

  private void nameColumns(Figure figure) {
    String unit = " (" + timelines.time().plural() + ")";
    figure.data("Dimension", "Birth" + unit, "Death" + unit, "Ends");
  }

  private List<Bar> longBars(String type, int dimension) {
    return result.features().list().stream()
        .filter(feature -> feature.type().equals(type) && feature.bar().dimension() == dimension)
        .limit(MOST_BARS)
        .map(Feature::bar)
        .toList();
  }

  /** As high as the type's own barcode needs, so that an image barcode lines up with it. */
  private PlotArea panel(
      Figure figure, String type, int dimension, int last, int bars, String remark) {
    int own = Math.min(MOST_BARS, result.barcodes().get(type).dimension(dimension).size());
    int rows = Math.max(FEWEST_ROWS, Math.max(own, bars));
    String heading = dimension == timelines.dimension() ? "Fillings" : HEADINGS.get(dimension);
    Figure.label(figure.drawing(), 20, figure.reserve(8) + 13, heading + remark);
    Axis time = timelines.timeAxis();
    return figure.plot(
        dimension == last ? time : time.labeled(""), Axis.rows(rows), ROW_HEIGHT * rows, 20);
  }

  private void addPanel(Figure figure, String type, int dimension, int last, boolean isImage) {
    Barcode all =
        (isImage ? result.features().imageBarcodes() : result.barcodes())
            .get(type)
            .dimension(dimension);
    List<Bar> bars = longest(all, isImage ? List.of() : longBars(type, dimension));
    String remark =
        all.size() > bars.size()
            ? ": the %s longest of %s".formatted(bars.size(), PageText.number(all.size()))
            : "";
    PlotArea plot = panel(figure, type, dimension, last, bars.size(), remark);
    if (bars.isEmpty()) {
      plot.note("none");
    }
    SeriesStyle style = timelines.style(type);
    BarHighlights barHighlights = new BarHighlights(result, type, isImage);
    MovieTime time = timelines.time();
    bars.sort(Comparator.comparingDouble(Bar::birth));
    for (int row = 0; row < bars.size(); row++) {
      Bar bar = bars.get(row);
      BarHighlights.Parts parts = barHighlights.next(bar);
      highlights.on(plot.bar(style, bar.birth(), bar.death(), row), parts.whole());
      highlights.on(
          end(plot, style, bar.birth(), row, bar.ends().closedBirth()),
          parts.birth(),
          parts.whole());
      highlights.on(
          end(plot, style, bar.death(), row, bar.ends().closedDeath()),
          parts.death(),
          parts.whole());
      figure.data().add(dimension, time.at(bar.birth()), time.at(bar.death()), bar.ends().label());
    }
  }

  private static Element end(
      PlotArea plot, SeriesStyle style, double time, int row, boolean closed) {
    return plot.marks()
        .child("circle")
        .set("cx", plot.x(time))
        .set("cy", plot.y(row))
        .set("r", 2.8)
        .set("fill", closed ? style.ink() : "#FFFFFF")
        .set("stroke", style.ink());
  }

  /** The bars that have features, which are the longest, and then the next ones. */
  private static List<Bar> longest(Barcode barcode, List<Bar> known) {
    PriorityQueue<Bar> kept = new PriorityQueue<>(SHORTEST_FIRST);
    if (known.size() < MOST_BARS) {
      for (Bar bar : barcode) {
        if (kept.size() < MOST_BARS || bar.length() > kept.element().length()) {
          kept.add(bar);
        }
        if (kept.size() > MOST_BARS) {
          kept.remove();
        }
      }
    }
    known.forEach(kept::remove);
    List<Bar> bars = new ArrayList<>(known);
    kept.stream()
        .sorted(SHORTEST_FIRST.reversed())
        .limit(MOST_BARS - known.size())
        .forEach(bars::add);
    return bars;
  }
}
