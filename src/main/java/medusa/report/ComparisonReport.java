package medusa.report;

import static medusa.work.Words.count;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.analysis.comparison.Comparison;
import medusa.analysis.comparison.Contrast;
import medusa.analysis.comparison.FailedMovie;
import medusa.analysis.comparison.Outcome;
import medusa.analysis.comparison.Outcome.Quantity;
import medusa.analysis.comparison.Outcome.Role;
import medusa.analysis.comparison.PermutationTest;
import medusa.analysis.comparison.Specimen;
import medusa.analysis.comparison.Tested;
import medusa.analysis.comparison.Trend;
import medusa.analysis.sorting.Measure;
import medusa.work.Internal;

/** The page that compares conditions. */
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
    PrivateFolders folders = report.page.folders();
    folders.note(parameters::get);
    comparison.specimens().forEach(specimen -> folders.note(specimen::text));
    failed.forEach(movie -> folders.note(movie.input()));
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
    sharedWarning().ifPresent(all::add);
    section.warnings(all);
    section.scaledDown(scaledDown());
  }

  /** What is wrong with most specimens, such as their calibration, bears on the whole study. */
  private Optional<String> sharedWarning() {
    List<Specimen> warned =
        comparison.specimens().stream().filter(each -> !each.text("warnings").isEmpty()).toList();
    return warned.stream()
        .min(Comparator.comparingInt(each -> each.text("warnings").length()))
        .filter(example -> 2 * warned.size() > comparison.specimens().size())
        .map(
            example ->
                "There are warnings on %s, which are listed under Specimens. The shortest is on \"%s\": %s"
                    .formatted(
                        count(warned.size(), "specimen"),
                        example.name(),
                        example.text("warnings")));
  }

  private List<String> scaledDown() {
    List<String> notes = new ArrayList<>();
    boolean inRows = !comparison.isContinuous();
    if (comparison.conditions().size() > ComparisonFigures.MOST_CONDITIONS
        && (inRows || !comparison.isStill())) {
      notes.add(
          (inRows ? "The figures" : "Timelines")
              + " show the first "
              + ComparisonFigures.MOST_CONDITIONS
              + " conditions.");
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
            .filter(this::isShown)
            .toList();
    if (outcomes.isEmpty()) {
      return;
    }
    PageSection section =
        primary ? page.section("sorting", "Sorting") : page.section("others", "Other outcomes");
    section.paragraph(
        primary
            ? "The adjusted segregation index is 0 on average where the types are mixed at random,"
                + " however few cells there are, and 1 where no cell touches another type. "
                + (comparison.isStill() ? "It" : "Its value at the movie's end")
                + " is the primary outcome."
            : "These outcomes are exploratory, and their p-values are adjusted for their number."
                + " The unadjusted index rises with the number of cells by chance alone, so it is"
                + " listed only for reference.");
    for (Outcome outcome : outcomes) {
      if (comparison.isContinuous() || primary && comparison.trend(outcome).isPresent()) {
        section.figure(new ComparisonTrendFigure(comparison, outcome).draw());
      }
      if (!comparison.isContinuous()) {
        section.figure(figures.points(outcome));
      }
    }
    String per = "Slope per " + comparison.design().order().per();
    boolean trends = addTests(section, primary, comparison.trends(), per, this::describe);
    boolean pairs =
        addTests(section, primary, comparison.contrasts(), "Difference", this::describe);
    if (trends || pairs) {
      section.aside(
          (pairs ? "A difference is the first condition's mean less the second's. " : "")
              + (comparison.design().hasBlocks() ? "All estimates allow for the blocks. " : "")
              + "An interval is not adjusted, and is unbounded where there are too few specimens. A"
              + " star marks an adjusted p of 0.05 or less.");
    }
  }

  /** Where real times are known, the page has no rate per frame. */
  private boolean isShown(Outcome outcome) {
    return outcome.quantity() != Quantity.EXCHANGE_RATE || !comparison.time().isKnown();
  }

  /** False if there is no such test. */
  private <T extends Tested> boolean addTests(
      PageSection section,
      boolean primary,
      List<T> tests,
      String estimate,
      Function<T, List<String>> described) {
    List<List<String>> rows =
        tests.stream()
            .filter(tested -> tested.outcome().isPrimary() == primary && isShown(tested.outcome()))
            .limit(MOST_ROWS)
            .map(tested -> row(tested, described.apply(tested)))
            .toList();
    if (!rows.isEmpty()) {
      section.table(
          List.of(
              "Outcome",
              "Conditions",
              "Specimens",
              estimate,
              "95 % interval",
              "p alone",
              "p adjusted"),
          rows);
    }
    return !rows.isEmpty();
  }

  private List<String> describe(Trend trend) {
    return List.of("Trend over all", String.valueOf(trend.specimens()));
  }

  private List<String> describe(Contrast contrast) {
    return List.of(
        contrast.other().condition() + " − " + contrast.reference().condition(),
        contrast.other().size() + " and " + contrast.reference().size());
  }

  /**
   * Whether at least two conditions have the outcome, or the only one. Otherwise it gets no figure.
   */
  private boolean isShared(Outcome outcome) {
    long holders = comparison.groups(outcome).stream().filter(group -> group.size() > 0).count();
    return holders >= Math.min(2, comparison.conditions().size());
  }

  private List<String> row(Tested tested, List<String> described) {
    PermutationTest test = tested.test();
    boolean starred =
        tested.isSignificant() && comparison.role(tested.outcome()) != Role.SUPERSEDED;
    return List.of(
        comparison.labelWithUnit(tested.outcome()),
        described.get(0),
        described.get(1),
        PageText.number(test.slope()),
        Double.isFinite(test.low())
            ? PageText.number(test.low()) + " to " + PageText.number(test.high())
            : "unbounded",
        PageText.number(test.p()),
        PageText.number(tested.adjustedP()) + (starred ? " *" : ""));
  }

  private void addTimelines() {
    boolean real = comparison.time().isKnown();
    Measure exchanges = real ? Measure.EXCHANGE_RATE_PER_TIME : Measure.EXCHANGE_RATE;
    List<Measure> measures =
        Stream.of(Measure.SEGREGATION_INDEX, Measure.DOMAIN_SIZE, exchanges)
            .filter(measure -> measure != Measure.DOMAIN_SIZE || comparison.sharesUnit())
            .filter(figures::changes)
            .toList();
    if (measures.isEmpty()) {
      return;
    }
    PageSection section = page.section("timelines", "Timelines");
    section.paragraph(
        (real
                ? "Times are each movie's own, in one unit, so they match if the movies begin at"
                    + " the same stage."
                : "Times are each movie's own frame numbers, so they match only if the movies were"
                    + " taken at the same interval and from the same stage.")
            + " The index is the unadjusted one here, and frames are not tested one by one.");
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
        "The size is tracks × frames, and the segregation is the primary outcome. A link works"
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
    section.foldedList("Warnings on " + count(warned.size(), "specimen"), warned);
  }

  private static void addLink(Specimen specimen, Element field) {
    // A longer way to the results would spell out the user's folders.
    boolean isFar = specimen.folder().matches("(?s)(\\.\\./\\.\\.|/|\\p{L}:).*");
    if (isFar || !List.of(specimen.text("files").split(" ")).contains(SortingReport.FILE)) {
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
                + " outcome: neither cells nor frames count as replicates. The segregation index I"
                + " was adjusted to (I − E) / (1 − E), where E is its mean over shuffles of the"
                + " specimen's types. Two conditions with at least two specimens each were compared"
                + " by a two-sided permutation test of the difference of their means over its"
                + " standard error (HC2), with all relabelings of the specimens or, where there are"
                + " more than %,d, that many random ones (seed %s). An interval holds the values"
                + " that this test does not reject at 0.05. The p-values were adjusted by Holm's"
                + " method, for the primary outcome and for the secondary ones apart.",
            comparison.specimens().get(0).text("version"),
            PermutationTest.MOST_RELABELINGS,
            parameters.get("seed")));
    if (!comparison.trends().isEmpty()) {
      section.paragraph(
          "A trend is the least-squares slope over the conditions' %s, and was tested in the same way. The trend of the primary outcome is the primary test, and is not adjusted."
              .formatted(comparison.design().order().inSteps() ? "ranks" : "numbers"));
    }
    section.paragraph(
        (comparison.design().hasBlocks()
                ? "Specimens were relabeled only within their blocks (%s). Blocks with one condition were relabeled among each other, each as one unit with its mean. The test takes the blocks for independent."
                    .formatted(comparison.design().blockName())
                : "The test takes the specimens for independent, since no column of litters, days"
                    + " or pairs was named as blocks.")
            + " Each specimen's own report gives the methods of its measures.");
    section.parameters(parameters);
  }
}
