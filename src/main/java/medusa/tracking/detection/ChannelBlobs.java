package medusa.tracking.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import medusa.space.Lattice;
import medusa.space.NeighborSearch;
import medusa.work.Quantile;

/**
 * The blobs of one channel in a few frames, to be compared with those of another channel. Lengths
 * are in diameters.
 *
 * @param channel counted from 0
 */
record ChannelBlobs(int channel, List<List<Blob>> frames) {
  /** Fewer blobs are no standard for another channel. */
  private static final int FEWEST = 8;

  /** Granules have a radius below this, and below this share of the nuclei's. */
  private static final double GRANULE = 0.25;

  private static final double GRANULE_SHARE = 0.6;

  /** The same for the knots of a membrane. */
  private static final double KNOT = 0.38;

  private static final double KNOT_SHARE = 0.75;

  /** From this {@link Blob#spill} on, blobs hang together, as crowded nuclei do too. */
  private static final double CONNECTED = 0.55;

  private static final double MORE_CONNECTED = 0.2;

  /** The range of the middle half of the radii, as a share of their median. */
  private static final double IRREGULAR = 0.33;

  /** The unroundness above which blobs are misshapen, in a stack and in one slice. */
  private static final double UNROUND = 0.24;

  private static final double UNROUND_FLAT = 0.16;

  /** A blob below this share of its channel's level may be another channel's light. */
  private static final double FAINT = 0.4;

  /** The share of a marker's light that lies in the nuclei of other channels. */
  private static final double WITHIN = 0.75;

  /** Rings that are this many times as wide as the nuclei are the outlines of cells. */
  private static final double WIDER = 1.35;

  List<Blob> all() {
    return frames.stream().flatMap(List::stream).toList();
  }

  /**
   * Whether these are pieces of a membrane, of cytoplasm or granules, by the standard of the other
   * channel's nuclei. Noise and crowding each spoil some of the signs, so none decides alone.
   */
  boolean isStainBeside(ChannelBlobs nuclei) {
    if (all().isEmpty() || nuclei.all().size() < FEWEST) {
      return false;
    }
    double radius = radius(0.5);
    double share = radius / nuclei.radius(0.5);
    double spill = quantile(Blob::spill, 0.5);
    if (spill < CONNECTED) {
      return radius < GRANULE && share < GRANULE_SHARE;
    }
    double excess = spill - nuclei.quantile(Blob::spill, 0.5);
    double unround = quantile(Blob::unroundness, 0.5);
    boolean misshapen = unround > (all().get(0).particle().flat() ? UNROUND_FLAT : UNROUND);
    double unrounder = misshapen ? unround / nuclei.quantile(Blob::unroundness, 0.5) : 0;
    boolean irregular = radius(0.75) - radius(0.25) > IRREGULAR * radius;
    return radius < KNOT && share < KNOT_SHARE
        || excess > MORE_CONNECTED && (irregular || unrounder > 1.25)
        || excess > 0 && unrounder > 1.6;
  }

  /**
   * Whether these nuclei show in the other channels too, and about as brightly as the rest there.
   * Light that merely bleeds through is much fainter.
   */
  boolean liesWithin(List<ChannelBlobs> others) {
    List<Blob> own = all();
    boolean[] shared = new boolean[own.size()];
    for (ChannelBlobs other : others.stream().filter(c -> c.all().size() >= FEWEST).toList()) {
      double least = FAINT * other.qualityApartFrom(this);
      List<Blob> partners = partnersIn(other);
      for (int i = 0; i < shared.length; i++) {
        shared[i] |= partners.get(i) != null && quality(partners.get(i)) >= least;
      }
    }
    double within =
        IntStream.range(0, shared.length)
            .mapToDouble(i -> shared[i] ? weight(own.get(i)) : 0)
            .sum();
    return within > WITHIN * own.stream().mapToDouble(ChannelBlobs::weight).sum();
  }

  /** Whether these rings mostly hold the nuclei of other channels, or are much wider than those. */
  boolean surround(List<ChannelBlobs> others) {
    List<ChannelBlobs> nuclei =
        others.stream().filter(other -> !other.isStainBeside(this)).toList();
    return liesWithin(nuclei)
        || nuclei.stream()
            .anyMatch(
                other -> other.all().size() >= FEWEST && radius(0.5) > WIDER * other.radius(0.5));
  }

  /** The median quality of the blobs in which the other channel is faint, or 0 without any. */
  private double qualityApartFrom(ChannelBlobs other) {
    List<Blob> own = all();
    List<Blob> partners = partnersIn(other);
    double faint = FAINT * other.level();
    double[] apart =
        IntStream.range(0, own.size())
            .filter(i -> partners.get(i) == null || quality(partners.get(i)) < faint)
            .mapToDouble(i -> quality(own.get(i)))
            .toArray();
    return apart.length == 0 ? 0 : Quantile.upperMedian(apart);
  }

  /** For each blob, the other channel's at its place, or null. */
  private List<Blob> partnersIn(ChannelBlobs other) {
    List<Blob> partners = new ArrayList<>();
    for (int frame = 0; frame < frames.size(); frame++) {
      List<Blob> candidates = other.frames.get(frame);
      NeighborSearch search = new NeighborSearch(Lattice.NONE, 0.5);
      candidates.forEach(blob -> search.add(blob.particle().place()));
      for (Blob blob : frames.get(frame)) {
        partners.add(
            Arrays.stream(search.near(blob.particle().place()))
                .mapToObj(candidates::get)
                .max(Comparator.comparingDouble(ChannelBlobs::quality))
                .orElse(null));
      }
    }
    return partners;
  }

  /** How many nuclei it shows. A faint one counts in part. */
  double fullness() {
    double level = level();
    return all().stream().mapToDouble(blob -> Math.min(1, quality(blob) / level)).sum();
  }

  /** The quality of its bright blobs, however many faint ones there are: a weighted median. */
  private double level() {
    List<Blob> sorted =
        all().stream().sorted(Comparator.comparingDouble(ChannelBlobs::quality)).toList();
    double left = sorted.stream().mapToDouble(ChannelBlobs::weight).sum() / 2;
    for (Blob blob : sorted) {
      left -= weight(blob);
      if (left <= 0) {
        return quality(blob);
      }
    }
    return 0;
  }

  private double radius(double share) {
    return quantile(blob -> blob.particle().radius(), share);
  }

  private double quantile(ToDoubleFunction<Blob> measure, double share) {
    return Quantile.select(all().stream().mapToDouble(measure).toArray(), share);
  }

  private static double quality(Blob blob) {
    return blob.particle().quality();
  }

  private static double weight(Blob blob) {
    return quality(blob) * quality(blob);
  }
}
