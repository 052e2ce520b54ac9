package medusa.analysis.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import medusa.analysis.ScaleDownNote;
import medusa.spacetime.Medusa;
import medusa.work.Words;

/** Says what the {@link FeatureLimits} have cut short. */
final class ScaleDownNotes {
  private final Medusa medusa;
  private final List<ScaleDownNote> notes = new ArrayList<>();

  ScaleDownNotes(Medusa medusa) {
    this.medusa = medusa;
  }

  void ofBars(List<Feature> features, long longBars, int barsKept) {
    if (features.size() < longBars) {
      add(
          "Of %s, only the %s longest of each type and dimension name their cells."
              .formatted(
                  Words.count(longBars, "long bar"), String.format(Locale.ROOT, "%,d", barsKept)));
    }
    long shapeless = features.stream().filter(feature -> feature.shape() == null).count();
    if (shapeless > 0) {
      add(
          "Clusters, loops and shells were sought in some frames only, which leaves %s without one."
              .formatted(Words.count(shapeless, "long bar")));
    }
  }

  void ofImageBarcodes(List<Integer> dimensions) {
    List<String> names =
        List.of("clusters", medusa.dimension() == 2 ? "holes" : "tunnels", "cavities");
    List<String> missing =
        IntStream.range(0, medusa.dimension())
            .filter(dimension -> !dimensions.contains(dimension))
            .mapToObj(names::get)
            .toList();
    if (!missing.isEmpty()) {
      add("The image barcodes leave out the " + String.join(" and the ", missing) + ".");
    }
  }

  void ofEnclosures(int stride) {
    if (stride > 0 && medusa.trajectories().frameCount() > 1) {
      add(
          stride == 1
              ? "Enclosed cells were sought in the frames, and not between them."
              : "Enclosed cells were sought in one frame out of " + stride + ".");
    }
  }

  private void add(String sentence) {
    notes.add(ScaleDownNote.of(sentence));
  }

  List<ScaleDownNote> list() {
    return List.copyOf(notes);
  }
}
