package medusa.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.analysis.TimeWords;
import medusa.analysis.features.Feature;
import medusa.analysis.features.Feature.Shape;
import medusa.analysis.sorting.SortingResult;
import medusa.persistence.Bar;
import medusa.tracks.MovieTime;
import medusa.work.Words;

/** What a click shows of the bars of one barcode. */
final class BarHighlights {
  private static final List<String> NOUNS = List.of("cluster", "tunnel", "cavity");
  private static final int[] NONE = {};

  /** For a click on a bar, and on each of its ends. */
  record Parts(PlayerHighlight whole, PlayerHighlight birth, PlayerHighlight death) {}

  private final BarCells cells;

  // As in "A tunnel of ...".
  private final String owner;
  private final int space;
  private final MovieTime time;

  BarHighlights(SortingResult result, String type, boolean isImage) {
    cells = new BarCells(result, type, isImage);
    owner = TimelineSeries.label(type) + (isImage ? " among all cells" : "");
    space = result.medusa().dimension();
    time = result.model().tracks().time();
  }

  /** Each of several equal bars gets other cells. */
  Parts next(Bar bar) {
    return of(bar, cells.takeFeature(bar));
  }

  Parts of(Bar bar, Optional<Feature> feature) {
    int[] first = feature.map(Feature::birthCells).orElseGet(() -> cells.atBirth(bar));
    int[] last = feature.map(Feature::deathCells).orElseGet(() -> cells.atDeath(bar));
    String span =
        time.isKnown()
            ? time.span(bar.birth(), bar.death())
            : "from %s to %s".formatted(instant(bar.birth()), PageText.time(bar.death()));
    String life = "A %s%s.".formatted(name(bar), bar.length() == 0 ? "" : ", " + span);
    String begins = "A %s begins at %s.".formatted(name(bar), instant(bar.birth()));
    String ends = "A %s ends at %s.".formatted(name(bar), instant(bar.death()));
    return new Parts(
        feature
            .map(Feature::shape)
            .map(shape -> byShape(bar, shape, life))
            .or(() -> cells.everyCell(bar).map(all -> lit(all, life)))
            .or(() -> cells.smallerPart(bar).map(part -> lit(part, life)))
            .orElseGet(() -> byEnds(bar, first, last, life)),
        new PlayerHighlight(start(bar), first, NONE, begins),
        new PlayerHighlight(bar.death(), last, NONE, ends));
  }

  private PlayerHighlight byShape(Bar bar, Shape shape, String life) {
    int[] own = cells.own(shape.cells());
    String size = Words.count(own.length, "cell");
    String when = TimeWords.opening(time, shape.frame());
    String text =
        bar.dimension() == 0
            ? "%s, it has %s.".formatted(when, size)
            : "%s, a %s of %s makes it."
                .formatted(when, bar.dimension() == 1 ? "loop" : "shell", size);
    if (!Double.isNaN(shape.emptyShare())) {
      text +=
          " It holds %s, and is %s %% empty."
              .formatted(
                  shape.inner().length == 0 ? "no cell" : Words.count(shape.inner().length, "cell"),
                  Math.round(100 * shape.emptyShare()));
    }
    return new PlayerHighlight(shape.frame(), own, shape.inner(), life + " " + text);
  }

  private static PlayerHighlight lit(BarCells.Group group, String life) {
    return new PlayerHighlight(group.time(), group.cells(), NONE, life);
  }

  private static PlayerHighlight byEnds(Bar bar, int[] first, int[] last, String life) {
    if (first.length > 0 && last.length > 0 && bar.length() < 1) {
      return new PlayerHighlight(
          bar.birth() + bar.length() / 2,
          IntStream.concat(Arrays.stream(first), Arrays.stream(last)).distinct().toArray(),
          NONE,
          life + " Lit are the cells that begin and end it.");
    }
    if (first.length > 0) {
      return new PlayerHighlight(
          start(bar), first, NONE, life + " Lit are the cells that begin it.");
    }
    String remark = last.length > 0 ? " Lit are the cells that end it." : "";
    return new PlayerHighlight(bar.death(), last, NONE, life + remark);
  }

  private String instant(double frame) {
    return time.isKnown() ? time.moment(frame) : "time " + PageText.time(frame);
  }

  private static double start(Bar bar) {
    return bar.birth() + Math.min(PlayerHighlights.MOMENT, bar.length() / 2);
  }

  private String name(Bar bar) {
    return (bar.dimension() == space ? "filling" : NOUNS.get(bar.dimension())) + " of " + owner;
  }
}
