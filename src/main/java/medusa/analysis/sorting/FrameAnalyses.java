package medusa.analysis.sorting;

import java.util.List;
import medusa.analysis.affinity.Affinities;
import medusa.analysis.affinity.Arrangement;
import medusa.analysis.causes.CauseAccounts;
import medusa.analysis.causes.CellFates;
import medusa.analysis.selection.SelectedCells;
import medusa.analysis.tissue.CellModel;
import medusa.analysis.tissue.StackedSpots;
import medusa.spacetime.Medusa;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** What rests on the shapes and contacts of a movie's frames, and needs no event between them. */
final class FrameAnalyses {
  final TestedFrames testedFrames;
  final CauseAccounts accounts;
  final TimelineBuilder timeline;
  final Shuffling.Result shuffled;
  final List<WrongLinks> wrongLinks;
  final MainCause mainCause;
  final List<MarkerCorrelation> markers;
  final Affinities affinities;
  private final Medusa medusa;

  FrameAnalyses(
      Medusa medusa,
      CellModel model,
      SelectedCells selected,
      StackedSpots stacked,
      SortingSettings settings,
      int threads,
      Progress progress) {
    this.medusa = medusa;
    Tracks tracks = model.tracks();
    boolean thorough = settings.thorough();
    testedFrames = TestedFrames.of(medusa, !tracks.markers().isEmpty(), thorough);
    int[] founders = TypedLineages.founders(tracks, selected.founders(), medusa.trajectories());
    CellFates fates = new CellFates(medusa, selected);
    accounts = new CauseAccounts(medusa, fates, founders, testedFrames.end());
    timeline =
        TimelineBuilder.of(
            medusa,
            model,
            founders,
            testedFrames.shuffled(),
            thorough,
            accounts,
            threads,
            progress);
    boolean noOutside =
        Outside.missing(model, selected, medusa.trajectories().frameNumber(testedFrames.end()))
            .isPresent();
    Shuffling shuffling =
        new Shuffling(
            medusa,
            model,
            noOutside,
            testedFrames,
            timeline.geometries(),
            settings,
            threads,
            progress);
    shuffled = shuffling.run(stacked);
    boolean restsOnLinks =
        testedFrames.start() < testedFrames.end() && conclusion().p() <= Conclusion.LEVEL;
    wrongLinks =
        restsOnLinks ? shuffling.withWrongLinks(fates, founders, shuffled.sizes()) : List.of();
    mainCause =
        new MainCause(accounts, testedFrames, conclusion().verdict(), () -> shuffling.errors(true));
    markers = MarkerShuffling.ofAll(selected, shuffling, threads, progress);
    affinities =
        Affinities.of(
            medusa, model, arrangement(), relativesWithinTypes(), thorough, threads, progress);
  }

  /** That at the analysis's radius. */
  Conclusion conclusion() {
    return shuffled.outcomes().get(0).conclusion();
  }

  /** Their share of the contacts within types, in the frames that are shuffled. */
  private double relativesWithinTypes() {
    int[] typeNumbers = medusa.typeNumbers();
    long within = 0;
    long related = 0;
    for (FrameGeometry frame : timeline.geometries()) {
      int[] types = frame.types(typeNumbers);
      int[] ends = frame.edgeEnds();
      for (int end = 0; end < ends.length; end += 2) {
        if (types[ends[end]] >= 0 && types[ends[end]] == types[ends[end + 1]]) {
          within++;
          related += frame.lineages()[ends[end]] == frame.lineages()[ends[end + 1]] ? 1 : 0;
        }
      }
    }
    return (double) related / Math.max(1, within);
  }

  private Arrangement arrangement() {
    Engulfment main = conclusion().mainEngulfment();
    return new Arrangement(
        conclusion().verdict() != Verdict.NOT_TESTED,
        shuffled.outcomes().get(0).endsSegregated(),
        conclusion().verdict() == Verdict.OVERMIXED,
        main.outer(),
        main.inner());
  }
}
