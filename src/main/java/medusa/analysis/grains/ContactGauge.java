package medusa.analysis.grains;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.Quantile;

/**
 * Says which spheres touch. Hard spheres come no nearer than contact, so their distances have a
 * peak there, whose near side shows how precise the centers are.
 *
 * @param radii by track: those at which the spheres touch
 * @param scatter the standard deviation of a contact's length, as a share of that length
 * @param scale those radii over the input's, or NaN if it has none
 * @param equal whether all have one radius
 * @param apart whether the input's sizes leave wide gaps everywhere, so that there is no such peak
 */
record ContactGauge(double[] radii, double scatter, double scale, boolean equal, boolean apart) {
  /** In scatters. The gap that still counts as a contact. */
  private static final double ALLOWED = 2.5;

  /** Exact contacts differ by rounding. */
  private static final double LEAST_GAP = 1e-6;

  /** With more scatter than this, contacts cannot be told from near misses. */
  private static final double SHARP = 0.025;

  /** By this share, radii may be too small: those from an image, and those that a table states. */
  private static final double MEASURED_ERROR = 0.15;

  private static final double STATED_ERROR = 0.02;

  /** The peak is sought up to this multiple of the usual distance to the nearest sphere. */
  private static final double FIRST_SHELL = 1.25;

  private static final int FRAMES = 5;
  private static final int SAMPLE = 5000;

  /** In sums of two radii. */
  private record Peak(double place, double scatter) {}

  /** The scans must have a spacing. */
  static ContactGauge of(Scans scans, boolean fromImage) {
    double[] unit = new double[scans.tracks().list().size()];
    Arrays.fill(unit, scans.spacing() / 2);
    Peak ofEqual = sharpest(scans, unit);
    double[] own = ownRadii(scans);
    if (own == null) {
      return new ContactGauge(scaled(unit, ofEqual), ofEqual.scatter, Double.NaN, true, false);
    }
    Peak ofOwn = sharpest(scans, own);
    boolean measured = fromImage || scans.tracks().hasRadiiOfSpots();
    double error = measured ? MEASURED_ERROR : STATED_ERROR + ALLOWED * ofOwn.scatter;
    boolean alike = Arrays.stream(own).allMatch(radius -> radius == own[0]);
    if (ofOwn.place > 1 + error) {
      return new ContactGauge(own, Math.min(ofOwn.scatter, SHARP), 1, alike, true);
    }
    // The measured radii of equal beads differ only by noise.
    return measured && ofEqual.scatter < ofOwn.scatter
        ? new ContactGauge(scaled(unit, ofEqual), ofEqual.scatter, ofOwn.place, true, false)
        : new ContactGauge(scaled(own, ofOwn), ofOwn.scatter, ofOwn.place, alike, false);
  }

  private static double[] scaled(double[] radii, Peak peak) {
    return Arrays.stream(radii).map(radius -> radius * peak.place).toArray();
  }

  /** Each track's median where it is whole. Null if fewer than half of the tracks have a radius. */
  private static double[] ownRadii(Scans scans) {
    List<Track> tracks = scans.tracks().list();
    double[] radii = new double[tracks.size()];
    int stated = 0;
    for (int track = 0; track < radii.length; track++) {
      TDoubleArrayList whole = new TDoubleArrayList();
      for (Spot spot : tracks.get(track).spots()) {
        Scan scan = scans.list().get(scans.tracks().frameIndex(spot.frame()));
        int i = scan.indexOf(track);
        if (i >= 0 && scan.radii()[i] > 0 && scans.isWhole(scan, i)) {
          whole.add(scan.radii()[i]);
        }
      }
      radii[track] = Quantile.upperMedian(whole.toArray());
      stated += Arrays.stream(scans.tracks().radii(tracks.get(track))).anyMatch(r -> r > 0) ? 1 : 0;
    }
    double usual = Quantile.upperMedian(Arrays.stream(radii).filter(r -> r > 0).toArray());
    return 2 * stated < radii.length || !(usual > 0)
        ? null
        : Arrays.stream(radii).map(radius -> radius > 0 ? radius : usual).toArray();
  }

  /** Load may press spheres into each other or part them, so the clearest frame counts. */
  private static Peak sharpest(Scans scans, double[] radii) {
    int most = scans.list().stream().mapToInt(Scan::size).max().orElseThrow();
    List<Scan> full = scans.list().stream().filter(scan -> 2 * scan.size() >= most).toList();
    return IntStream.range(0, FRAMES)
        .map(i -> i * (full.size() - 1) / (FRAMES - 1))
        .distinct()
        .mapToObj(f -> peak(scans, full.get(f), radii))
        .flatMap(Optional::stream)
        // An even stretch keeps a lattice's peak sharp, so a later frame must be clearly better.
        .reduce((best, next) -> next.scatter < 0.7 * best.scatter - LEAST_GAP ? next : best)
        .orElse(new Peak(1, 2 * SHARP));
  }

  private static Optional<Peak> peak(Scans scans, Scan scan, double[] radii) {
    KdTree.Search search = scan.tree().search(scans.dimension() == 3 ? 12 : 6);
    search.skipWithin(0);
    TDoubleArrayList lengths = new TDoubleArrayList();
    TDoubleArrayList shortest = new TDoubleArrayList();
    for (int i : Scan.sample(scan.size(), SAMPLE)) {
      int first = lengths.size();
      int found = scans.isWhole(scan, i) ? search.around(scan.centers(), i, 2 * scans.reach()) : 0;
      for (int k = 0; k < found; k++) {
        int j = search.point(k);
        if (scans.isWhole(scan, j)) {
          double sum = radii[scan.tracks()[i]] + radii[scan.tracks()[j]];
          lengths.add(Math.sqrt(search.square(k)) / sum);
        }
      }
      if (lengths.size() > first) {
        shortest.add(lengths.subList(first, lengths.size()).min());
      }
    }
    double limit = FIRST_SHELL * Quantile.upperMedian(shortest.toArray());
    double[] near = Arrays.stream(lengths.toArray()).filter(x -> x <= limit).sorted().toArray();
    if (near.length == 0) {
      return Optional.empty();
    }
    int third = near.length / 3;
    int start = 0;
    for (int i = 0; i + third < near.length; i++) {
      start = near[i + third] - near[i] < near[start + third] - near[start] ? i : start;
    }
    int middle = start + third / 2;
    double below = near[middle] - near[middle / 2];
    return Optional.of(
        new Peak(near[middle], Quantile.DEVIATION_PER_MEDIAN * below / near[middle]));
  }

  /** The widest gap of a contact, as a share of the sum of the two radii. */
  double gap() {
    return Math.max(LEAST_GAP, ALLOWED * scatter);
  }

  /** Whether the spheres touch, and precisely enough to tell. */
  boolean isSharp() {
    return !apart && scatter <= SHARP;
  }

  double diameter() {
    return 2 * Quantile.upperMedian(radii);
  }
}
