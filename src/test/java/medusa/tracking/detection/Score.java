package medusa.tracking.detection;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Found centers against true ones, matched one to one. The squares are of the matches' errors. */
record Score(int matched, int missed, int invented, double squares) {
  static Score of(List<Center> found, List<double[]> truth, double tolerance) {
    List<double[]> left = new ArrayList<>(found.stream().map(Score::place).toList());
    int matched = 0;
    double squares = 0;
    for (double[] center : truth) {
      double[] nearest =
          left.stream()
              .min(Comparator.comparingDouble(place -> Scene.distance(place, center)))
              .orElse(null);
      if (nearest != null && Scene.distance(nearest, center) < tolerance) {
        matched++;
        squares += Math.pow(Scene.distance(nearest, center), 2);
        left.remove(nearest);
      }
    }
    return new Score(matched, truth.size() - matched, left.size(), squares);
  }

  static double[] place(Center center) {
    return new double[] {center.spot().x(), center.spot().y(), center.spot().z()};
  }

  Score plus(Score other) {
    return new Score(
        matched + other.matched,
        missed + other.missed,
        invented + other.invented,
        squares + other.squares);
  }

  double f1() {
    return 2.0 * matched / (2 * matched + missed + invented);
  }

  double rms() {
    return Math.sqrt(squares / matched);
  }

  /** At most this share is missed, as few are invented, and the rest are placed this well. */
  void assertWithin(double share, double error) {
    double most = share * (matched + missed);
    assertTrue(
        matched > 0 && missed <= most && invented <= most && rms() <= error,
        () -> this + ", RMS " + rms());
  }
}
