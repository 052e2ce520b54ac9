package medusa.imagej.windows;

import java.util.List;
import java.util.Set;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.Focus.State;
import medusa.imagej.windows.TypedBar.Part;
import medusa.persistence.Bar;
import medusa.results.saved.NamedFeature;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.MovieTime;
import medusa.work.Words;

/** The time to go to, and the cells to light, when a bar is chosen. */
final class BarFocus {
  /**
   * How far after a bar's birth to go, in frames, so that the daughters of a division are there
   * already.
   */
  private static final double MOMENT = 1e-4;

  private final CellRelatives relatives;
  private final List<String> kinds;
  private final MovieTime movieTime;
  private final int first;
  private final int last;

  BarFocus(ComplexReplay replay) {
    relatives = new CellRelatives(replay.tracks());
    kinds = DisplayNames.kind(replay);
    movieTime = replay.tracks().time();
    int[] frames = replay.frames();
    first = frames[0];
    last = frames[frames.length - 1];
  }

  State of(TypedBar chosen, Part part) {
    Bar bar = chosen.bar();
    NamedFeature cells = chosen.feature();
    String name = name(chosen);
    if (cells == null) {
      String caption = name + " Its cells were not traced, as only the longest bars' are.";
      return state(time(bar, part), caption, List.of(), List.of());
    }
    // Where the movie begins or ends, the cells named for the event are arbitrary.
    boolean traced = !Double.isNaN(cells.frame());
    if (part == Part.DEATH && (bar.death() < last || !traced)) {
      String caption = name + " Lit: the cells that end it.";
      return state(time(bar, part), caption, cells.deathTracks(), List.of());
    }
    if (part == Part.BIRTH && bar.birth() > first || !traced) {
      String caption = name + " Lit: the cells that begin it.";
      return state(time(bar, Part.BIRTH), caption, cells.birthTracks(), List.of());
    }
    double time = part == Part.WHOLE ? cells.frame() : time(bar, part);
    return state(time, name + " " + describe(cells), cells.members(), cells.inner());
  }

  private double time(Bar bar, Part part) {
    return switch (part) {
      case BIRTH -> bar.birth() + Math.min(MOMENT, bar.length() / 2);
      case WHOLE -> bar.birth() + bar.length() / 2;
      case DEATH -> bar.death();
    };
  }

  private String name(TypedBar chosen) {
    Bar bar = chosen.bar();
    String life =
        movieTime.isKnown()
            ? movieTime.span(bar.birth(), bar.death())
            : DisplayNames.time(bar.birth()) + " to " + DisplayNames.time(bar.death());
    return "%s of %s%s, %s."
        .formatted(
            kinds.get(bar.dimension()),
            DisplayNames.wholeType(chosen.type()),
            chosen.feature() == null ? "" : " (feature " + chosen.feature().number() + ")",
            life);
  }

  private String describe(NamedFeature cells) {
    String inner = cells.inner().isEmpty() ? "" : " around " + cells.inner().size();
    return "Lit: its %s%s %s."
        .formatted(
            Words.count(cells.members().size(), "cell"),
            inner,
            movieTime.when((int) cells.frame()));
  }

  private State state(double time, String caption, List<String> members, List<String> inner) {
    Set<String> wall = relatives.of(members);
    Set<String> core = relatives.of(inner);
    core.removeAll(wall);
    return new State(Math.max(first, Math.min(last, time)), new Light(caption, wall, core));
  }
}
