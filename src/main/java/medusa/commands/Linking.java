package medusa.commands;

import java.util.List;
import medusa.space.Lattice;
import medusa.tracking.linking.LinkOptions;
import medusa.tracking.linking.LinkResult;
import medusa.tracking.linking.Linker;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** The step from centers to tracks, which {@code link} and {@code sorting} share. */
record Linking(LinkOptions options, int threads) {
  static final String[] OPTIONS = {"distance", "gap", "divisions", "drift"};

  static Linking of(Given given, Frontend frontend) {
    int gap =
        given.has("gap")
            ? (int) Numbers.whole("gap", given.text("gap"), 0, Integer.MAX_VALUE)
            : LinkOptions.DEFAULTS.gap();
    return new Linking(
        new LinkOptions(
            given.length("distance"), gap, !given.has("divisions"), !given.has("drift")),
        given.threads(frontend.defaultThreads()));
  }

  /** Whether no spot is linked to another. */
  static boolean isBare(Tracks tracks) {
    return tracks.list().stream().allMatch(tracks::isLone);
  }

  /** Links the spots of these tracks anew. */
  LinkResult run(Tracks tracks, Frontend frontend) {
    return run(tracks.spots().toList(), tracks.unit(), tracks.lattice(), frontend);
  }

  LinkResult run(List<Spot> centers, String unit, Lattice lattice, Frontend frontend) {
    LinkResult linked = quietly(centers, unit, lattice, frontend);
    frontend.tell(linked.understood(), linked.warnings());
    return linked;
  }

  /** Of a single frame, whose spots only get their names, there is nothing to tell. */
  LinkResult quietly(List<Spot> centers, String unit, Lattice lattice, Progress progress) {
    return Linker.link(centers, unit, lattice, options, threads, progress);
  }
}
