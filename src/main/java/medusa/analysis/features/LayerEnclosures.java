package medusa.analysis.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.analysis.tissue.MedusaBalls;
import medusa.kinetic.Trajectories;
import medusa.spacetime.Medusa;
import medusa.voronoi.Balls;
import medusa.work.Progress;
import medusa.work.Workers;

/** Finds which cells another type surrounds within a single layer, from frame to frame. */
final class LayerEnclosures {
  private record Enclosed(int cell, int by) {}

  private LayerEnclosures() {}

  /** Looks at one frame out of so many, counted from the last. In the order of their starts. */
  static List<Enclosure> find(Medusa medusa, int stride, int threads, Progress progress) {
    int[] types = medusa.typeNumbers();
    if (Arrays.stream(types).distinct().count() < 2) {
      return List.of();
    }
    Trajectories all = medusa.trajectories();
    int[] frames =
        IntStream.iterate(
                (all.frameCount() - 1) % stride,
                frame -> frame < all.frameCount(),
                frame -> frame + stride)
            .toArray();
    List<Set<Enclosed>> found =
        Workers.mapReporting(
            "Finding enclosed cells",
            frames.length,
            threads,
            progress,
            (i, own) -> inFrame(medusa, types, frames[i]));
    List<Enclosure> list = new ArrayList<>();
    for (int first = 0; first < frames.length; first++) {
      for (Enclosed one : found.get(first)) {
        if (first == 0 || !found.get(first - 1).contains(one)) {
          int last = first;
          while (last + 1 < frames.length && found.get(last + 1).contains(one)) {
            last++;
          }
          list.add(
              new Enclosure(
                  one.cell,
                  medusa.types().get(one.by),
                  all.frameNumber(frames[first]),
                  all.frameNumber(frames[last]),
                  false));
        }
      }
    }
    list.sort(
        Comparator.comparingDouble(Enclosure::start)
            .thenComparingInt(Enclosure::cell)
            .thenComparing(Enclosure::by));
    return list;
  }

  private static Set<Enclosed> inFrame(Medusa medusa, int[] typeNumbers, int frame) {
    Balls balls = MedusaBalls.in(medusa.triangulator(), frame);
    int[] cells = medusa.triangulator().cells(balls.frame());
    int[] types = Arrays.stream(cells).map(cell -> typeNumbers[cell]).toArray();
    LayerPatches patches = new LayerPatches(balls);
    Set<Enclosed> enclosed = new HashSet<>();
    Arrays.stream(types)
        .filter(type -> type >= 0)
        .distinct()
        .forEach(
            type ->
                patches
                    .surroundedBy(cell -> types[cell] == type)
                    .forEach(cell -> enclosed.add(new Enclosed(cells[cell], type))));
    return enclosed;
  }
}
