package medusa.delaunay;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import medusa.exact.SimplexTests;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * Inserts many vertices on several threads. Each large round of {@link SpatialOrder#rounds} is cut
 * into {@link Block}s. What a block cannot insert alone, near its boundary, is tried again in one
 * of two halves, and the rest is inserted one by one. The blocks follow from the number of vertices
 * alone, so the number of threads changes not even the numbering of the top simplices.
 */
final class BlockInsertion {
  private static final int LABEL_BITS = 3;
  private static final int POINTS_PER_REPORT = 1 << 13;
  private static final String STAGE = "Triangulating";

  private final Triangulation triangulation;
  private final Supplier<SimplexTests> tests;
  private final int[] order;
  private final Sharing sharing;
  private final Progress progress;
  private final AtomicInteger done = new AtomicInteger();
  private byte[] labels;

  /** What a block leaves: its view of the triangulation, and the indices that it put off. */
  private record Outcome(Triangulation view, int[] deferred) {}

  /** The order is that of {@link SpatialOrder#rounds}. */
  BlockInsertion(
      Triangulation triangulation,
      Supplier<SimplexTests> tests,
      int[] order,
      Sharing sharing,
      Progress progress) {
    this.triangulation = triangulation;
    this.tests = tests;
    this.order = order;
    this.sharing = sharing;
    this.progress = progress;
  }

  /**
   * Inserts the vertices from an index of the order on. What is not shared goes to the inserter.
   */
  void insertFrom(int first, VertexInserter inserter) {
    done.set(first);
    int rounds = 0;
    while ((order.length >> 3 * rounds) / 2 > sharing.smallestBlock()) {
      rounds++;
    }
    for (int round = rounds, from = first; round >= 0; round--) {
      int to = Math.max(from, order.length >> 3 * round);
      int[] waiting = IntStream.range(from, to).toArray();
      int blocks = round == rounds ? 0 : (to - from) / sharing.smallestBlock();
      int bits = Math.min(LABEL_BITS, 31 - Integer.numberOfLeadingZeros(blocks));
      if (bits > 1) {
        waiting = insertInBlocks(waiting, bits);
      }
      if (bits > 0) {
        waiting = insertInBlocks(waiting, 1);
      }
      for (int i = 0; i < waiting.length; i++) {
        poll(i, progress);
        inserter.insert(order[waiting[i]]);
      }
      from = to;
    }
  }

  /** Asked every time, since one insertion can take long where top simplices are very many. */
  private void poll(int inserted, Progress own) {
    if ((inserted + 1) % POINTS_PER_REPORT == 0) {
      own.report(STAGE, Math.min(1, (double) done.addAndGet(POINTS_PER_REPORT) / order.length));
    }
    own.checkCanceled();
  }

  /** Labels the vertices by their shares of the spatial order. */
  private void label() {
    labels = new byte[triangulation.vertexLimit()];
    Arrays.fill(labels, 0, triangulation.sentinels(), Block.SENTINEL);
    int[] places = SpatialOrder.rounds(0, order.length);
    for (int i = 0; i < order.length; i++) {
      labels[order[i]] = (byte) ((places[i] << LABEL_BITS) / order.length);
    }
  }

  /** Tries some indices of one round in 2^bits blocks, and returns those that are left. */
  private int[] insertInBlocks(int[] indices, int bits) {
    if (labels == null) {
      label();
    }
    int shift = LABEL_BITS - bits;
    int[] starts = new int[(1 << bits) + 1];
    for (int index : indices) {
      starts[(labels[order[index]] >> shift) + 1]++;
    }
    int[] rooms = new int[1 << bits];
    for (int block = 0; block < rooms.length; block++) {
      rooms[block] = Triangulation.usualSimplices(triangulation.dimension(), starts[block + 1]);
      starts[block + 1] += starts[block];
    }
    List<Triangulation.Loan> loans = triangulation.lend(rooms);
    int[] marks = new int[triangulation.simplexLimit()];
    List<Outcome> outcomes =
        Workers.map(
            rooms.length,
            sharing.threads(),
            progress,
            (number, own) -> {
              // Made by the thread, so that no two share a cache line.
              Triangulation view = new Triangulation(triangulation, loans.get(number));
              Block block = new Block(view, labels, shift, number, rooms[number]);
              VertexInserter inserter = new VertexInserter(view, tests.get(), block, marks);
              int[] share = Arrays.copyOfRange(indices, starts[number], starts[number + 1]);
              return new Outcome(view, insertOwn(inserter, share, own));
            });
    TIntArrayList left = new TIntArrayList();
    for (int number = 0; number < rooms.length; number++) {
      triangulation.takeBack(outcomes.get(number).view, loans.get(number));
      left.add(outcomes.get(number).deferred);
    }
    return left.toArray();
  }

  private int[] insertOwn(VertexInserter inserter, int[] indices, Progress own) {
    TIntArrayList deferred = new TIntArrayList();
    for (int i = 0; i < indices.length; i++) {
      int index = indices[i];
      // The round before has a vertex close by, at an eighth of the index.
      if (inserter.tryToInsert(order[index], order[index / 8])) {
        poll(i - deferred.size(), own);
      } else {
        own.checkCanceled();
        deferred.add(index);
      }
    }
    return deferred.toArray();
  }
}
