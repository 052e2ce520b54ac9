package medusa.report;

import static medusa.work.Words.count;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.analysis.comparison.Comparison;
import medusa.analysis.comparison.Contrast;
import medusa.analysis.comparison.FailedMovie;
import medusa.analysis.comparison.Outcome;
import medusa.analysis.comparison.PermutationTest;
import medusa.analysis.comparison.Specimen;
import medusa.analysis.sorting.Measure;
import medusa.work.Internal;

/** The page that compares conditions. It needs no script. */
@Internal
public final class ComparisonReport {
  public static final String FILE = "report.html";

  private static final int MOST_ROWS = 1000;

  private final Comparison comparison;
  private final ComparisonFigures figures;
  private final Page page;

  private ComparisonReport(Comparison comparison, String title) {
    this.comparison = comparison;
    figures = new ComparisonFigures(comparison);
    String subtitle =
        count(comparison.specimens().size(), "specimen")
            + " in "
            + count(comparison.conditions().size(), "condition");
    page = new Page("Comparison of conditions", title, subtitle);
    page.style("comparison.css");
  }

  /** The page and then its figures, by relative path. */
  public static Map<String, String> files(
      Comparison comparison,
      List<FailedMovie> failed,
      String title,
      Map<String, String> parameters,
      List<String> warnings) {
    ComparisonReport report = new ComparisonReport(comparison, title);
    report.addFindings(failed, warnings);
    report.addOutcomes(true);
    report.addTimelines();
    report.addOutcomes(false);
    report.addSpecimens(failed);
    report.addMethods(parameters);
    return report.page.files(FILE);
  }

  private void addFindings(List<FailedMovie> failed, List<String> warnings) {
    PageSection section = page.section("findings", "Findings");
    section.findings(comparison.findings());
    List<String> all = new ArrayList<>(warnings);
    if (!failed.isEmpty()) {
      all.add(
          0,
          "%s could not be analyzed, and so %s in no figure or test. See Specimens."
              .formatted(count(failed.size(), "movie"), failed.size() == 1 ? "is" : "are"));
    }
    section.warnings(all);
    section.scaledDown(scaledDown());
  }

  private List<String> scaledDown() {
    List<String> notes = new ArrayList<>();
    if (comparison.conditions().size() > ComparisonFigures.MOST_CONDITIONS) {
      notes.add("The figures show the first " + ComparisonFigures.MOST_CONDITIONS + " conditions.");
    }
    boolean crowded =
        comparison.conditions().stream()
            .anyMatch(name -> comparison.specimens(name).size() > ComparisonFigures.MOST_LINES);
    if (crowded && figures.changes(Measure.CLUSTERS)) {
      notes.add(
          "Timelines show at most %d specimens of a condition, and the mean of all."
              .formatted(ComparisonFigures.MOST_LINES));
    }
    if (Math.max(comparison.specimens().size(), comparison.contrasts().size()) > MOST_ROWS) {
      notes.add("A table shows its first " + MOST_ROWS + " rows here. The files have all.");
    }
    return notes;
  }

  private void addOutcomes(boolean primary) {
    List<Outcome> outcomes =
        comparison.outcomes().stream()
            .filter(o -> o.isPrimary() == primary)
            .filter(o -> primary || isShared(o))
            .toList();
    if (outcomes.isEmpty()) {
      return;
    }
    PageSection section =
        primary ? page.section("sorting", "Sorting") : page.section("others", "Other outcomes");
    section.paragraph(
        primary
            ? "The segregation index is near 0 where the types are mixed at random, and 1 where no"
                + " cell touches another type. Its value at the movie's end is the primary outcome."
            : "These outcomes are exploratory, and their p-values are adjusted for all of them.");
    outcomes.forEach(outcome -> section.figure(figures.points(outcome)));
    List<List<String>> rows =
        comparison.contrasts().stream()
            .filter(contrast -> contrast.outcome().isPrimary() == primary)
            .limit(MOST_ROWS)
            .map(ComparisonReport::row)
            .toList();
    if (!rows.isEmpty()) {
      section.table(
          List.of(
              "Outcome",
              "Conditions",
              "Specimens",
              "Difference",
              "95 % interval",
              "p alone",
              "p adjusted"),
          rows);
      section.aside(
          "A difference is the first condition's mean less the second's. Its interval is not"
              + " adjusted, and is unbounded where there are too few specimens. A star marks an"
              + " adjusted p of 0.05 or less.");
    }
  }

  /**
   * Whether at least two conditions have the outcome, or the only one. Otherwise it gets no figure.
   */
  private boolean isShared(Outcome outcome) {
    long holders = comparison.groups(outcome).stream().filter(group -> group.size() > 0).count();
    return holders >= Math.min(2, comparison.conditions().size());
  }

