package medusa.analysis.motion;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import medusa.analysis.motion.StepFit.Candidate;
import medusa.kinetic.RigidStep;
import medusa.kinetic.SpecimenPose;
import medusa.kinetic.StepLinks;
import medusa.space.Vector3;
import medusa.work.Progress;

/**
 * The drift and the turning that the cells have in common, and their places without it. A rigid
 * motion can be fitted to any cells, so it is taken out only if chance does not explain it.
 */
final class CommonMotion {
  /** A step is fitted to about this many cells at most. */
  private static final int MOST_LINKS = 500;

  /** An anchor is the mean of about so many of a cell's last places. */
  private static final int MEMORY = 30;

  private static final int FLIPS = 199;

  /** The p-value at which one step proves a motion, and that at which most steps together do. */
  private static final double ALONE = 1e-5;

  private static final double TOGETHER = 0.005;

  /** Nothing is taken out if that makes this share of the cells so many times faster. */
  private static final double RESTING_SHARE = 0.25;

  private static final double FASTER = 3;

  private final CellPaths paths;
  // By step: the tracks that it is fitted to, and the fit, or null if they are too few.
  private final TIntArrayList[] samples;
  private final StepFit[] fits;
  // By step: what is taken out, or null.
  private final Candidate[] removed;
  private final double[] places;

  CommonMotion(CellPaths paths, int flatAxis, Progress progress) {
    this.paths = paths;
    int steps = Math.max(0, paths.frameCount() - 1);
    samples = samples(steps);
    fits = new StepFit[steps];
    fit(flatAxis, progress);
    removed = new Candidate[steps];
    choose(StepFit::shift, RigidStep.FEWEST_CELLS);
    if (!paths.lattice().isPeriodic()) {
      choose(StepFit::turn, RigidStep.ENOUGH_CELLS);
    }
    if (movesRestingCells()) {
      Arrays.fill(removed, null);
    }
    places = Arrays.stream(removed).allMatch(Objects::isNull) ? paths.places() : onSpecimen();
  }

  /** By the golden ratio, which keeps to the same tracks and follows no pattern in their order. */
  private TIntArrayList[] samples(int steps) {
    int[] cells = new int[steps];
    paths.forEachStep((track, frame, slot) -> cells[frame]++);
    TIntArrayList[] chosen = new TIntArrayList[steps];
    Arrays.setAll(chosen, frame -> new TIntArrayList());
    paths.forEachStep(
        (track, frame, slot) -> {
          if (Integer.toUnsignedLong(track * 0x9E3779B9) * cells[frame] >>> 32 < MOST_LINKS) {
            chosen[frame].add(track);
          }
        });
    return chosen;
  }

  private StepLinks links(int frame) {
    StepLinks links = new StepLinks(samples[frame].size());
    for (int track : samples[frame].toArray()) {
      int slot = paths.slot(track, frame);
      links.add(Vector3.of(paths.places(), slot), Vector3.of(paths.places(), slot + 1));
    }
    return links;
  }

  private void fit(int flatAxis, Progress progress) {
    boolean canTurn = !paths.lattice().isPeriodic();
    Anchors anchors = new Anchors(paths.trackCount());
    for (int frame = 0; frame < fits.length; frame++) {
      progress.checkCanceled();
      StepLinks links = links(frame);
      int[] tracks = samples[frame].toArray();
      if (tracks.length >= RigidStep.FEWEST_CELLS) {
        fits[frame] = new StepFit(links, anchors.of(tracks, frame, links), flatAxis, canTurn);
        if (canTurn) {
          anchors.carry(tracks, frame, links, fits[frame]);
        }
      }
    }
  }

  /** By track: its anchor, the frame that this is for, and how many places it is the mean of. */
  private record Anchors(Vector3[] places, int[] frames, int[] ages) {
    Anchors(int tracks) {
      this(new Vector3[tracks], new int[tracks], new int[tracks]);
    }

    /** A track that has none for this frame starts anew. */
    Vector3[] of(int[] tracks, int frame, StepLinks links) {
      Vector3[] own = new Vector3[tracks.length];
      for (int i = 0; i < tracks.length; i++) {
        if (frame == 0 || frames[tracks[i]] != frame) {
          places[tracks[i]] = links.start(i);
          ages[tracks[i]] = 1;
        }
        own[i] = places[tracks[i]];
      }
      return own;
    }

    void carry(int[] tracks, int frame, StepLinks links, StepFit fit) {
      SpecimenPose next = SpecimenPose.START.after(fit.turn().motion());
      for (int i = 0; i < tracks.length; i++) {
        Vector3 carried = next.inImage(fit.anchor(i));
        double share = 1.0 / Math.min(MEMORY, ++ages[tracks[i]]);
        places[tracks[i]] = carried.plus(links.end(i).minus(carried).times(share));
        frames[tracks[i]] = frame + 1;
      }
    }
  }

