package medusa.analysis.causes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.kinetic.Trajectories;
import medusa.spacetime.Medusa;
import medusa.work.Internal;

/**
 * Takes a movie's frames in order, and keeps the accounts of its causes and fates. The rules are in
 * {@code docs/causes.md}.
 */
@Internal
public final class CauseAccounts {
  private final Trajectories cells;
  private final CellFates fates;
  private final IndexLedger ofAll;

  /** That of all, if each trajectory is a lineage of its own. */
  private final IndexLedger betweenLineages;

  private final FateCensus census;
  private final int end;
  private FrameContacts latest;

  /**
   * @param lineages by trajectory
   * @param end the frame up to which fates are counted, since tracking often stops for most cells
   *     before the movie does
   */
  public CauseAccounts(Medusa medusa, CellFates fates, int[] lineages, int end) {
    this.end = end;
    this.fates = fates;
    cells = medusa.trajectories();
    int types = medusa.types().size();
    ofAll = new IndexLedger(types, cells.frameCount(), true);
    betweenLineages =
        IntStream.of(lineages).distinct().count() == lineages.length
            ? ofAll
            : new IndexLedger(types, cells.frameCount(), false);
    census = new FateCensus(fates, medusa.types());
  }

  public void add(FrameContacts frame) {
    Optional<ContactTurnover> turnover =
        Optional.ofNullable(latest).map(before -> new ContactTurnover(before, frame, fates));
    Stream.of(ofAll, betweenLineages).distinct().forEach(ledger -> ledger.add(frame, turnover));
    if (latest != null && frame.frame() <= end) {
      census.add(
          latest, frame, cells.frameNumber(frame.frame()) - cells.frameNumber(latest.frame()));
    }
    latest = frame;
  }

  /** Of the segregation index of all contacts. */
  public CauseShares shares() {
    return ofAll.shares();
  }

  /** Of the index that the test against chance uses. */
  public CauseShares sharesBetweenLineages() {
    return betweenLineages.shares();
  }

  /** For all cells, and then for each type. */
  public List<FateRow> fates() {
    return census.rows();
  }
}
