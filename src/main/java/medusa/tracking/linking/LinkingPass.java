package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.List;
import medusa.space.KdTree;
import medusa.work.Progress;

/**
 * Links a movie from its first frame to its last, by what was learned from earlier links. Cells
 * that were missed drift along, and compete for each frame's spots with those that were seen.
 */
final class LinkingPass {
  /** In spacings. No automatic link ends farther from where it was expected. */
  private static final double FARTHEST = 3;

  /** A division with smaller odds is not worth weighing. */
  private static final double LEAST_ODDS = 0.02;

  /** Nor is one whose middle is farther from its mother than this many variances. */
  private static final double MOST_VARIANCES = 40;

  /** A spot without a successor so far, carried by the drift to the current frame. */
  private record Cell(int id, int frame, double[] carried, double[] ownStep) {}

  private final SpotFrames frames;
  private final LinkOptions options;
  private final MotionModel motion;
  private final FateOdds fates;
  private final SisterModel sisters;
  private final DivisionSynchrony synchrony;
  private final TypeOdds types;
  private final Links links;
  private final TrackStages pasts;
  private final double[] expectedErrors;

  private final double[] expected = new double[3];
  private final double[] vector = new double[3];
  private final double[] between = new double[3];

  /** For the spots offered to one cell. */
  private final double[][] residuals = new double[SuccessorCandidates.MOST][3];

  private final int[] offered = new int[SuccessorCandidates.MOST];
  private final double[] asDaughter = new double[SuccessorCandidates.MOST];

  LinkingPass(
      SpotFrames frames,
      LinkOptions options,
      MotionModel motion,
      Links earlier,
      FateOdds.Assume assume) {
    this.frames = frames;
    this.options = options;
    this.motion = motion;
    fates = new FateOdds(frames, earlier, options.gap(), assume);
    sisters = new SisterModel(frames, earlier);
    synchrony = new DivisionSynchrony(frames, earlier, fates::divide);
    types = new TypeOdds(frames, earlier);
    links = new Links(frames.spotCount());
    pasts = new TrackStages(frames.spotCount());
    expectedErrors = new double[frames.count()];
  }

  Links run(String stage, Progress progress) {
    List<Cell> cells = new ArrayList<>();
    for (int f = 0; f + 1 < frames.count(); f++) {
      progress.checkCanceled();
      cells = advance(cells, f);
      SuccessorChoices choices = new SuccessorChoices(frames.get(f + 1).size());
      SuccessorCandidates candidates = new SuccessorCandidates(frames.get(f + 1));
      for (Cell cell : cells) {
        int count = offerSpots(cell, f, candidates, choices);
        if (options.divisions()) {
          offerPairs(cell, f, count, choices);
        }
        choices.endCell();
      }
      int[] takers = choices.decide(progress);
      expectedErrors[f + 1] = choices.expectedErrors(takers);
      for (int j = 0; j < takers.length; j++) {
        if (takers[j] >= 0) {
          links.add(cells.get(takers[j]).id(), frames.firstId(f + 1) + j);
        }
      }
      progress.report(stage, (f + 2.0) / frames.count());
    }
    return links;
  }

  /** For each frame, the expected number of wrong links into it. */
  double[] expectedErrors() {
    return expectedErrors;
  }

