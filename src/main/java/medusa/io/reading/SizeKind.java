package medusa.io.reading;

import java.util.Locale;
import medusa.work.Internal;

/** The ways to state a size. An area is that of a disk, and a volume that of a ball. */
@Internal
public enum SizeKind {
  RADIUS("radii"),
  DIAMETER("diameters"),
  AREA("areas"),
  VOLUME("volumes");

  private final String plural;

  SizeKind(String plural) {
    this.plural = plural;
  }

  /** As a role of {@code --columns}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String plural() {
    return plural;
  }

  /** As in "the labels' areas, taken as those of disks". */
  public String describe(String owner, String place) {
    String shape = this == AREA ? ", taken as those of disks" : ", taken as those of balls";
    return owner + " " + plural + place + (isLength() ? "" : shape);
  }

  public boolean isLength() {
    return this == RADIUS || this == DIAMETER;
  }

  /** Negative or NaN for a negative size. */
  public double radius(double size) {
    return switch (this) {
      case RADIUS -> size;
      case DIAMETER -> size / 2;
      case AREA -> Math.sqrt(size / Math.PI);
      case VOLUME -> Math.cbrt(3 * size / (4 * Math.PI));
    };
  }

  /**
   * What the radius is multiplied by, if the size counts voxels. All but a volume lie in a slice.
   */
  public double scale(double[] voxel) {
    if (voxel[0] == voxel[1] && (this != VOLUME || voxel[0] == voxel[2])) {
      return voxel[0];
    }
    return this == VOLUME
        ? Math.cbrt(voxel[0]) * Math.cbrt(voxel[1]) * Math.cbrt(voxel[2])
        : Math.sqrt(voxel[0]) * Math.sqrt(voxel[1]);
  }

  /** As {@link #scale(double[])}, with a note where the axes leave a doubt. */
  public double scale(double[] voxel, ReadLog log) {
    double factor = scale(voxel);
    if (isLength() && (voxel[0] != voxel[1] || voxel[0] != voxel[2])) {
      log.note("Radii were multiplied by %s, the size of a pixel within a slice.", factor);
    }
    return factor;
  }
}
