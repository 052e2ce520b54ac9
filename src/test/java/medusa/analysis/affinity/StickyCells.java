package medusa.analysis.affinity;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/**
 * Brownian cells in a periodic box, whose works of adhesion are known. They are springs when they
 * overlap, and beyond that pull with a force that rises and falls like a parabola. Energies are in
 * kT, and a small cell is 1 across.
 */
final class StickyCells {
  private static final double STIFFNESS = 60;
  private static final double RANGE = 0.5;
  private static final double TICK = 0.002;
  private static final int TICKS_PER_FRAME = 25;
  private static final int SETTLING_FRAMES = 4;
  private static final int CELLS = 196;
  private static final int FRAMES = 60;

  private final double[][] works;
  private final double[] diameters;
  private final Random random;
  private final double side;
  private final double[] places = new double[2 * CELLS];
  private final int[] kinds = new int[CELLS];
  private final TIntArrayList pairs = new TIntArrayList();

  private StickyCells(double[][] works, double[] diameters, long seed) {
    this.works = works;
    this.diameters = diameters;
    random = new Random(seed);
    int across = (int) Math.sqrt(CELLS);
    side = 1.15 * across * Arrays.stream(diameters).average().orElseThrow();
    for (int cell = 0; cell < CELLS; cell++) {
      kinds[cell] = random.nextInt(diameters.length);
      places[2 * cell] = side / across * (cell % across);
      places[2 * cell + 1] = side / across * Math.floorDiv(cell, across);
    }
  }

  /** A flat movie of the types A, B and so on, which have these diameters. */
  static Tracks movie(double[][] works, double[] diameters, long seed) {
    return new StickyCells(works, diameters, seed).run();
  }

  /** Of two types of one size. */
  static Tracks movie(double first, double mixed, double second, long seed) {
    return movie(new double[][] {{first, mixed}, {mixed, second}}, new double[] {1, 1}, seed);
  }

  private Tracks run() {
    List<List<Spot>> spots = Stream.<List<Spot>>generate(ArrayList::new).limit(CELLS).toList();
    for (int frame = -SETTLING_FRAMES; frame < FRAMES; frame++) {
      for (int tick = 0; tick < TICKS_PER_FRAME; tick++) {
        if (tick % 5 == 0) {
          listPairs();
        }
        tick();
      }
      for (int cell = 0; frame >= 0 && cell < CELLS; cell++) {
        String type = String.valueOf((char) ('A' + kinds[cell]));
        spots.get(cell).add(new Spot(frame, places[2 * cell], places[2 * cell + 1], 0, type));
      }
    }
    return Tracks.of(
            IntStream.range(0, CELLS).mapToObj(i -> new Track("" + i, "", spots.get(i))).toList())
        .periodic(side, 0, 0, 0, side, 0);
  }

  private void listPairs() {
    pairs.resetQuick();
    for (int one = 0; one < CELLS; one++) {
      for (int other = 0; other < one; other++) {
        double reach = contact(one, other) + RANGE + 0.6;
        if (Math.abs(apart(one, other, 0)) < reach && Math.abs(apart(one, other, 1)) < reach) {
          pairs.add(one);
          pairs.add(other);
        }
      }
    }
  }

  private double contact(int one, int other) {
    return (diameters[kinds[one]] + diameters[kinds[other]]) / 2;
  }

  private double apart(int one, int other, int axis) {
    double way = places[2 * other + axis] - places[2 * one + axis];
    return way - side * Math.rint(way / side);
  }

  private void tick() {
    double[] moves = new double[places.length];
    Arrays.setAll(moves, i -> Math.sqrt(2 * TICK) * random.nextGaussian());
    for (int i = 0; i < pairs.size(); i += 2) {
      int one = pairs.get(i);
      int other = pairs.get(i + 1);
      double x = apart(one, other, 0);
      double y = apart(one, other, 1);
      double distance = Math.sqrt(x * x + y * y);
      double gap = distance - contact(one, other);
      double pull =
          6
              * works[kinds[one]][kinds[other]]
              * gap
              * Math.max(0, RANGE - gap)
              / (RANGE * RANGE * RANGE);
      double share = TICK * (gap < 0 ? STIFFNESS * gap : pull) / distance;
      moves[2 * one] += share * x;
      moves[2 * one + 1] += share * y;
      moves[2 * other] -= share * x;
      moves[2 * other + 1] -= share * y;
    }
    Arrays.setAll(places, i -> places[i] + moves[i]);
  }
}