  private static List<String> row(Contrast contrast) {
    PermutationTest test = contrast.test();
    return List.of(
        contrast.outcome().label(),
        contrast.other().condition() + " − " + contrast.reference().condition(),
        contrast.other().size() + " and " + contrast.reference().size(),
        PageText.number(test.difference()),
        Double.isFinite(test.low())
            ? PageText.number(test.low()) + " to " + PageText.number(test.high())
            : "unbounded",
        PageText.number(test.p()),
        PageText.number(contrast.adjustedP()) + (contrast.isSignificant() ? " *" : ""));
  }

  private void addTimelines() {
    List<Measure> measures =
        List.of(Measure.SEGREGATION_INDEX, Measure.DOMAIN_SIZE, Measure.EXCHANGE_RATE).stream()
            .filter(measure -> measure != Measure.DOMAIN_SIZE || comparison.sharesUnit())
            .filter(figures::changes)
            .toList();
    if (measures.isEmpty()) {
      return;
    }
    PageSection section = page.section("timelines", "Timelines");
    section.paragraph(
        "Times are each movie's own frame numbers, so they match only if the movies were taken at"
            + " the same interval and from the same stage. Frames are not tested one by one.");
    for (Measure measure : measures) {
      int width = measure == Measure.SEGREGATION_INDEX ? Figure.WIDE : Figure.NARROW;
      section.figure(figures.timeline(measure, width));
    }
  }

  private void addSpecimens(List<FailedMovie> failed) {
    PageSection section = page.section("specimens", "Specimens");
    List<Specimen> shown = comparison.specimens().stream().limit(MOST_ROWS).toList();
    List<Element> rows =
        section.table(
            List.of(
                "Specimen",
                "Condition",
                "Size",
                "Segregation",
                "Against chance",
                "Engulfment",
                "Report"),
            shown.stream().map(ComparisonReport::row).toList());
    for (int i = 0; i < rows.size(); i++) {
      addLink(shown.get(i), rows.get(i).child("td"));
    }
    section.aside(
        "The size is tracks × frames, and the segregation is the index at the end. A link works"
            + " while this page lies beside its folders, which status.csv names.");
    if (!failed.isEmpty()) {
      section.heading("Left out");
      section.list(
          failed.stream()
              .limit(MOST_ROWS)
              .map(movie -> movie.name() + " (" + movie.condition() + "): " + movie.problem())
              .toList());
    }
    List<String> warned =
        shown.stream()
            .filter(specimen -> !specimen.text("warnings").isEmpty())
            .map(specimen -> specimen.name() + ": " + specimen.text("warnings"))
            .toList();
    if (!warned.isEmpty()) {
      Element details = section.child("details");
      details.child("summary").text("Warnings on " + count(warned.size(), "specimen"));
      Element list = details.child("ul");
      warned.forEach(text -> list.child("li").text(text));
    }
  }

  private static void addLink(Specimen specimen, Element field) {
    if (!List.of(specimen.text("files").split(" ")).contains(SortingReport.FILE)) {
      field.text("–");
      return;
    }
    String path =
        Stream.of(specimen.folder().split("/"))
            .map(name -> URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"))
            .collect(Collectors.joining("/"));
    field.child("a").set("href", "./" + path + "/" + SortingReport.FILE).text("open");
  }

  private static List<String> row(Specimen specimen) {
    double p = specimen.number("p_value");
    String outer = specimen.text("engulfing_type");
    return List.of(
        specimen.name(),
        specimen.condition(),
        PageText.number(specimen.number("tracks"))
            + " × "
            + PageText.number(specimen.number("frames")),
        PageText.hundredths(Outcome.PRIMARY.of(specimen)),
        specimen.text("verdict") + (Double.isNaN(p) ? "" : ", p = " + PageText.number(p)),
        outer.isEmpty() ? "–" : outer + " around " + specimen.text("engulfed_type"));
  }

  private void addMethods(Map<String, String> parameters) {
    PageSection section = page.section("methods", "Methods");
    section.paragraph(
        String.format(
            Locale.ROOT,
            "Each specimen was analyzed on its own with Medusa %s, and gives one value of each"
                + " outcome: neither cells nor frames count as replicates. Two conditions with at"
                + " least two specimens each were compared by a two-sided permutation test of the"
                + " difference of their means, over all relabelings of the specimens or, where"
                + " there are more than %,d, over that many random ones (seed %s). An interval"
                + " holds the shifts between the conditions that this test does not reject at"
                + " 0.05. The p-values were adjusted by Holm's method in two families: the tests"
                + " of the primary outcome, and all others.",
            comparison.specimens().get(0).text("version"),
            PermutationTest.MOST_RELABELINGS,
            parameters.get("seed")));
    section.paragraph(
        "The test takes the specimens for independent and, if the conditions have no effect, for"
            + " interchangeable. It does not allow for litters, days or pairs. Each specimen's"
            + " own report gives the methods of its measures.");
    section.parameters(parameters);
  }
}
