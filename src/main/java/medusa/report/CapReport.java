package medusa.report;

import java.util.List;
import java.util.Map;
import medusa.multicover.PairList;
import medusa.sphere.shell.Shell;
import medusa.work.Internal;
import medusa.work.Words;

/** The page with the diagrams of covers by caps, on the sphere or among axes. */
@Internal
public final class CapReport {
  private static final int MOST_ORDERS = 12;

  private CapReport() {}

  /** The page and then its figures, by relative path. The orders are one frame's, from 1 on. */
  public static Map<String, String> files(
      Shell shell,
      List<PairList> orders,
      String sentence,
      String title,
      Map<String, String> parameters,
      List<String> warnings) {
    String count =
        shell.areAxes()
            ? Words.count(shell.size(), "axis", "axes")
            : Words.count(shell.size(), "particle") + " on a shell";
    Page page =
        new Page("Multi-cover persistence", title, count + " in frame " + shell.frame().frame());
    page.folders().note(parameters::get);
    PageSection findings = page.section("findings", "Findings");
    findings.paragraph(sentence).set("class", "answer");
    findings.paragraph(
        "The k-fold cover is what lies within at least k of the caps around the points. A pair is a"
            + " component of it or a loop around a hole, from the radius at which it is born to the"
            + " one at which it dies. The filling is born when the last hole closes.");
    findings.paragraph(
        shell.areAxes()
            ? "Radii are angles between axes. The loop that turns an axis by half a circle never"
                + " dies."
            : "Radii are arcs on the sphere of radius %s%s. A loop around a single hole also runs around the rest of the sphere, so there is one loop fewer than there are holes."
                .formatted(
                    Words.rounded(shell.radius()),
                    shell.surface().isSphere() ? "" : ", which has the fitted ellipsoid's area"));
    findings.warnings(warnings);
    PageSection scale = page.section("scale", "As the radius grows");
    scale.paragraph(
        "These diagrams are of frame %s%s. diagram.csv has all pairs."
            .formatted(
                shell.frame().frame(),
                orders.size() > MOST_ORDERS ? ", in the orders up to 11 and the highest" : ""));
    for (int order = 1; order <= orders.size(); order++) {
      if (order < MOST_ORDERS || order == orders.size()) {
        addDiagrams(scale, orders.get(order - 1), order, parameters.get("unit"));
      }
    }
    PageSection methods = page.section("methods", "Methods");
    methods.paragraph(
        "Persistent homology over Z/2 was computed with Medusa %s, on the order-k Delaunay mosaics of the %s."
            .formatted(parameters.get("version"), shell.areAxes() ? "projective plane" : "sphere"));
    methods.parameters(parameters);
    return page.files(PersistenceReport.FILE);
  }

  /** A heat map cannot tell components from loops, so each kind then gets its own. */
  private static void addDiagrams(PageSection section, PairList pairs, int order, String unit) {
    boolean apart = pairs.size() > DiagramFigure.MOST_MARKERS;
    DiagramFigure figure = new DiagramFigure(unit);
    for (int d = 0; d <= 2; d++) {
      figure.pairs(PairList.kind(d, 2), Palette.of(d), pairs.births(d), pairs.deaths(d));
      if (apart && d == 0) {
        section.figure(
            figure.draw("order-" + order + "-components", "Order " + order + ": components"));
        figure = new DiagramFigure(unit);
      }
    }
    section.figure(
        figure.draw("order-" + order, "Order " + order + (apart ? ": holes and the filling" : "")));
  }
}
