package medusa.report;

import static medusa.report.PageText.coordinate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import medusa.analysis.events.Branch;
import medusa.analysis.events.Cluster;
import medusa.analysis.events.ClusterGraph;
import medusa.analysis.events.Events;
import medusa.report.PlotArea.Box;
import medusa.tracks.Spot;
import medusa.work.Words;

/** Each type's clusters as ribbons along time, joined where they merge and split. */
final class ClusterGraphFigure {
  private static final int MOST_TYPES = 24;

  // The limits of the whole figure, which the types share.
  private static final int MOST_CLUSTERS = 120;
  private static final int MOST_LANES = 36;

  private static final double THINNEST = 1;
  private static final double LEAST_LANE = 12;
  private static final double PADDING = 5;
  private static final double LONGEST_NAME = 190;

  /** A type's part of the figure. */
  private record TypePanel(ClusterGraph graph, List<Cluster> clusters, ClusterLanes lanes) {
    double cellTime() {
      return clusters.stream().mapToDouble(Cluster::cellTime).sum();
    }

    String name() {
      return graph.type().equals(Spot.ALL_TYPES) ? "All cells" : graph.type();
    }
  }

  private final Events events;
  private final List<TypePanel> panels;
  private final PlayerHighlights highlights;
  private final int mostCells;
  private final double thickest;
  // The room for a number of cells, on either side of the plot.
  private final double numberRoom;
  private final Figure figure;
  private final PlotArea plot;

  private ClusterGraphFigure(
      Events events, List<TypePanel> panels, String caption, PlayerHighlights highlights) {
    this.events = events;
    this.panels = panels;
    this.highlights = highlights;
    mostCells =
        panels.stream()
            .flatMap(panel -> panel.lanes().lanes().stream())
            .mapToInt(ClusterGraphFigure::mostCells)
            .max()
            .orElseThrow();
    thickest = Math.min(panels.size() > 8 ? 18 : 30, 4 * Math.sqrt(mostCells));
    numberRoom = PageText.width(PageText.number(mostCells), Figure.SMALL) + 8;
    figure = new Figure("cluster-graph", "How clusters merge and split", caption, Figure.WIDE);
    addLegend();
    double names =
        panels.stream()
            .mapToDouble(b -> PageText.width(b.name(), Figure.SMALL))
            .max()
            .orElseThrow();
    double left = 16 + Math.min(names, LONGEST_NAME) + numberRoom;
    String unit = " (" + events.time().plural() + ")";
    figure.data("Type", "Cluster", "From" + unit, "To" + unit, "Cells");
    double height = panels.stream().mapToDouble(this::height).sum();
    String lastTick = PageText.time(events.time().at(events.end()));
    double right = Math.max(numberRoom, PageText.width(lastTick, Figure.SMALL) / 2) + 4;
    Box box = new Box(left, figure.reserve(height + 46) + 8, Figure.WIDE - left - right, height);
    Axis time = Axis.time(events.start(), events.end(), events.time());
    plot = new PlotArea(figure.drawing(), box, left, time, Axis.rows(List.of()));
  }

  /**
   * Nothing for a movie of one frame or without cells.
   *
   * @param types all of the movie's. If none has a cluster, the graph of all cells is drawn.
   */
  static Optional<Figure> of(Events events, List<String> types, PlayerHighlights highlights) {
    List<ClusterGraph> graphs =
        events.clusterGraphs().stream().filter(graph -> !graph.branches().isEmpty()).toList();
    if (graphs.isEmpty() || events.start() == events.end()) {
      return Optional.empty();
    }
    List<TypePanel> all = panels(events, graphs.subList(graphs.size() > 1 ? 1 : 0, graphs.size()));
    List<TypePanel> shown =
        all.stream()
            .sorted(Comparator.comparingDouble(TypePanel::cellTime).reversed())
            .limit(MOST_TYPES)
            .sorted(Comparator.comparing(TypePanel::name))
            .toList();
    ClusterGraphFigure drawing =
        new ClusterGraphFigure(events, shown, caption(shown, all), highlights);
    double top = drawing.plot.box().top();
    for (TypePanel panel : shown) {
      String type = panel.graph().type();
      // The dots would not show on the dark gray of all cells.
      drawing.draw(
          panel, type.equals(Spot.ALL_TYPES) ? Palette.NEUTRAL : Palette.of(type, types), top);
      top += drawing.height(panel);
    }
    return Optional.of(drawing.figure);
  }

