package medusa.analysis.comparison;

import static medusa.analysis.comparison.Specimens.compare;
import static medusa.analysis.comparison.Specimens.of;
import static medusa.analysis.comparison.Specimens.one;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.analysis.Finding;
import medusa.analysis.FindingChecks;
import medusa.analysis.FindingKind;
import medusa.analysis.comparison.Outcome.Quantity;
import medusa.tracks.MovieTime;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final List<Specimen> LOW = of("low", .1, .11, .12, .13);
  private static final List<Specimen> MIDDLE = of("middle", .3, .31, .32, .33);
  private static final List<Specimen> HIGH = of("high", .6, .61, .62, .63);

  private static List<Contrast> primary(Comparison comparison) {
    return comparison.contrasts().stream().filter(each -> each.outcome().isPrimary()).toList();
  }

  private static void assertTells(List<String> sentences, String... parts) {
    for (String part : parts) {
      assertTrue(String.join("\n", sentences).contains(part), () -> part + " in " + sentences);
    }
  }

  @Test
  void primaryOutcomeIsNotAdjustedForTheOthers() {
    Comparison comparison = compare("", List.of(HIGH, LOW));
    assertEquals(2.0 / 70, primary(comparison).get(0).adjustedP());
    assertEquals(6, comparison.contrasts().size());
    assertEquals(5 * 2.0 / 70, comparison.contrasts().get(5).adjustedP(), 1e-15);
    assertTells(
        comparison.sentences(),
        "\"low\" ends less segregated than \"high\"",
        "0.115 against 0.615 (means of 4 and 4 specimens), p = 0.029",
        "none could",
        "Taken alone, 5 would");
    assertEquals(List.of(), comparison.warnings());
  }

  @Test
  void fewSpecimensAreNoEvidenceHoweverFarApart() {
    Comparison three = compare("", List.of(LOW.subList(0, 3), HIGH.subList(0, 3)));
    assertTells(three.sentences(), "too few specimens", "p below 0.1.", "no proof");
    Comparison single = compare("", List.of(LOW.subList(0, 1), HIGH));
    assertEquals(List.of(), single.contrasts());
    assertTells(single.sentences(), "not tested");
  }

  @Test
  void theAnswerIsTheOneContrastOrTheTallyOfSeveral() {
    Finding answer = FindingChecks.answer(compare("", List.of(HIGH, LOW)).findings());
    assertEquals(FindingKind.DIFFERENCE, answer.kind());
    assertEquals(0.115, answer.numbers().get("mean"), 1e-12);
    assertEquals(0.615, answer.numbers().get("reference_mean"), 1e-12);
    assertEquals(2.0 / 70, answer.numbers().get("p"));
    answer = FindingChecks.answer(compare("", List.of(LOW, MIDDLE, HIGH)).findings());
    assertEquals(FindingKind.PRIMARY_TALLY, answer.kind());
    assertEquals(Map.of("differing", 0.0, "tests", 3.0), answer.numbers());
    answer = FindingChecks.answer(compare("", List.of(LOW)).findings());
    assertEquals(FindingKind.NOT_COMPARED, answer.kind());
  }

  @Test
  void controlComesFirstAndSparesTests() {
    assertEquals(3, primary(compare("", List.of(LOW, MIDDLE, HIGH))).size());
    Comparison comparison = compare("middle", List.of(LOW, MIDDLE, HIGH));
    assertEquals(List.of("middle", "low", "high"), comparison.conditions());
    assertEquals(
        List.of("middle", "middle"),
        primary(comparison).stream().map(c -> c.reference().condition()).toList());
    assertEquals(-0.2, primary(comparison).get(0).test().slope(), 1e-12);
    assertEquals(4.0 / 70, primary(comparison).get(0).adjustedP(), 1e-15);
    assertTells(comparison.sentences(), "0 of the 2 pairs", "too few specimens");
  }

  @Test
  void specimenWithoutTheOutcomeIsNotCounted() {
    Comparison comparison = compare("", List.of(LOW, of("high", .6, Double.NaN, .7)));
    assertEquals(2, primary(comparison).get(0).other().size());
    assertEquals(15, primary(comparison).get(0).test().relabelings());
  }

  @Test
  void tooManyPairsAreNotTested() {
    List<List<Specimen>> many =
        IntStream.range(0, 13).mapToObj(i -> of("c" + i, i, i + 0.5)).toList();
    assertEquals(List.of(), compare("", many).contrasts());
    assertTells(compare("", many).warnings(), "--control");
    assertEquals(12, primary(compare("c3", many)).size());
  }

  @Test
  void warnsOfWhatElseDiffers() {
    Specimen first = one("wt", .2, 10, List.of("a", "b"), Map.of("radius", "7", "unit", "µm"));
    Specimen second = one("WT", .4, 20, List.of("a", "B", "c"), Map.of("radius", "auto"));
    Comparison comparison = compare("", List.of(List.of(first, second, first)));
    assertTells(
        comparison.warnings(),
        "parameter radius: 7 in \"wt 0.2\"",
        "unit of length",
        "cell types",
        "same timeline",
        "\"wt\" and \"WT\" are kept apart",
        "\"WT\" last 20 frames, and those of \"wt\" 10",
        "end with 30 cells");
    assertFalse(comparison.outcomes().contains(new Outcome(Quantity.DOMAIN_SIZE_END, "all")));
  }

  @Test
  void orderedConditionsAreAnsweredByTheirTrend() {
    Comparison comparison =
        Specimens.inOrder(
            "Dose",
            List.of(of("4 uM", .5, .52, .48), of("0 uM", .1, .11, .09), of("1 uM", .2, .23, .17)));
    assertEquals(List.of("0 uM", "1 uM", "4 uM"), comparison.conditions());
    Finding answer = FindingChecks.answer(comparison.findings());
    assertEquals(FindingKind.TREND, answer.kind());
    assertEquals(0.1, answer.numbers().get("slope"), 1e-12);
    assertTells(
        List.of(answer.sentence()),
        "rises with Dose",
        "0.1 per uM",
        "0.1 in \"0 uM\" (3 specimens) and 0.5 in \"4 uM\"");
    assertEquals(1680, comparison.trends().get(0).test().relabelings());
    assertEquals(1, comparison.trends().get(0).family());
    assertEquals(3, primary(comparison).size());
  }

  @Test
  void manyNumbersGetATrendAndNoPairs() {
    Comparison comparison =
        Specimens.inOrder(
            "Cells",
            IntStream.range(0, 16)
                .mapToObj(i -> of("" + (30 + i), 1 - 0.05 * i + 0.01 * (i % 2)))
                .toList());
    assertEquals(List.of(), comparison.contrasts());
    assertEquals(List.of(), comparison.warnings());
    assertTells(
        comparison.sentences(),
        "falls with Cells",
        "0.93 in \"30 to 33\" (4 specimens) and 0.33 in \"42 to 45\"");
  }

  @Test
  void peakInTheMiddleIsNoTrendButItsPairsAreTold() {
    double[] low = {.1, .11, .12, .13, .14};
    Comparison comparison =
        Specimens.inOrder(
            "", List.of(of("day 1", low), of("day 2", .5, .51, .52, .53, .54), of("day 3", low)));
    assertTells(comparison.sentences(), "No trend", "0.52 in \"day 2\"", "2 of the 3 pairs");
    assertFalse(comparison.sentences().toString().contains("no proof"));
  }

  private static List<Specimen> in(String block, List<Specimen> specimens) {
    return specimens.stream().map(specimen -> specimen.inBlock(block)).toList();
  }

  @Test
  void blocksUndoTheDifferenceThatTheyAloneMake() {
    // Most mutants were imaged on the good day, and on each day they lie below the wild type.
    List<List<Specimen>> days =
        List.of(
            in("bad", of("wt", .2, .21, .22, .23, .24, .25, .26)),
            in("good", of("wt", .8, .81)),
            in("bad", of("mutant", .1, .11)),
            in("good", of("mutant", .7, .71, .72, .73, .74, .75, .76)));
    assertTrue(primary(compare("", days)).get(0).test().slope() > 0);
    Comparison blocked =
        compare(new StudyDesign("", ConditionOrder.NONE, "", "Day", List.of()), days);
    assertEquals(36 * 36, primary(blocked).get(0).test().relabelings());
    assertTells(
        blocked.sentences(),
        "\"mutant\" ends less segregated",
        "the difference is -0.1,",
        "2 blocks of Day");
    Comparison nested =
        compare(
            new StudyDesign("", ConditionOrder.NONE, "", "Litter", List.of()),
            List.of(in("1", LOW), in("2", HIGH)));
    assertTells(nested.sentences(), "too few specimens or blocks", "the block is the unit");
  }

  /** The index rises by about 0.01, and a cell makes 0.1 exchanges and moves by 2, in a minute. */
  private static List<Specimen> filmed(
      String condition, int frames, MovieTime time, double minutes) {
    return DoubleStream.of(.97, .99, 1.01, 1.03)
        .mapToObj(
            own ->
                one(condition, own * 0.01 * frames * minutes, frames, List.of("a", "b"), Map.of()))
        .map(
            each ->
                Specimens.with(
                    each,
                    time,
                    Map.of("exchange_rate", 0.1 * minutes, "speed", 2 * minutes / time.interval())))
        .toList();
  }

  private static double mean(Comparison comparison, Quantity quantity, int condition) {
    return comparison.groups(Outcome.of(quantity)).get(condition).mean();
  }

  @Test
  void moviesOfDifferentIntervalsAreComparedInOneUnitAndAtOneTime() {
    Comparison comparison =
        compare(
            "",
            List.of(
                filmed("slow", 4, MovieTime.of(0.25, "h"), 15),
                filmed("fast", 4, MovieTime.of(5, "min"), 5)));
    assertEquals(MovieTime.of(5, "min"), comparison.time());
    for (int condition = 0; condition < 2; condition++) {
      assertEquals(0.1, mean(comparison, Quantity.EXCHANGE_RATE_PER_TIME, condition), 1e-12);
      assertEquals(0.5, mean(comparison, Quantity.EXCHANGE_RATE, condition), 1e-12);
      assertEquals(2, mean(comparison, Quantity.SPEED, condition), 1e-12);
      assertEquals(
          (0.2 * 19 + 1) / 20,
          mean(comparison, Quantity.SEGREGATION_ADJUSTED_COMMON, condition),
          1e-12);
    }
    assertTells(
        List.of(FindingChecks.answer(comparison.findings()).sentence()),
        "\"fast\" last 20 min in the median, and those of \"slow\" 60",
        "After the first 20 min of each, no difference is shown");
    assertTells(comparison.warnings(), "frame interval: 15 min in");
  }

  @Test
  void moviesOfTheSameDurationNeedNoCommonTime() {
    Comparison comparison =
        compare(
            "",
            List.of(
                filmed("slow", 4, MovieTime.of(0.25, "h"), 15),
                filmed("fast", 12, MovieTime.of(5, "min"), 5)));
    assertFalse(comparison.outcomes().contains(Outcome.AT_COMMON_TIME));
    assertFalse(comparison.warnings().toString().contains("how long"));
  }

  @Test
  void rateOfAnUnknownIntervalIsNotSetAgainstAKnownOne() {
    Comparison comparison =
        compare(
            "",
            List.of(
                filmed("bare", 4, MovieTime.FRAMES, 15),
                filmed("timed", 12, MovieTime.of(5, "min"), 5)));
    List<Quantity> tested =
        comparison.contrasts().stream().map(each -> each.outcome().quantity()).toList();
    for (Quantity rate :
        List.of(Quantity.EXCHANGE_RATE, Quantity.EXCHANGE_RATE_PER_TIME, Quantity.SPEED)) {
      assertFalse(tested.contains(rate));
    }
    assertTells(comparison.warnings(), "known for some movies, but not for \"bare");
    assertFalse(comparison.warnings().toString().contains("how long"));
  }

  @Test
  void earlierResultsGetTheAdjustedIndexFromTheirCounts() {
    Specimen chance =
        Specimens.with(
            LOW.get(0),
            MovieTime.FRAMES,
            Map.of("segregation_end", -1.0 / 19, "marker_correlation", -1.0 / 19));
    Comparison comparison = compare("", List.of(List.of(chance)));
    assertEquals(0, Outcome.PRIMARY.of(comparison.specimens().get(0)), 1e-15);
    assertEquals(0, mean(comparison, Quantity.MARKER_CORRELATION_ADJUSTED, 0), 1e-15);
    assertTells(comparison.warnings(), "estimated from the number of cells");
  }

  @Test
  void countsSpecimensWithoutAnIndexAndWhatWasLeftOut() {
    Specimen early =
        Specimens.with(
            one("high", Double.NaN, 4, List.of("a"), Map.of("main_cause", "type_change")),
            MovieTime.FRAMES,
            Map.of("spots_left_out", 1200.0, "spots_untyped", 7.0));
    Comparison comparison = compare("", List.of(LOW, HIGH, List.of(early)));
    FindingChecks.assertNumbersAreStated(comparison.findings());
    assertTells(
        comparison.sentences(),
        "Of the 9 specimens, 1 has too few",
        "1 in \"high\"",
        "leaves out 1,200 spots, and keeps 7",
        "change of type in 1");
    assertEquals(List.of(), comparison.warnings());
  }

  @Test
  void specimenWithoutTheChosenTypesHasNoDomains() {
    Comparison comparison =
        compare("", List.of(LOW, List.of(one("low", 9, 4, List.of(), Map.of()))));
    assertEquals(1.15, mean(comparison, Quantity.DOMAIN_SIZE_END, 0), 1e-12);
  }

  @Test
  void differenceInARateIsDoubtedWhereTheIntervalsDiffer() {
    List<List<Specimen>> conditions = new ArrayList<>();
    for (double minutes : new double[] {5, 10}) {
      conditions.add(
          of("every " + minutes, .1, .2, .3, .4, .5, .6).stream()
              .map(
                  each ->
                      Specimens.with(
                          each, MovieTime.of(minutes, "min"), Map.of("speed", 10 / minutes)))
              .toList());
    }
    Finding told =
        FindingChecks.find(compare("", conditions).findings(), FindingKind.SECONDARY_DIFFERENCE);
    assertTells(List.of(told.sentence()), "Speed (units per min): lower", "alone may cause this");
  }
}
