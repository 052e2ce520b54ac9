package medusa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.multicover.Covers;
import medusa.multicover.Covers.Order;
import medusa.multicover.MosaicCounts.Steps;
import medusa.multicover.PairList;
import medusa.report.Figure.Key;
import medusa.work.Internal;
import medusa.work.Words;

/** The page with the diagrams of covers. */
@Internal
public final class PersistenceReport {
  public static final String FILE = "report.html";

  private static final int MOST_ORDERS = 12;

  private final List<Covers> all;
  private final Covers shown;
  private final int space;
  private final String unit;
  private final Page page;

  private PersistenceReport(List<Covers> all, String title, String unit) {
    this.all = all;
    shown = all.get(all.size() - 1);
    space = shown.frame().cloud().dimension();
    this.unit = unit;
    String subtitle =
        "%s in frame %s, in %sD"
            .formatted(Words.count(shown.frame().size(), "particle"), shown.frame().frame(), space);
    page = new Page("Multi-cover persistence", title, subtitle);
  }

  /** What was found, in one sentence. */
  public static String sentence(List<Covers> all) {
    int highest = all.stream().mapToInt(covers -> covers.orders().size()).max().orElse(1);
    return "Found %s in %s, in %s."
        .formatted(
            Words.count(all.stream().mapToLong(Covers::pairCount).sum(), "pair"),
            highest == 1 ? "order 1" : "the orders 1 to " + highest,
            Words.count(all.size(), "frame"));
  }

  /** Which balls were used, and what a radius then means. */
  public static String balls(boolean weighted) {
    return weighted
        ? "At the radius r, a particle of radius a has grown to a ball whose squared radius is"
            + " a² + r². So 0 stands for the particles as they are, and a negative r for a² - r²."
        : "All balls have the same radius. The particles' own sizes play no part.";
  }

  /** The page and then its figures, by relative path. */
  public static Map<String, String> files(
      List<Covers> all, String title, Map<String, String> parameters, List<String> warnings) {
    return files(all, title, parameters, warnings, List.of());
  }

  /** With further paragraphs among the findings. */
  public static Map<String, String> files(
      List<Covers> all,
      String title,
      Map<String, String> parameters,
      List<String> warnings,
      List<String> notes) {
    PersistenceReport report = new PersistenceReport(all, title, parameters.get("unit"));
    report.page.folders().note(parameters::get);
    report.addFindings(warnings, notes);
    report.addInScale();
    if (report.shown.inDepth() != null) {
      report.addInDepth(parameters.get("depth"));
    }
    if (all.size() > 1) {
      report.addCurves();
    }
    if (!report.shown.orders().get(0).counts().steps().isEmpty()) {
      report.addMosaics();
    }
    PageSection methods = report.page.section("methods", "Methods");
    methods.paragraph(
        "Persistent homology over Z/2 was computed with Medusa %s, on the order-k Delaunay mosaics (H. Edelsbrunner and G. Osang, The multi-cover persistence of Euclidean balls, 2021). Radii are not squared."
            .formatted(parameters.get("version")));
    methods.parameters(parameters);
    return report.page.files(FILE);
  }

  /** The lowest orders, and the highest. */
  private List<Order> orders() {
    int highest = shown.orders().size();
    return shown.orders().stream()
        .filter(order -> order.order() < MOST_ORDERS || order.order() == highest)
        .toList();
  }

  private void addFindings(List<String> warnings, List<String> notes) {
    PageSection section = page.section("findings", "Findings");
    section.paragraph(sentence(all)).set("class", "answer");
    section.paragraph(
        "The k-fold cover is the space within at least k of the balls around the particles. A pair"
            + " is a component, a tunnel or a cavity of it, from the radius at which it is born to"
            + " the one at which it dies. Pairs far from the diagonal last long.");
    section.paragraph(balls(shown.frame().cloud().isWeighted()));
    notes.forEach(section::paragraph);
    int rank = shown.frame().cloud().lattice().rank();
    if (rank > 0) {
      section.paragraph(
          "Space repeats in %s, so the classes that wind around the box never die.%s"
              .formatted(
                  Words.count(rank, "direction"),
                  rank == space
                      ? " The filling is born at the radius at which the cover fills the whole box."
                      : ""));
    }
    section.warnings(warnings);
    List<String> scaledDown = new ArrayList<>();
    if (all.size() > 1) {
      scaledDown.add("The diagrams are those of the last frame. diagram.csv has all frames.");
    }
    if (shown.orders().size() > MOST_ORDERS) {
      scaledDown.add("The page shows the orders up to 11, and the highest.");
    }
    section.scaledDown(scaledDown);
  }

  private void addInScale() {
    PageSection section = page.section("scale", "As the radius grows");
    for (Order order : orders()) {
      addDiagrams(
          section,
          order.pairs(),
          "Radius",
          unit,
          "order-" + order.order(),
          "Order " + order.order());
    }
  }

