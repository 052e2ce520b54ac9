package medusa.io.table;

import java.util.Comparator;
import medusa.tracks.Spot;

/** Compares spots by where they are. */
final class Places {
  /** By frame and place, which the order of a table's rows does not change. */
  static final Comparator<Spot> ORDER =
      (a, b) -> {
        int order = Integer.compare(a.frame(), b.frame());
        order = order != 0 ? order : Double.compare(a.x(), b.x());
        order = order != 0 ? order : Double.compare(a.y(), b.y());
        order = order != 0 ? order : Double.compare(a.z(), b.z());
        return order != 0 ? order : a.type().compareTo(b.type());
      };

  private Places() {}

  /** The squared distance. */
  static double square(Spot a, Spot b) {
    double x = a.x() - b.x();
    double y = a.y() - b.y();
    double z = a.z() - b.z();
    return x * x + y * y + z * z;
  }
}
