package medusa.pipeline.pointset;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import medusa.delaunay.ParticleFrame;
import medusa.flat.FlatGroup;
import medusa.flat.FlatQuotient;
import medusa.flat.GroupCell;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.results.Table.Rows;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * A job on the Klein bottle or a flat 3-manifold.
 *
 * @param <T> what is found of one movie
 */
@Internal
public abstract class FlatRun<T> extends PointSetRun<T> {
  /** Particles closer than this share of their spacing look like copies with too few digits. */
  private static final double CLOSE = 1e-3;

  /** Something of a frame, and its particles that are or seem to be copies of others. */
  private record Seen<V>(V value, ParticleFrame frame, int[] repeated, List<int[]> close) {}

  final GroupCell cell;

  /** Refuses a box that does not suit the group, and the options that do not apply. */
  FlatRun(
      String name,
      List<String> mainTables,
      PointSetOptions common,
      ChosenOptions unfit,
      RunLog log) {
    super(name, mainTables, common, log);
    common.space().refuse(unfit);
    FlatGroup group = FlatGroup.valueOf(common.space().name());
    String space = "--space " + common.space().word();
    double[] box =
        common
            .movie()
            .box()
            .numbers()
            .orElseThrow(
                () ->
                    OptionValues.missing(
                        "box",
                        "For %s, give %s."
                            .formatted(
                                space,
                                group.dimension() == 2
                                    ? "the lengths Lx,Ly"
                                    : "the group's cell, such as its lengths a,b,c")));
    try {
      cell = new GroupCell(group, box);
    } catch (BadInputException flaw) {
      throw new BadInputException(
          "--box %s does not suit %s. %s"
              .formatted(OptionValues.text(box), space, flaw.getMessage()),
          flaw);
    }
  }

  /** What space was taken. */
  final String spaceSentence() {
    return "%s. The box has %s. It holds %s copies of each point, so the quotient has the %s %s."
        .formatted(
            cell.group() == FlatGroup.KLEIN
                ? "The space is the Klein bottle"
                : "The space is the flat manifold of " + common.space().word(),
            cell.describe(),
            cell.group().copies(),
            measure(),
            GroupCell.digits(cell.volume()));
  }

  final String measure() {
    return cell.group().dimension() == 2 ? "area" : "volume";
  }

  /** Adds what was taken to the summary. */
  final void addCell(Rows rows) {
    rows.text("box_edges").text(OptionValues.text(cell.lattice().edges())).endRow();
    rows.text("quotient_volume").measured(cell.volume()).endRow();
  }

  /** Triangulates each frame, and keeps only what the work makes of it. */
  final <V> List<V> ofQuotients(
      Particles particles, Transcript told, BiFunction<ParticleFrame, FlatQuotient, V> work) {
    told.say(spaceSentence());
    if (cell.isAdjusted()) {
      told.say(
          "The given edges nearly have the group's symmetry, and were made to have it exactly. The"
              + " first edge and the centers stay as they are.");
    }
    if (particles.points().hasRadii()) {
      told.say("In this space, the particles' radii are not used.");
    }
    List<Seen<V>> all =
        EachFrame.map(
            particles.frames(),
            threads,
            told,
            (frame, share, progress) -> {
              FlatQuotient quotient = new FlatQuotient(cell, frame.cloud().centers(), progress);
              return new Seen<>(
                  work.apply(frame, quotient), frame, quotient.repeated(), close(quotient));
            });
    warnOfCopies(all, told);
    return all.stream().map(Seen::value).toList();
  }

  private List<int[]> close(FlatQuotient quotient) {
    double spacing = Math.pow(cell.volume() / quotient.size(0), 1.0 / quotient.dimension());
    // The closest pair of a random sample gets closer as the sample grows.
    double distance =
        spacing * Math.min(CLOSE, 0.01 * Math.pow(quotient.size(0), -1.0 / quotient.dimension()));
    return Arrays.stream(quotient.within(1, distance / 2))
        .mapToObj(edge -> quotient.points(1, edge))
        .filter(ends -> ends[0] != ends[1])
        .toList();
  }

  private static <V> void warnOfCopies(List<Seen<V>> all, RunLog user) {
    all.stream()
        .filter(seen -> seen.repeated.length > 0)
        .findFirst()
        .ifPresent(
            first ->
                user.warn(
                    "Of particles that are copies of each other in this space, only the first counts. That leaves out %s, such as particle %s in frame %s."
                        .formatted(
                            Words.count(
                                all.stream().mapToLong(seen -> seen.repeated.length).sum(),
                                "particle"),
                            first.frame.particles().get(first.repeated[0]),
                            first.frame.frame())));
    all.stream()
        .filter(seen -> !seen.close.isEmpty())
        .findFirst()
        .ifPresent(
            first ->
                user.warn(
                    "Particles %s and %s of frame %s nearly coincide in this space, and count as two. If they are copies of one, give only one of them."
                        .formatted(
                            first.frame.particles().get(first.close.get(0)[0]),
                            first.frame.particles().get(first.close.get(0)[1]),
                            first.frame.frame())));
  }
}
