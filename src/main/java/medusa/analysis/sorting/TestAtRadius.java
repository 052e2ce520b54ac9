package medusa.analysis.sorting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The test against chance at one radius. */
final class TestAtRadius {
  /**
   * The statistics of one assignment of types: the segregation index between lineages at the start,
   * on average and at the end, and {@link RadialLayering#deepestBurials}.
   */
  record Score(double start, double mean, double end, double burial) {}

  /**
   * A conclusion, with what its sentences need.
   *
   * @param buried the types that lie inside, engulfed or not
   */
  record RadiusOutcome(
      Conclusion conclusion,
      boolean startsSegregated,
      boolean endsSegregated,
      List<Engulfment> buried) {
    /** With only those types inside that the other outcomes bear out. */
    RadiusOutcome confirmedBy(Predicate<Predicate<Engulfment>> holds) {
      List<Engulfment> kept =
          buried.stream()
              .filter(type -> holds.test(other -> other.inner().equals(type.inner())))
              .map(
                  type ->
                      holds.test(
                              other ->
                                  other.inner().equals(type.inner())
                                      && other.outer().equals(type.outer()))
                          ? type
                          : new Engulfment("", type.inner(), type.coverage(), type.p()))
              .filter(type -> endsSegregated || !type.outer().isEmpty())
              .toList();
      return new RadiusOutcome(
          new Conclusion(
              conclusion.radiusFactor(),
              conclusion.verdict(),
              conclusion.p(),
              conclusion.startSegregation(),
              conclusion.endSegregation(),
              engulfed(kept)),
          startsSegregated,
          endsSegregated,
          kept);
    }
  }

  private static List<Engulfment> engulfed(List<Engulfment> buried) {
    return buried.stream().filter(type -> !type.outer().isEmpty()).toList();
  }

  private final double factor;
  private final boolean noOutside;
  private final int typeCount;
  private final List<ContactGraph> graphs;
  private final RadialLayering layering;
  private final double startSegregation;
  private final double endSegregation;

  /**
   * Takes the frames from the start to the end.
   *
   * @param edges the alpha edges of each at this radius
   * @param end the last of them, at this radius
   * @param noOutside whether its cells show no outside, as in a closed layer, so that no type lies
   *     inside another
   */
  TestAtRadius(
      double factor,
      List<FrameGeometry> geometries,
      List<int[]> edges,
      FrameGeometry end,
      boolean noOutside,
      int[] typeNumbers,
      List<String> names) {
    this.factor = factor;
    this.noOutside = noOutside;
    typeCount = names.size();
    ContactGraph[] between = new ContactGraph[geometries.size()];
    Arrays.setAll(
        between,
        i ->
            ContactGraph.betweenLineages(
                edges.get(i), geometries.get(i).types(typeNumbers), geometries.get(i).lineages()));
    graphs = List.of(between);
    layering = new RadialLayering(end, end.types(typeNumbers), names);
    startSegregation = segregation(edges.get(0), geometries.get(0).types(typeNumbers));
    endSegregation = segregation(edges.get(edges.size() - 1), end.types(typeNumbers));
  }

  private double segregation(int[] edgeEnds, int[] types) {
    return ContactGraph.of(edgeEnds, types).segregation(types, typeCount);
  }

  boolean hasContacts() {
    return graphs.stream().anyMatch(graph -> graph.contacts() > 0);
  }

  /** The indices of a batch in one of the frames. One that is undefined counts as 0. */
  double[] indices(int frame, TypeBatch batch) {
    double[] indices = graphs.get(frame).segregations(batch);
    for (int i = 0; i < indices.length; i++) {
      indices[i] = Double.isNaN(indices[i]) ? 0 : indices[i];
    }
    return indices;
  }

  /** Takes the {@link #indices} of each frame, and the batch of the last. */
  List<Score> scores(double[][] indices, TypeBatch atEnd) {
    long contacts = graphs.stream().mapToLong(ContactGraph::contacts).sum();
    double[] burials = layering.deepestBurials(atEnd);
    List<Score> scores = new ArrayList<>();
    for (int i = 0; i < atEnd.size(); i++) {
      double sum = 0;
      for (int frame = 0; frame < indices.length; frame++) {
        sum += indices[frame][i] * graphs.get(frame).contacts();
      }
      scores.add(
          new Score(
              indices[0][i],
              sum / Math.max(1, contacts),
              indices[indices.length - 1][i],
              burials[i]));
    }
    return scores;
  }

  /** The first score is the movie's own. The sizes are those of the start and the end. */
  RadiusOutcome outcome(List<Score> scores, List<TypeSizes> sizes) {
    if (!hasContacts()) {
      return untested();
    }
    ShuffleRanking ranking =
        new ShuffleRanking(
            scores.stream().mapToDouble(Score::start).toArray(),
            scores.stream().mapToDouble(Score::mean).toArray(),
            scores.stream().mapToDouble(Score::end).toArray(),
            sizes);
    List<Engulfment> buried =
        noOutside
            ? List.of()
            : layering.buried(
                scores.stream().mapToDouble(Score::burial).toArray(),
                ranking.endsSegregated(),
                sizes.get(1));
    Conclusion conclusion =
        new Conclusion(
            factor,
            ranking.verdict(graphs.size() == 1),
            ranking.p(),
            startSegregation,
            endSegregation,
            engulfed(buried));
    return new RadiusOutcome(
        conclusion, ranking.startsSegregated(), ranking.endsSegregated(), buried);
  }

  RadiusOutcome untested() {
    return untested(factor, startSegregation, endSegregation);
  }

  static RadiusOutcome untested(double factor, double start, double end) {
    return new RadiusOutcome(
        new Conclusion(factor, Verdict.NOT_TESTED, Double.NaN, start, end, List.of()),
        false,
        false,
        List.of());
  }
}
