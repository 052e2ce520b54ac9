package medusa.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import medusa.analysis.packing.CrystalOrder;
import medusa.analysis.packing.Motif;
import medusa.analysis.packing.Packing;
import medusa.analysis.packing.PackingFindings;
import medusa.analysis.packing.PackingSeries;
import medusa.analysis.packing.Structure;
import medusa.delaunay.ParticleFrame;
import medusa.report.Figure.Key;
import medusa.report.SeriesStyle.Marker;
import medusa.voronoi.WalledPacking;
import medusa.voronoi.WalledPacking.Shell;
import medusa.work.Internal;
import medusa.work.Words;

/** The page on the crystal order of a packing. */
@Internal
public final class PackingReport {
  public static final String FILE = "report.html";

  private static final double HEIGHT = 180;

  private static final String TERMS =
      "A sphere is crystalline if its neighbors lie as in one of three crystals. FCC and HCP both"
          + " stack dense layers, in the orders ABC and AB, with 12 neighbors for each sphere. In"
          + " BCC, 8 neighbors lie at the corners of a cube and 6 beyond its faces. A sphere is"
          + " judged if it lies 1.9 diameters or more inside the sample, where it has all its"
          + " surroundings.";

  private static final String TERMS_IN_PLANE =
      "A disk is hexagonal if its six neighbors form a nearly regular hexagon. The bond order psi6"
          + " is the length of the mean of exp(6iθ) over the directions θ between neighbors. A disk"
          + " is judged if it lies 1.9 diameters or more inside the sample.";

  private final PackingSeries series;
  private final PackingFindings findings;
  private final Page page;
  private final int last;

  private PackingReport(PackingSeries series, String title) {
    this.series = series;
    findings = new PackingFindings(series);
    last = series.frames().size() - 1;
    String subtitle =
        "%s, diameter %s"
            .formatted(
                Words.count(last + 1, "frame"), PageText.number(series.settings().diameter()));
    page = new Page("Sphere packing", title, subtitle);
  }

  /**
   * The page and then its figures, by relative path.
   *
   * @param walled one for each frame, or none without walls
   * @param ofWalls the sentences on them
   */
  public static Map<String, String> files(
      PackingSeries series,
      List<WalledPacking> walled,
      List<String> ofWalls,
      String title,
      Map<String, String> parameters,
      List<String> warnings) {
    PackingReport report = new PackingReport(series, title);
    report.page.folders().note(parameters::get);
    PageSection section = report.page.section("findings", "Findings");
    section.findings(report.findings.findings());
    section.warnings(warnings);
    section.aside(series.dimension() == 2 ? TERMS_IN_PLANE : TERMS);
    if (report.last > 0) {
      report.addCurves();
    }
    CrystalSection.add(report.page, series, parameters.get("unit"));
    if (!walled.isEmpty()) {
      report.addWalls(walled, ofWalls);
    }
    if (series.dimension() == 3) {
      report.addDiagrams();
    }
    report.addMethods(parameters);
    return report.page.files(FILE);
  }

  private static SeriesStyle style(Structure structure) {
    String color = "#%06X".formatted(structure.rgb());
    return new SeriesStyle(color, color, Marker.values()[structure.ordinal()], "none");
  }

  private void addCurves() {
    PageSection section = page.section("time", "Over time");
    double[] times = series.frames().stream().mapToDouble(ParticleFrame::frame).toArray();
    Axis time = Axis.time(times[0], times[last]);
    Map<Structure, double[]> local = new EnumMap<>(Structure.class);
    Structure.crystals(series.dimension())
        .forEach(kind -> local.put(kind, values(one -> one.share(kind))));
    section.figure(
        drawShares(
            new Figure(
                "local-shares", "Structures", "By each particle's neighbors.", Figure.NARROW),
            "Share of the judged " + series.noun() + "s",
            time,
            times,
            local));
    if (findings.sharesApply()) {
      Map<Structure, double[]> shares = new EnumMap<>(Structure.class);
      shares.put(Structure.FCC, values(one -> one.frequencies().fcc()));
      shares.put(Structure.HCP, values(one -> one.frequencies().hcp()));
      section.figure(
          drawShares(
              new Figure(
                  "shares",
                  "Shares by holes",
                  "From the holes that are nearly ideal.",
                  Figure.NARROW),
              "Share, by holes",
              time,
              times,
              shares));
    }
    double[] fractions = values(Packing::fraction);
    Figure figure =
        new Figure(
            "fraction", "Packing fraction", "Within the judged particles' cells.", Figure.NARROW);
    DoubleStream spanned =
        DoubleStream.of(fractions).flatMap(f -> DoubleStream.of(f - 0.005, f + 0.005));
    figure
        .plot(time, Axis.covering("Packing fraction", spanned), HEIGHT)
        .line(Palette.ALL, times, fractions);
    figure.data(time.label(), figure.title()).add(times, fractions);
    section.figure(figure);
  }

  private double[] values(ToDoubleFunction<Packing> value) {
    return series.packings().stream().mapToDouble(value).toArray();
  }