  private static List<TypePanel> panels(Events events, List<ClusterGraph> graphs) {
    int mostClusters = Math.max(12, MOST_CLUSTERS / Math.max(2, graphs.size()));
    int mostLanes = Math.max(6, MOST_LANES / Math.max(2, graphs.size()));
    double gap = (events.end() - events.start()) / 200;
    List<TypePanel> panels = new ArrayList<>();
    for (ClusterGraph graph : graphs) {
      List<Cluster> clusters = graph.clusters();
      panels.add(
          new TypePanel(graph, clusters, new ClusterLanes(clusters, mostClusters, mostLanes, gap)));
    }
    return panels;
  }

  private static String caption(List<TypePanel> shown, List<TypePanel> all) {
    String caption =
        "Each ribbon is a cluster of touching cells, and its thickness goes with the square root of"
            + " their number, which is written at the first and the last frame. In a merge or split"
            + " the larger part keeps the ribbon. A ribbon ends loose where its cells appear,"
            + " vanish or change type.";
    int drawn = shown.stream().mapToInt(panel -> panel.lanes().count()).sum();
    int total = all.stream().mapToInt(panel -> panel.clusters().size()).sum();
    if (shown.size() < all.size()) {
      caption +=
          " Only the %s commonest of %s are shown."
              .formatted(shown.size(), Words.count(all.size(), "type"));
    }
    if (drawn < total) {
      double drawnTime =
          shown.stream()
              .flatMap(panel -> panel.lanes().lanes().stream().flatMap(List::stream))
              .mapToDouble(Cluster::cellTime)
              .sum();
      double share = drawnTime / all.stream().mapToDouble(TypePanel::cellTime).sum();
      caption +=
          (" Of %s, %s large or lasting ones are drawn, in which the cells spend %s %% of their"
                  + " time. All are in cluster_graph.csv.")
              .formatted(
                  Words.count(total, "cluster"),
                  PageText.number(drawn),
                  PageText.number(Math.min(99.9, Math.floor(1000 * share) / 10)));
    }
    return caption;
  }

  private void addLegend() {
    Element split = figure.key("Splits off at the dot");
    Palette.NEUTRAL.area(split, "M-5-5h14v3h-14z").set("fill-opacity", "1");
    join(split, split, -5, -5, 4.0);
    Element merge = figure.key("Merges at the dot");
    Palette.NEUTRAL.area(merge, "M-9-5h14v3h-14z").set("fill-opacity", "1");
    join(merge, merge, 5, -5, 4.0);
    Element hidden = figure.key("Splits from or merges into a cluster that is not drawn");
    Palette.NEUTRAL.area(hidden, "M-9-1.5h14v3h-14z").set("fill-opacity", "1");
    join(hidden, hidden, 5, 0, null);
  }

  private static int mostCells(List<Cluster> lane) {
    return lane.stream().mapToInt(Cluster::mostCells).max().orElseThrow();
  }

  /** By the square root, or small clusters beside a large one would all look alike. */
  private double thickness(double cells) {
    return Math.max(THINNEST, thickest * Math.sqrt(cells / mostCells));
  }

  private double height(List<Cluster> lane) {
    return Math.max(LEAST_LANE, thickness(mostCells(lane)) + 5);
  }

  private double height(TypePanel panel) {
    double lanes = panel.lanes().lanes().stream().mapToDouble(this::height).sum();
    return 2 * PADDING + Math.max(lanes, LEAST_LANE + name(panel).extra());
  }

  private static TextBlock name(TypePanel panel) {
    return TextBlock.of(panel.name(), LONGEST_NAME);
  }

  private void draw(TypePanel panel, SeriesStyle style, double top) {
    Box box = plot.box();
    name(panel).around(plot.marks(), 8, top + height(panel) / 2 + 3.8);
    plot.marks()
        .child("path")
        .set("d", "M8 " + coordinate(top) + "H" + coordinate(box.right()))
        .set("stroke", Palette.GRID);
    Map<Integer, Double> middles = new HashMap<>();
    double laneTop = top + PADDING;
    for (List<Cluster> lane : panel.lanes().lanes()) {
      for (Cluster cluster : lane) {
        middles.put(cluster.number(), laneTop + height(lane) / 2);
      }
      laneTop += height(lane);
    }
    Element lines = plot.marks().child("g");
    Element ribbons = plot.marks().child("g");
    Element dots = plot.marks().child("g").set("pointer-events", "none");
    for (Cluster cluster : panel.lanes().lanes().stream().flatMap(List::stream).toList()) {
      double y = middles.get(cluster.number());
      addRibbon(ribbons, panel, cluster, style, y);
      addNumbers(cluster, y);
      for (int other : cluster.from()) {
        join(lines, dots, plot.x(cluster.start()), y, middles.get(other));
      }
      for (int other : cluster.into()) {
        join(lines, dots, plot.x(cluster.end()), y, middles.get(other));
      }
    }
  }