  private void addInDepth(String radius) {
    PageSection section = page.section("depth", "As the order falls");
    section.paragraph(
        "At the radius %s, a class is born at the largest order that has it, and dies at the order where it is gone. It never dies if that is 0."
            .formatted(radius));
    addDiagrams(section, shown.inDepth(), "Order", "", "depth", "In depth");
  }

  /** A heat map cannot tell dimensions apart, so each then gets its own. */
  private void addDiagrams(
      PageSection section,
      PairList pairs,
      String quantity,
      String ownUnit,
      String name,
      String title) {
    boolean apart = pairs.size() > DiagramFigure.MOST_MARKERS;
    DiagramFigure together = new DiagramFigure(quantity, ownUnit);
    int highest = Math.max(space - 1, Arrays.stream(pairs.dimensions()).max().orElse(0));
    for (int d = 0; d <= highest; d++) {
      String kind = PairList.kind(d, space);
      DiagramFigure figure = apart ? new DiagramFigure(quantity, ownUnit) : together;
      figure.pairs(kind, Palette.of(d), pairs.births(d), pairs.deaths(d));
      if (apart) {
        section.figure(figure.withoutOutliers().draw(name + "-" + kind, title + ": " + kind));
      }
    }
    if (!apart) {
      section.figure(together.draw(name, title));
    }
  }

  private void addCurves() {
    PageSection section = page.section("time", "Over time");
    double[] times = all.stream().mapToDouble(covers -> covers.frame().frame()).toArray();
    for (Order order : orders()) {
      Figure figure =
          new Figure(
              "lifetimes-" + order.order(),
              "Order " + order.order() + " over time",
              "The lifetimes of all pairs that die, added up.",
              Figure.NARROW);
      List<double[]> curves =
          IntStream.range(0, space).mapToObj(d -> lifetimes(order.order(), d)).toList();
      for (int d = 0; d < space; d++) {
        figure.key(Key.LINE, Palette.of(d), PairList.kind(d, space));
      }
      DoubleStream values = curves.stream().flatMapToDouble(Arrays::stream);
      Axis time = Axis.time(times[0], times[times.length - 1]);
      String label =
          "Total persistence of order " + order.order() + (unit.isEmpty() ? "" : " (" + unit + ")");
      PlotArea plot =
          figure.plot(
              time, Axis.covering(label, DoubleStream.concat(values, DoubleStream.of(0))), 180);
      FigureData data = figure.data("Kind", time.label(), label);
      for (int d = 0; d < space; d++) {
        plot.line(Palette.of(d), times, curves.get(d));
        data.add(PairList.kind(d, space), times, curves.get(d));
      }
      section.figure(figure);
    }
  }

  private double[] lifetimes(int order, int dimension) {
    double[] sums = new double[all.size()];
    for (int frame = 0; frame < sums.length; frame++) {
      if (all.get(frame).orders().size() >= order) {
        PairList pairs = all.get(frame).orders().get(order - 1).pairs();
        sums[frame] =
            IntStream.range(0, pairs.size())
                .filter(pair -> pairs.dimensions()[pair] == dimension)
                .mapToDouble(pair -> pairs.deaths()[pair] - pairs.births()[pair])
                .filter(Double::isFinite)
                .sum();
      }
    }
    return sums;
  }

  private void addMosaics() {
    PageSection section = page.section("mosaics", "Mosaics");
    section.paragraph(
        "Cells enter the mosaic of an order in steps. Only a critical step changes the cover's"
            + " shape.");
    section.table(
        List.of("Order", "Vertices", "Edges", "Faces", "Solids", "Critical steps", "Other steps"),
        orders().stream().map(PersistenceReport::row).toList());
    List<Order> clustered =
        orders().stream().filter(order -> !order.counts().clusters().isEmpty()).toList();
    if (!clustered.isEmpty()) {
      section.paragraph(
          "The highest cells of the first generation hang together in clusters, by shared facets. A"
              + " cluster's size is the number of its cells. cluster-sizes.csv counts each size.");
      section.table(
          List.of("Order", "Clusters", "Of size 1", "Mean size", "Largest size"),
          clustered.stream().map(PersistenceReport::clusterRow).toList());
    }
  }

  private static List<String> clusterRow(Order order) {
    SortedMap<Integer, Long> sizes = order.counts().clusters();
    long clusters = sizes.values().stream().mapToLong(Long::longValue).sum();
    return List.of(
        String.valueOf(order.order()),
        PageText.number(clusters),
        PageText.number(sizes.getOrDefault(1, 0L)),
        Words.rounded((double) order.counts().generations()[1] / clusters),
        PageText.number(sizes.lastKey()));
  }

  private static List<String> row(Order order) {
    List<String> row = new ArrayList<>(List.of(String.valueOf(order.order())));
    Arrays.stream(Arrays.copyOf(order.counts().cells(), 4))
        .forEach(n -> row.add(PageText.number(n)));
    for (boolean critical : List.of(true, false)) {
      List<Steps> steps = order.counts().steps();
      row.add(
          PageText.number(
              steps.stream()
                  .filter(s -> s.isCritical() == critical)
                  .mapToLong(Steps::count)
                  .sum()));
    }
    return row;
  }
}
