package medusa.report;

import java.util.List;
import medusa.analysis.TimeWords;
import medusa.analysis.features.Feature;
import medusa.analysis.features.Feature.Shape;
import medusa.persistence.Bar;
import medusa.tracks.MovieTime;
import medusa.work.Words;

/**
 * What a click shows of the bars of one type and dimension. A bar's rank is its place from the
 * longest down, and only the first ranks have features.
 *
 * @param owner as in "A tunnel of ..."
 * @param space its dimension, which is that of the bars that fill a periodic box
 */
record BarHighlights(String owner, int space, MovieTime time, List<Feature> features) {
  private static final List<String> NOUNS = List.of("cluster", "tunnel", "cavity");
  private static final int[] NONE = {};

  /** In frames. A birth is shown this much later, so that the daughters of a division are there. */
  private static final double MOMENT = 1e-4;

  BarHighlights {
    owner = TimelineSeries.label(owner);
  }

  static BarHighlights ofImageBarcode(String type, int space, MovieTime time) {
    return new BarHighlights(type + " among all cells", space, time, List.of());
  }

  List<Bar> bars() {
    return features.stream().map(Feature::bar).toList();
  }

  PlayerHighlight whole(Bar bar, int rank) {
    String span =
        time.isKnown()
            ? time.span(bar.birth(), bar.death())
            : "from %s to %s".formatted(instant(bar.birth()), PageText.time(bar.death()));
    String life = "A %s, %s.".formatted(name(bar), span);
    if (rank >= features.size()) {
      return new PlayerHighlight(bar.birth() + bar.length() / 2, NONE, NONE, life);
    }
    Shape shape = features.get(rank).shape();
    if (shape == null) {
      int[] cells = features.get(rank).birthCells();
      return new PlayerHighlight(
          start(bar), cells, NONE, life + " Lit are the cells that begin it.");
    }
    return new PlayerHighlight(
        shape.frame(), shape.cells(), shape.inner(), life + " " + describe(bar, shape));
  }

  private String describe(Bar bar, Shape shape) {
    String cells = Words.count(shape.cells().length, "cell");
    String when = TimeWords.opening(time, shape.frame());
    if (bar.dimension() == 0) {
      return "%s, it has %s.".formatted(when, cells);
    }
    String wall =
        "%s, a %s of %s makes it".formatted(when, bar.dimension() == 1 ? "loop" : "shell", cells);
    return Double.isNaN(shape.emptyShare())
        ? wall + "."
        : "%s. It holds %s, and is %s %% empty."
            .formatted(
                wall,
                shape.inner().length == 0 ? "no cell" : Words.count(shape.inner().length, "cell"),
                Math.round(100 * shape.emptyShare()));
  }

  PlayerHighlight birth(Bar bar, int rank) {
    int[] cells = rank < features.size() ? features.get(rank).birthCells() : NONE;
    String text = "A %s begins at %s.".formatted(name(bar), instant(bar.birth()));
    return new PlayerHighlight(start(bar), cells, NONE, text);
  }

  PlayerHighlight death(Bar bar, int rank) {
    int[] cells = rank < features.size() ? features.get(rank).deathCells() : NONE;
    String text = "A %s ends at %s.".formatted(name(bar), instant(bar.death()));
    return new PlayerHighlight(bar.death(), cells, NONE, text);
  }

  private String instant(double frame) {
    return time.isKnown() ? time.moment(frame) : "time " + PageText.time(frame);
  }

  private static double start(Bar bar) {
    return bar.birth() + Math.min(MOMENT, bar.length() / 2);
  }

  private String name(Bar bar) {
    return (bar.dimension() == space ? "filling" : NOUNS.get(bar.dimension())) + " of " + owner;
  }
}
