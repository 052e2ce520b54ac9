package medusa.work;

import java.util.List;
import java.util.function.Function;

/** The results of two stages that do not depend on each other, and so run at the same time. */
@Internal
public record SideBySide<M, S>(M main, S side) {
  /**
   * With one thread, they run in turn. With more, the side stage starts on a further thread, and
   * only the main one reports its progress. Both stop as {@link Workers} do.
   */
  public static <M, S> SideBySide<M, S> of(
      int threads, Progress progress, Function<Progress, M> main, Function<Progress, S> side) {
    List<SideBySide<M, S>> halves =
        Workers.map(
            2,
            threads,
            progress,
            (stage, own) ->
                stage == 0
                    ? new SideBySide<>(main.apply(own), null)
                    : new SideBySide<>(null, side.apply(threads > 1 ? Workers.silent(own) : own)));
    return new SideBySide<>(halves.get(0).main, halves.get(1).side);
  }
}