  /** The cells that may show in the frame after this one. */
  private List<Cell> advance(List<Cell> earlier, int f) {
    SpotFrame frame = frames.get(f);
    double[] drift = motion.drifts().get(f);
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < frame.size(); i++) {
      int id = frames.firstId(f) + i;
      pasts.lookBack(frames, links, id);
      Cell cell = new Cell(id, f, new double[3], new double[3]);
      for (int axis = 0; axis < 3; axis++) {
        cell.carried()[axis] = frame.points()[3 * i + axis] + drift[3 * i + axis];
      }
      motion.ownStep(links, f, i, cell.ownStep());
      cells.add(cell);
    }
    KdTree.Search nearest = frame.search(1);
    for (Cell cell : earlier) {
      if (links.after(cell.id()) == Links.NONE) {
        nearest.around(cell.carried(), 0, Double.POSITIVE_INFINITY);
        for (int axis = 0; axis < 3; axis++) {
          cell.carried()[axis] += drift[3 * nearest.point(0) + axis];
        }
        cells.add(cell);
      }
    }
    cells.removeIf(cell -> frames.elapsed(cell.frame(), f + 1) - 1 > options.gap());
    return cells;
  }

  /** Offers a cell the spots near where it is expected, and tells how many. */
  private int offerSpots(
      Cell cell, int f, SuccessorCandidates candidates, SuccessorChoices choices) {
    SpotFrame next = frames.get(f + 1);
    SpotFrame home = frames.get(cell.frame());
    int index = cell.id() - frames.firstId(cell.frame());
    long elapsed = frames.elapsed(cell.frame(), f + 1);
    double spacing = frames.spacing(f + 1);
    double kept = motion.keptSteps(cell.frame(), f + 1);
    for (int axis = 0; axis < 3; axis++) {
      expected[axis] = cell.carried()[axis] + kept * cell.ownStep()[axis];
    }
    double goOn = fates.goOn(pasts.of(cell.id()), f - cell.frame());
    double widening = elapsed * (links.isDaughter(cell.id()) ? motion.newbornWidening() : 1);
    double limit = frames.reach(options.distance(), elapsed);
    double reach =
        Double.isNaN(options.distance())
            ? FARTHEST * spacing * Math.sqrt(elapsed)
            : limit + kept * Math.sqrt(LinkingSpace.square(cell.ownStep()));
    String type = home.spot(index).type();
    int found = candidates.find(expected, 0, reach, home.duplicateRank(index));
    int count = 0;
    for (int k = 0; k < found; k++) {
      int j = candidates.spot(k);
      frames.space().displacement(cell.carried(), 0, next.points(), j, vector);
      if (LinkingSpace.square(vector) > limit * limit) {
        continue;
      }
      double[] residual = residuals[count];
      frames.space().displacement(expected, 0, next.points(), j, residual);
      for (int axis = 0; axis < 3; axis++) {
        residual[axis] /= spacing;
      }
      int id = frames.firstId(f + 1) + j;
      double follow = fates.follow(id);
      String nextType = next.spot(j).type();
      double fit = motion.density(f, residual, widening) * types.of(type, nextType, false);
      asDaughter[count] = follow * fates.daughter(id) * types.of(type, nextType, true);
      offered[count++] = choices.offer(j, goOn * follow * fit);
    }
    return count;
  }

  /** Daughters lie on either side of where their mother was expected. */
  private void offerPairs(Cell cell, int f, int count, SuccessorChoices choices) {
    int past = pasts.of(cell.id());
    double divide =
        fates.goOn(past, f - cell.frame())
            * fates.divide(past)
            * synchrony.of(cell.frame(), pasts.sister(cell.id()));
    long elapsed = frames.elapsed(cell.frame(), f + 1);
    double bound = MOST_VARIANCES * motion.scatter(f).usualSquare();
    for (int a = 0; a < count; a++) {
      for (int b = a + 1; b < count; b++) {
        for (int axis = 0; axis < 3; axis++) {
          between[axis] = residuals[a][axis] - residuals[b][axis];
          vector[axis] = (residuals[a][axis] + residuals[b][axis]) / 2;
        }
        double widening = motion.pairWidening(f, elapsed, between);
        if (LinkingSpace.square(between) > 0 && motion.square(vector) < bound * widening) {
          double fit = motion.density(f, vector, widening) * sisters.density(between);
          double odds = divide * asDaughter[a] * asDaughter[b] * fit;
          if (odds > LEAST_ODDS) {
            choices.offerPair(offered[a], offered[b], odds);
          }
        }
      }
    }
  }
}
