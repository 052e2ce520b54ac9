import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import medusa.analysis.sorting.SortingAnalysis;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.SortingSettings;
import medusa.io.TrackFiles;
import medusa.kinetic.Radius;
import medusa.tracks.Tracks;

/** Prints how much memory the analysis of a movie holds at its peak, and at its end. */
final class Memory {
  /** Each look is a full collection, so they are at least this many nanoseconds apart. */
  private static final long PAUSE = 500_000_000;

  private static final AtomicLong PEAK = new AtomicLong();
  private static long lastLook;

  private Memory() {}

  public static void main(String[] arguments) {
    Tracks tracks = TrackFiles.read(Path.of(arguments[0]));
    long ofTracks = megabytes();
    SortingResult result =
        SortingAnalysis.run(
            tracks, SortingSettings.of(Radius.fixed(7)), 2, (stage, fraction) -> look());
    long atEnd = megabytes();
    System.out.printf(
        "%,d simplices; tracks %d MB, with the results %d MB, at the peak %d MB%n",
        result.medusa().size(), ofTracks, atEnd, Math.max(atEnd, PEAK.get()));
  }

  private static synchronized void look() {
    if (System.nanoTime() - lastLook > PAUSE) {
      PEAK.accumulateAndGet(megabytes(), Math::max);
      lastLook = System.nanoTime();
    }
  }

  private static long megabytes() {
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1_000_000;
  }
}