  private static Figure drawShares(
      Figure figure, String label, Axis time, double[] times, Map<Structure, double[]> shares) {
    shares.keySet().forEach(kind -> figure.key(Key.LINE, style(kind), kind.label()));
    DoubleStream all = shares.values().stream().flatMapToDouble(DoubleStream::of);
    Axis share = Axis.covering(label, DoubleStream.concat(all, DoubleStream.of(0, 0.05)));
    FigureData data = figure.data("Structure", time.label(), label);
    PlotArea plot = figure.plot(time, share, HEIGHT);
    shares.forEach(
        (kind, values) -> {
          data.add(kind.label(), times, values);
          plot.line(style(kind), times, values);
        });
    return figure;
  }

  private void addWalls(List<WalledPacking> walled, List<String> sentences) {
    PageSection section = page.section("walls", "Near the walls");
    section.paragraph(String.join(" ", sentences));
    for (int index : last == 0 ? List.of(0) : List.of(0, last)) {
      List<Shell> all = walled.get(index).shells();
      // The last shell takes all the rest, and the small ones in the middle show only chance.
      List<Shell> shells =
          all.subList(0, Math.max(1, all.size() - 1)).stream()
              .filter(shell -> 20 * shell.volume() >= all.get(0).volume())
              .toList();
      double diameter = walled.get(index).diameter();
      double[] depths =
          shells.stream()
              .mapToDouble(shell -> (shell.from() + shell.to()) / 2 / diameter)
              .toArray();
      double[] fractions = shells.stream().mapToDouble(Shell::fraction).toArray();
      Figure figure =
          new Figure(
              index == last ? "wall-profile" : "first-wall-profile",
              "Profile from the walls"
                  + (last == 0 ? "" : " in frame " + series.frame(index).frame()),
              "The share that the particles fill of each thin shell along the walls. Its peaks are"
                  + " layers. The dotted line is the whole container's.",
              Figure.NARROW);
      Axis depth =
          Axis.linear(
              "Distance from the nearest wall (diameters)",
              0,
              shells.get(shells.size() - 1).to() / diameter);
      double whole = walled.get(index).fraction();
      PlotArea plot =
          figure.plot(
              depth,
              Axis.covering(
                  "Packing fraction",
                  DoubleStream.concat(DoubleStream.of(0, whole), DoubleStream.of(fractions))),
              HEIGHT);
      plot.level(whole);
      plot.line(Palette.ALL, depths, fractions);
      figure.data(depth.label(), "Packing fraction").add(depths, fractions);
      section.figure(figure);
    }
  }

  private void addDiagrams() {
    PageSection section = page.section("diagram", "The holes between the spheres");
    section.paragraph(
        "Let balls grow around the centers. The 4-fold cover is what lies in at least four of them."
            + " A piece of it, or component, is born in each hole between spheres, and dies when it"
            + " merges with another. Each dot is such a pair of radii. A and B are tetrahedral"
            + " holes that merge through a face and through an edge, and C is an octahedral one."
            + " For each sphere, FCC has them at 0:2:1, and HCP at 1:1:1. The shares by holes count"
            + " the dots within the kernel's width of these three.");
    for (int index : last == 0 ? List.of(0) : List.of(0, last)) {
      Packing packing = series.packings().get(index);
      DiagramFigure figure =
          new DiagramFigure("diameters")
              .pairs("components", Palette.of(1), packing.births(), packing.deaths())
              .window(0.55, Math.max(0.95, series.settings().limit()));
      for (Motif motif : Motif.values()) {
        figure.landmark(motif.letter(), motif.birth(), motif.death());
      }
      String title = "Components in frame " + series.frames().get(index).frame();
      section.figure(figure.draw(index == last ? "diagram" : "first-diagram", title));
    }
  }

  private void addMethods(Map<String, String> parameters) {
    PageSection section = page.section("methods", "Methods");
    int dimension = series.dimension();
    section.paragraph(
        ("Structures were assigned with Medusa %s, by fitting templates of %s to each particle's"
                + " nearest neighbors, after P. M. Larsen, S. Schmidt and J. Schiøtz (Robust"
                + " structural identification via polyhedral template matching, 2016). A match"
                + " counted up to a root mean square deviation of %s neighbor distances, or of %s"
                + " if %s neighbors matched in the same orientation, within %s degrees. Particles"
                + " within 1.9 diameters of the alpha shape's surface, for a radius of %s"
                + " diameters, were not judged. The packing fraction is the volume of the judged"
                + " particles over that of their Voronoi cells, for %s.")
            .formatted(
                parameters.get("version"),
                dimension == 2 ? "a hexagon" : "FCC, HCP and BCC",
                PageText.number(CrystalOrder.near(dimension)),
                PageText.number(CrystalOrder.loose(dimension)),
                CrystalOrder.WITNESSES,
                PageText.number(CrystalOrder.AGREEMENT),
                parameters.get("probe"),
                series.frame(0).cloud().isWeighted()
                    ? "the input's radii"
                    : "a diameter of " + PageText.number(series.settings().diameter())));
    if (dimension == 3) {
      section.paragraph(
          String.format(
              Locale.ROOT,
              "The persistence diagram of the components of the centers' 4-fold cover was computed"
                  + " up to a radius of %.3f diameters. The pairs A, B and C were counted with a"
                  + " Gaussian kernel of standard deviation %s diameters, and the shares of FCC and"
                  + " HCP fitted by nonnegative least squares (G. Osang, Multi-cover persistence"
                  + " and Delaunay mosaics, 2021, section 6.2.2). A pair counted only if its hole"
                  + " had the shape of its kind.",
              series.settings().limit(),
              parameters.get("kernel")));
    }
    section.parameters(parameters);
  }
}
