package medusa.tracking.detection;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import medusa.work.Words;

/** Notices a background other than 0, as PlantSeg, MorphoGraphX and ASTEC write it. */
final class Background {
  /** No cell holds this much of the image's border. */
  private static final double SURROUNDING = 0.75;

  /** A label that holds this much of it may be the space on one side of a tissue. */
  private static final double BESIDE = 0.1;

  /**
   * It then is so many times as large as the next, or the second number if its value is a usual
   * one.
   */
  private static final double HUGE = 10;

  private static final double LARGE = 3;
  private static final Set<Float> USUAL = Set.of(1f, 255f, 65_535f);

  /** That of the frame before, or 0. */
  private float latest;

  private final List<String> warnings = new ArrayList<>();

  /** Takes the background out of a frame's labels. The frames come in order. */
  void removeFrom(Map<Float, TIntArrayList> labels, ConnectedComponents pieces) {
    if (labels.isEmpty()) {
      return;
    }
    ToLongFunction<Float> voxels =
        label -> Arrays.stream(labels.get(label).toArray()).mapToLong(pieces.regions::voxels).sum();
    float outer = Collections.max(labels.keySet(), Comparator.comparingDouble(pieces::borderShare));
    double share = pieces.borderShare(outer);
    long next =
        labels.keySet().stream().filter(label -> label != outer).mapToLong(voxels).max().orElse(0);
    double ratio = (double) voxels.applyAsLong(outer) / next;
    boolean beside = share >= BESIDE && next > 0 && ratio >= (USUAL.contains(outer) ? LARGE : HUGE);

    if (share >= SURROUNDING || beside && share > pieces.borderShare(0)) {
      if (warnings.isEmpty()) {
        warn(outer, share, ratio);
      }
      latest = outer;
      labels.remove(outer);
    } else if (pieces.borderShare(latest) > pieces.borderShare(0)) {
      // A tissue that grows or moves can leave little of the background.
      labels.remove(latest);
    }
  }

  private void warn(float label, double share, double ratio) {
    warnings.add(
        String.format(
            Locale.ROOT,
            "Label %.0f was taken as the background, since it holds %.0f%% of the image's border%s."
                + " If it is a cell, put a margin of 0 around the image.",
            label,
            100 * share,
            share >= SURROUNDING
                ? ""
                : " and is %s times as large as any other label".formatted(Words.rounded(ratio))));
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
