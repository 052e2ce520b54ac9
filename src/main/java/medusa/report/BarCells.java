package medusa.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import medusa.analysis.events.Branch;
import medusa.analysis.events.ClusterGraph;
import medusa.analysis.features.Feature;
import medusa.analysis.sorting.SortingResult;
import medusa.kinetic.Trajectories;
import medusa.persistence.Bar;
import medusa.persistence.EventSimplices;
import medusa.persistence.Lifetimes;
import medusa.spacetime.Medusa;
import medusa.work.Indices;

/**
 * Finds the cells of a type's bars. Long bars have features. For short ones and those of an image
 * barcode, the cells follow from what happens at their ends.
 */
final class BarCells {
  private static final int[] NONE = {};

  /** In frames. The cluster graph takes times that are this close for one. */
  private static final double INSTANT = 2e-6;

  /** Cells, and a time at which to show them. */
  record Group(double time, int[] cells) {}

  private final SortingResult result;
  private final Medusa medusa;
  private final String type;
  private final boolean isImage;

  // Bars may be equal, and each of them is to get a feature of its own.
  private final Set<Feature> taken = Collections.newSetFromMap(new IdentityHashMap<>());

  BarCells(SortingResult result, String type, boolean isImage) {
    this.result = result;
    this.type = type;
    this.isImage = isImage;
    medusa = result.medusa();
  }

  /**
   * One that no earlier call has given. For an image barcode, it is that of a bar of equal life.
   */
  Optional<Feature> takeFeature(Bar bar) {
    Optional<Feature> found =
        (isImage ? twins(bar) : features(type, bar)).filter(f -> !taken.contains(f)).findFirst();
    found.ifPresent(taken::add);
    return found;
  }

  private Stream<Feature> features(String owner, Bar bar) {
    return result.features().list().stream()
        .filter(feature -> feature.bar().equals(bar) && feature.type().equals(owner));
  }

  private Stream<Feature> twins(Bar bar) {
    Stream<Feature> ofAll = features(SortingResult.ALL, bar).filter(f -> f.shape() != null);
    if (bar.dimension() == 0) {
      return ofAll.filter(feature -> own(feature.shape().cells()).length > 0);
    }
    // If only some of the type's equal holes are left, nothing tells which.
    long own = features(type, bar).count();
    return own > 0 && own == bars(bar).filter(bar::equals).count()
        ? features(type, bar)
        : ofAll.filter(f -> own(f.shape().cells()).length == f.shape().cells().length);
  }

  private Stream<Bar> bars(Bar like) {
    return (isImage ? result.features().imageBarcodes() : result.barcodes())
        .get(type).dimension(like.dimension()).stream();
  }

  /** Those of the cells that are of the type. */
  int[] own(int[] cells) {
    return Arrays.stream(cells).filter(this::isOwn).toArray();
  }

  private boolean isOwn(int cell) {
    return type.equals(SortingResult.ALL) || medusa.trajectories().get(cell).type().equals(type);
  }

  /** All cells of the type, if they fill the box or are one cluster in the middle of the bar. */
  Optional<Group> everyCell(Bar bar) {
    Trajectories all = medusa.trajectories();
    double middle = bar.birth() + bar.length() / 2;
    double frame = all.frameNumber(all.frameAt(middle));
    double time = frame > bar.birth() ? frame : middle;
    boolean holds =
        bar.dimension() == medusa.dimension()
            || bar.dimension() == 0
                && bars(bar).filter(each -> each.birth() <= time && time <= each.death()).count()
                    == 1;
    return holds ? Optional.of(new Group(time, own(Indices.upTo(all.count())))) : Optional.empty();
  }

  /** The smaller of the two clusters that part at the bar's birth, or else meet at its death. */
  Optional<Group> smallerPart(Bar bar) {
    if (bar.dimension() > 0) {
      return Optional.empty();
    }
    Optional<Group> split =
        bar.ends().closedBirth()
            ? Optional.empty()
            : smallerPart(bar, branch -> is(branch.start(), Branch.Kind.SPLIT, bar.birth()));
    return split.isPresent() || bar.ends().closedDeath()
        ? split
        : smallerPart(bar, branch -> is(branch.end(), Branch.Kind.MERGE, bar.death()));
  }

  private static boolean is(Branch.End end, Branch.Kind kind, double time) {
    return end.kind() == kind && Math.abs(end.time() - time) <= INSTANT;
  }

  private Optional<Group> smallerPart(Bar bar, Predicate<Branch> takesPart) {
    String owner = isImage ? SortingResult.ALL : type;
    ClusterGraph graph =
        result.events().clusterGraphs().stream()
            .filter(each -> each.type().equals(owner))
            .findFirst()
            .orElseThrow();
    List<Branch> parts = graph.branches().stream().filter(takesPart).toList();
    if (parts.size() != 2) {
      return Optional.empty();
    }
    double from = Math.max(bar.birth(), Math.max(start(parts.get(0)), start(parts.get(1))));
    double to = Math.min(bar.death(), Math.min(end(parts.get(0)), end(parts.get(1))));
    double time = (from + to) / 2;
    return parts.stream()
        .map(branch -> new Group(time, own(graph.cells(branch.cluster(), time))))
        .min(Comparator.comparingInt(group -> group.cells.length))
        .filter(group -> group.cells.length > 0);
  }

  private static double start(Branch branch) {
    return branch.start().time();
  }

  private static double end(Branch branch) {
    return branch.end().time();
  }

  /** The cells whose contact begins the bar. None if many contacts change at that time. */
  int[] atBirth(Bar bar) {
    boolean closed = bar.ends().closedBirth();
    return ofEvent(bar, bar.birth(), closed, closed);
  }

  int[] atDeath(Bar bar) {
    boolean closed = bar.ends().closedDeath();
    return ofEvent(bar, bar.death(), closed, !closed);
  }

  private int[] ofEvent(Bar bar, double time, boolean closed, boolean enters) {
    int dimension = bar.dimension() + (closed ? 0 : 1);
    Lifetimes lifetimes = medusa.lifetimes();
    // In an image barcode, the cells that fill a hole or join two clusters may be of any type.
    boolean ofAny = type.equals(SortingResult.ALL) || isImage && !closed;
    int group = medusa.types().indexOf(type);
    // Between frames, one flip may bring several simplices. At a frame, they are separate events.
    int most = time == Math.rint(time) ? 1 : 6;
    int[] simplices =
        (enters
                ? EventSimplices.entering(lifetimes, dimension, time)
                : EventSimplices.leaving(lifetimes, dimension, time))
            .filter(simplex -> ofAny || lifetimes.group(dimension, simplex) == group)
            .limit(most + 1)
            .toArray();
    return simplices.length > most
        ? NONE
        : Arrays.stream(simplices)
            .flatMap(simplex -> Arrays.stream(medusa.corners(dimension, simplex)))
            .distinct()
            .toArray();
  }
}