  /** If the movie as a whole shows the motion, it goes from all steps that have enough cells. */
  private void choose(Function<StepFit, Candidate> kind, int enoughCells) {
    int[] fitted = IntStream.range(0, fits.length).filter(frame -> fits[frame] != null).toArray();
    long evident =
        Arrays.stream(fitted).filter(frame -> kind.apply(fits[frame]).p() < TOGETHER).count();
    boolean mostlyEvident = 2 * evident > fitted.length;
    boolean common = mostlyEvident || isShared(fitted, kind);
    for (int frame : fitted) {
      Candidate candidate = kind.apply(fits[frame]);
      if (mostlyEvident || common && candidate.cells() >= enoughCells || candidate.p() < ALONE) {
        removed[frame] = candidate;
      }
    }
  }

  /**
   * Whether the cells agree better than they ever do if tracks, chosen at random, vote the other
   * way. A whole track is flipped, since a cell's steps depend on each other.
   */
  private boolean isShared(int[] frames, Function<StepFit, Candidate> kind) {
    double[] signs = new double[paths.trackCount()];
    Arrays.fill(signs, 1);
    double[] own = agreement(frames, kind, signs);
    boolean inSteps = true;
    boolean overall = true;
    Random random = new Random(0);
    for (int flip = 0; flip < FLIPS && (inSteps || overall); flip++) {
      Arrays.setAll(signs, track -> random.nextBoolean() ? 1 : -1);
      double[] flipped = agreement(frames, kind, signs);
      inSteps &= own[0] > flipped[0];
      overall &= own[1] > flipped[1];
    }
    return inSteps || overall;
  }

  /** The sum of each step's squared vote, and the square of all. The latter finds a slow drift. */
  private double[] agreement(int[] frames, Function<StepFit, Candidate> kind, double[] signs) {
    double squares = 0;
    Vector3 overall = Vector3.ZERO;
    for (int frame : frames) {
      Vector3[] votes = kind.apply(fits[frame]).votes();
      double x = 0;
      double y = 0;
      double z = 0;
      for (int i = 0; i < votes.length; i++) {
        double sign = signs[samples[frame].getQuick(i)];
        x += sign * votes[i].x();
        y += sign * votes[i].y();
        z += sign * votes[i].z();
      }
      squares += x * x + y * y + z * z;
      overall = overall.plus(new Vector3(x, y, z));
    }
    return new double[] {squares, overall.dot(overall)};
  }

  /** Where some cells migrate together past others that rest, the specimen does not drift. */
  private boolean movesRestingCells() {
    int[] steps = new int[paths.trackCount()];
    double[] excess = new double[steps.length];
    for (int frame = 0; frame < removed.length; frame++) {
      if (removed[frame] != null) {
        StepLinks links = links(frame);
        double[] own = removed[frame].motion().misfits(links);
        double[] inImage = RigidStep.NONE.misfits(links);
        for (int i = 0; i < own.length; i++) {
          steps[samples[frame].get(i)]++;
          excess[samples[frame].get(i)] += own[i] - FASTER * inImage[i];
        }
      }
    }
    long resting =
        IntStream.range(0, steps.length)
            .filter(track -> excess[track] > 0)
            .mapToLong(track -> steps[track])
            .sum();
    return resting > RESTING_SHARE * Arrays.stream(steps).asLongStream().sum();
  }

  private double[] onSpecimen() {
    SpecimenPose[] poses = new SpecimenPose[paths.frameCount()];
    poses[0] = SpecimenPose.START;
    for (int frame = 0; frame < removed.length; frame++) {
      poses[frame + 1] =
          removed[frame] == null ? poses[frame] : poses[frame].after(removed[frame].motion());
    }
    double[] own = new double[paths.places().length];
    for (int track = 0; track < paths.trackCount(); track++) {
      for (int frame = paths.firstFrame(track); frame <= paths.lastFrame(track); frame++) {
        int slot = paths.slot(track, frame);
        CellPaths.put(poses[frame].onSpecimen(Vector3.of(paths.places(), slot)), own, slot);
      }
    }
    return own;
  }

  /** For each slot, as seen from the specimen. */
  double[] places() {
    return places;
  }

  /** A cell's own step, with the part of it put back that the fit has taken for the specimen's. */
  Vector3 ownStep(int frame, int slot) {
    Vector3 step = Vector3.of(places, slot + 1).minus(Vector3.of(places, slot));
    Candidate fit = removed[frame];
    return step.times(
        fit != null && step.dot(step) <= fit.reach() * fit.reach() ? fit.stretch() : 1);
  }

  /** How many cells the fits that are taken out follow, on average. NaN if there is none. */
  double fittedCells() {
    return Arrays.stream(removed)
        .filter(Objects::nonNull)
        .mapToInt(Candidate::cells)
        .average()
        .orElse(Double.NaN);
  }

  /** Whether any step has enough cells for a fit. */
  boolean isTested() {
    return Arrays.stream(fits).anyMatch(Objects::nonNull);
  }

  /** The mean distance for each frame number by which the cells' middle is carried. */
  double drift() {
    return rate(step -> step.to().minus(step.from()).length());
  }

  /** The same for the angle, in degrees. */
  double turning() {
    return rate(step -> Math.toDegrees(step.angle()));
  }

  private double rate(ToDoubleFunction<RigidStep> amount) {
    double sum =
        Arrays.stream(removed)
            .filter(Objects::nonNull)
            .map(Candidate::motion)
            .mapToDouble(amount)
            .sum();
    return sum == 0 ? 0 : sum / ((double) paths.frameNumber(removed.length) - paths.frameNumber(0));
  }
}
