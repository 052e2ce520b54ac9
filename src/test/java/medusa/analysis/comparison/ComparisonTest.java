package medusa.analysis.comparison;

import static medusa.analysis.comparison.Specimens.compare;
import static medusa.analysis.comparison.Specimens.of;
import static medusa.analysis.comparison.Specimens.one;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.analysis.Finding;
import medusa.analysis.FindingChecks;
import medusa.analysis.FindingKind;
import medusa.analysis.comparison.Outcome.Quantity;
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
    assertEquals(-0.2, primary(comparison).get(0).test().difference(), 1e-12);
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
}