  /** A line to a dot on the other cluster, or a ring if that has no place. */
  private static void join(Element lines, Element dots, double x, double y, Double otherY) {
    Element dot = dots.child("circle").set("cx", x);
    if (otherY != null) {
      lines
          .child("path")
          .set("d", "M" + coordinate(x) + " " + coordinate(y) + "V" + coordinate(otherY))
          .set("stroke", Palette.MUTED)
          .set("stroke-width", 0.7);
      dot.set("cy", otherY).set("r", 1.6);
    } else {
      dot.set("cy", y).set("r", 2).set("fill", "#FFFFFF");
      dot.set("stroke", Palette.INK).set("stroke-width", 0.7);
    }
  }

  private void addRibbon(
      Element parent, TypePanel panel, Cluster cluster, SeriesStyle style, double y) {
    double time = panel.graph().timeToShow(cluster);
    String text =
        "%s: cluster %s lasts %s, and has up to %s."
            .formatted(
                panel.name(),
                cluster.number(),
                events.time().span(cluster.start(), cluster.end()),
                Words.count(cluster.mostCells(), "cell"));
    Element ribbon = parent.child("g").tooltip(text);
    // An invisible rectangle, so that a thin ribbon is easy to click.
    ribbon
        .child("rect")
        .set("x", plot.x(cluster.start()) - 1.5)
        .set("y", y - LEAST_LANE / 2)
        .set("width", plot.x(cluster.end()) - plot.x(cluster.start()) + 3)
        .set("height", LEAST_LANE)
        .set("fill-opacity", "0");
    ribbon
        .child("path")
        .set("d", outline(cluster, y))
        .set("fill", style.color())
        .set("stroke", style.ink())
        .set("stroke-width", 0.5);
    int[] cells = panel.graph().cells(cluster.number(), time);
    highlights.on(
        ribbon, new PlayerHighlight(whenAllExist(cluster, cells, time), cells, new int[0], text));
    List<Branch> branches = cluster.branches();
    figure
        .data()
        .add(
            panel.name(),
            cluster.number(),
            branches.stream()
                .mapToDouble(branch -> events.time().at(branch.start().time()))
                .toArray(),
            branches.stream()
                .mapToDouble(branch -> events.time().at(branch.end().time()))
                .toArray(),
            branches.stream().mapToDouble(Branch::cells).toArray());
  }

  /** In the frame of a division, the daughters are not yet there, so they are shown later. */
  private double whenAllExist(Cluster cluster, int[] cells, double time) {
    if (highlights.present(cells, time).length == cells.length) {
      return time;
    }
    double end =
        cluster.branches().stream()
            .mapToDouble(branch -> branch.end().time())
            .filter(each -> each > time)
            .min()
            .orElse(time);
    return time + 1 <= end ? time + 1 : (time + end) / 2;
  }

  /** Branches too short to see share a step, which has their mean thickness. */
  private String outline(Cluster cluster, double y) {
    List<double[]> steps = new ArrayList<>();
    double since = cluster.start();
    double cellTime = 0;
    for (Branch branch : cluster.branches()) {
      double end = branch.end().time();
      cellTime += branch.cells() * (end - branch.start().time());
      if (plot.x(end) - plot.x(since) >= 1 || end == cluster.end()) {
        double half = thickness(cellTime / (end - since)) / 2;
        steps.add(new double[] {plot.x(since), plot.x(end), half});
        since = end;
        cellTime = 0;
      }
    }
    StringBuilder path = new StringBuilder("M" + coordinate(steps.get(0)[0]) + " " + coordinate(y));
    steps.forEach(step -> path.append("V" + coordinate(y - step[2]) + "H" + coordinate(step[1])));
    for (int i = steps.size() - 1; i >= 0; i--) {
      path.append("V" + coordinate(y + steps.get(i)[2]) + "H" + coordinate(steps.get(i)[0]));
    }
    return path + "z";
  }

  private void addNumbers(Cluster cluster, double y) {
    List<Branch> branches = cluster.branches();
    if (cluster.start() == events.start()) {
      number(plot.box().left() - 4, y, branches.get(0)).set("text-anchor", "end");
    }
    if (cluster.end() == events.end()) {
      number(plot.box().right() + 4, y, branches.get(branches.size() - 1));
    }
  }

  private Element number(double x, double y, Branch branch) {
    return Figure.label(plot.marks(), x, y + 3.8, PageText.number(branch.cells()))
        .set("fill", Palette.MUTED);
  }
}
