package medusa.tracking.linking;

import java.util.stream.IntStream;
import medusa.space.KdTree;

/**
 * Where the user names a distance, a step within it is believed however unusual it is, as long as
 * it joins the only track that ends to the only one that begins within that distance.
 */
final class LongSteps {
  private LongSteps() {}

  static void add(SpotFrames frames, LinkEstimate estimate, LinkOptions options) {
    Links links = estimate.links();
    for (int f = 0; f + 1 < frames.count(); f++) {
      if (frames.elapsed(f, f + 1) - 1 > options.gap()) {
        continue;
      }
      int from = frames.firstId(f);
      int to = frames.firstId(f + 1);
      double[] carried = estimate.motion().drifts().get(f).clone();
      for (int i = 0; i < carried.length; i++) {
        carried[i] += frames.get(f).points()[i];
      }
      double[] points = frames.get(f + 1).points();
      int[] ends =
          IntStream.range(0, to - from).filter(i -> links.after(from + i) == Links.NONE).toArray();
      int[] starts =
          IntStream.range(0, points.length / 3)
              .filter(j -> links.before(to + j) == Links.NONE)
              .toArray();
      KdTree.Search ending = new KdTree(frames.space().lattice(), carried, ends).search(2);
      KdTree.Search starting = new KdTree(frames.space().lattice(), points, starts).search(2);
      double reach = frames.reach(options.distance(), frames.elapsed(f, f + 1));
      for (int end : ends) {
        if (starting.around(carried, end, reach) == 1
            && ending.around(points, starting.point(0), reach) == 1) {
          links.add(from + end, to + starting.point(0));
        }
      }
    }
  }
}
