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
import medusa.work.SideBySide;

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
  record Setting(int flatAxis, int dimension, boolean hasCenter, double radius) {
    double still() {
      return STILL * radius;
    }
  }

  /** What the steps tell. */
  private record OfSteps(CommonMotion common, StepMeasures measures, List<Walk> walks) {
    static OfSteps of(CellPaths paths, Setting setting, Progress progress) {
      CommonMotion common = new CommonMotion(paths, setting.flatAxis, progress);
      LagSums lags = new LagSums(paths, common, setting.still(), progress);
      double cells = common.fittedCells();
      List<Walk> walks = new ArrayList<>();
      for (int row = 0; row < paths.rowCount(); row++) {
        Walk walk =
            Walk.of(
                lags.curves(row),
                lags.leavingOut(row),
                setting.dimension,
                setting.radius,
                setting.still());
        walks.add(row > 0 && cells > 0 ? walk.besides(walks.get(0), cells) : walk);
      }
      return new OfSteps(
          common, new StepMeasures(paths, common, setting.hasCenter, setting.still()), walks);
    }
  }

  /** What the contacts tell. */
  private record OfContacts(
      Approaches approaches, ContactLifetimes lifetimes, List<PairSurvival> survivals) {
    static OfContacts of(CellPaths paths, Consumer<Consumer<Contact>> contacts, Progress progress) {
      Approaches approaches = new Approaches(paths);
      ContactLifetimes lifetimes = new ContactLifetimes(paths);
      contacts.accept(
          contact -> {
            int one = paths.trackOf(contact.track());
            int two = paths.trackOf(contact.other());
            approaches.add(one, two, contact.start(), contact.end());
            lifetimes.add(one, two, contact);
          });
      progress.checkCanceled();
      return new OfContacts(approaches, lifetimes, lifetimes.survivals());
    }
  }

  /** It scales nothing down, and the number of threads never changes the result. */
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
    return of(model.tracks(), setting, events.contactTimes()::forAll, threads, progress);
  }

  /** The contacts come pair by pair of tracks. */
  static CellMotion of(
      Tracks tracks,
      Setting setting,
      Consumer<Consumer<Contact>> allContacts,
      int threads,
      Progress progress) {
    progress.report(STAGE, 0);
    CellPaths paths = new CellPaths(tracks);
    SideBySide<OfSteps, OfContacts> both =
        SideBySide.of(
            threads,
            progress,
            own -> OfSteps.of(paths, setting, own),
            own -> OfContacts.of(paths, allContacts, own));
    OfSteps steps = both.main();
    OfContacts contacts = both.side();
    List<TypeMotion> types =
        IntStream.range(0, paths.rowCount())
            .mapToObj(
                row ->
                    motion(paths, row, steps.measures, contacts.approaches, steps.walks.get(row)))
            .toList();
    return new CellMotion(
        tracks.time(),
        tracks.frames(),
        types,
        contacts.survivals,
        contacts.lifetimes.times(),
        types.get(0).overall().steps() == 0
            ? List.of()
            : findings(new MotionFindings(tracks, types, setting.still()), steps, contacts),
        List.of());
  }

  private static List<Finding> findings(
      MotionFindings findings, OfSteps steps, OfContacts contacts) {
    PairSurvival all = contacts.survivals.get(0);
    return Stream.of(
            Optional.of(findings.speeds(steps.common, steps.measures.speedContrasts())),
            findings.kindOfMotion(),
            findings.directions(
                steps.measures.centerContrasts(), contacts.approaches.byLineage.contrasts()),
            findings.contacts(all, contacts.lifetimes.contrasts(all)))
        .flatMap(Optional::stream)
        .toList();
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
