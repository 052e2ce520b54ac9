package medusa.analysis.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.ScaleDownNote;
import medusa.analysis.events.Contact;
import medusa.analysis.events.Events;
import medusa.analysis.tissue.CellModel;
import medusa.kinetic.Trajectories;
import medusa.space.BoundingBox;
import medusa.spacetime.Medusa;
import medusa.tracks.MovieTime;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * How the cells of each type move. {@code docs/motion.md} defines it. Times and rates are in frame
 * numbers, and {@code time} tells what those mean.
 *
 * @param frames the numbers of those that hold a spot
 * @param types first all cells, and then each type
 * @param contacts first all contacts, and then those of each pair of types that has any
 * @param durations the times at which the contacts' survival is estimated
 */
@Internal
public record CellMotion(
    MovieTime time,
    int[] frames,
    List<TypeMotion> types,
    List<PairSurvival> contacts,
    double[] durations,
    List<Finding> findings,
    List<ScaleDownNote> scaledDown) {
  private static final String STAGE = "Measuring the motion";

  /** In cell radii. A shorter step comes from rounding the coordinates. */
  private static final double STILL = 1e-5;

  /**
   * What the model tells of the specimen.
   *
   * @param dimension that in which the cells can move, which is 2 in a layer
   * @param radius that of a cell
   */
  record Setting(int flatAxis, int dimension, boolean hasCenter, double radius) {}

  /** It scales nothing down, and works on one thread. */
  public static CellMotion of(
      Medusa medusa,
      CellModel model,
      Events events,
      boolean thorough,
      int threads,
      Progress progress) {
    Setting setting =
        new Setting(
            BoundingBox.of(medusa.trajectories().allCenters()).flatAxis(medusa.lattice()),
            model.isLayerInSpace() ? 2 : medusa.dimension(),
            !medusa.lattice().isPeriodic() && !model.isClosedLayer(),
            radius(medusa));
    return of(model.tracks(), setting, events.contactTimes()::forAll, progress);
  }

  /** The contacts come pair by pair of tracks. */
  static CellMotion of(
      Tracks tracks, Setting setting, Consumer<Consumer<Contact>> allContacts, Progress progress) {
    progress.report(STAGE, 0);
    CellPaths paths = new CellPaths(tracks);
    double still = STILL * setting.radius;
    CommonMotion common = new CommonMotion(paths, setting.flatAxis, progress);
    StepMeasures steps = new StepMeasures(paths, common, setting.hasCenter, still);
    LagSums lags = new LagSums(paths, common, still, progress);
    progress.report(STAGE, 0.5);
    Approaches approaches = new Approaches(paths);
    ContactLifetimes lifetimes = new ContactLifetimes(paths);
    allContacts.accept(
        contact -> {
          int one = paths.trackOf(contact.track());
          int two = paths.trackOf(contact.other());
          approaches.add(one, two, contact.start(), contact.end());
          lifetimes.add(one, two, contact);
        });
    progress.checkCanceled();
    List<PairSurvival> contacts = lifetimes.survivals();
    List<TypeMotion> types = new ArrayList<>();
    for (int row = 0; row < paths.rowCount(); row++) {
      Walk walk =
          Walk.of(lags.curves(row), lags.leavingOut(row), setting.dimension, setting.radius, still);
      types.add(motion(paths, row, steps, approaches, walk));
    }
    MotionFindings findings = new MotionFindings(tracks, types, still);
    List<Finding> told =
        types.get(0).overall().steps() == 0
            ? List.of()
            : Stream.of(
                    Optional.of(findings.speeds(common, steps.speedContrasts())),
                    findings.kindOfMotion(),
                    findings.directions(steps.centerContrasts(), approaches.byLineage.contrasts()),
                    findings.contacts(contacts.get(0), lifetimes.contrasts(contacts.get(0))))
                .flatMap(Optional::stream)
                .toList();
    return new CellMotion(
        tracks.time(),
        tracks.frames(),
        List.copyOf(types),
        contacts,
        lifetimes.times(),
        told,
        List.of());
  }

  /** The mean of the balls, each where its cell is first seen. */
  private static double radius(Medusa medusa) {
    Trajectories cells = medusa.trajectories();
    return IntStream.range(0, cells.count())
        .mapToObj(cells::get)
        .mapToDouble(
            cell ->
                Math.hypot(
                    cell.radius(cell.firstFrame(), 0),
                    medusa.radius(cells.frameNumber(cell.firstFrame()))))
        .average()
        .orElse(0);
  }

  private static TypeMotion motion(
      CellPaths paths, int row, StepMeasures steps, Approaches approaches, Walk walk) {
    BiFunction<Long, ToDoubleFunction<FrameMeans>, StepMeans> means =
        (count, mean) ->
            new StepMeans(
                count,
                mean.applyAsDouble(steps.speed),
                mean.applyAsDouble(steps.speedInImage),
                mean.applyAsDouble(steps.towardCenter),
                mean.applyAsDouble(approaches.towardSame),
                mean.applyAsDouble(approaches.towardOthers),
                mean.applyAsDouble(steps.persistence));
    return new TypeMotion(
        paths.nameOf(row),
        means.apply(steps.speed.count(row), of -> of.mean(row)),
        IntStream.range(0, paths.frameCount())
            .mapToObj(
                frame ->
                    means.apply((long) steps.speed.count(row, frame), of -> of.mean(row, frame)))
            .toList(),
        walk);
  }

  /** The mean speed of all cells, for each unit of time if that is known. NaN without a step. */
  public double speed() {
    return time.rate(types.get(0).overall().speed());
  }
}
