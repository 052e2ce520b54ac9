package medusa.persistence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;

/** Simplices on a few vertices that enter and leave at random, with no geometry behind them. */
final class RandomZigzag {
  static final int GROUPS = 2;
  private static final int VERTICES = 7;
  private static final int TOP = 4;

  /** One stay of a simplex, whose vertices are the bits of a mask. */
  static final class Life {
    final int vertices;
    final int birth;
    final List<Life> faces = new ArrayList<>();
    int death;

    Life(int vertices, int birth) {
      this.vertices = vertices;
      this.birth = birth;
    }

    int dimension() {
      return Integer.bitCount(vertices) - 1;
    }

    /** The first four vertices are one group, and the others the second. */
    int group() {
      return vertices < 16 ? 0 : vertices % 16 == 0 ? 1 : Lifetimes.NO_GROUP;
    }
  }

  /** In the order in which they enter. */
  final List<Life> lives = new ArrayList<>();

  final int moments;
  private final Life[] living = new Life[1 << VERTICES];

  RandomZigzag(Random random, int moments) {
    this.moments = moments;
    for (int moment = 0; moment < moments; moment++) {
      // Phases with edges alone let clusters split off and vanish.
      boolean sparse = moment % 100 < 30;
      int vertices = randomSimplex(random, sparse);
      if (Integer.bitCount(vertices) <= TOP + 1 && random.nextInt(4) > 0) {
        enter(vertices, moment);
      }
      int leaving = randomSimplex(random, sparse);
      for (int coface = 1; coface < living.length; coface++) {
        if (living[coface] != null && ((coface & leaving) == leaving || moment == moments - 1)) {
          living[coface].death = moment;
          living[coface] = null;
        }
      }
    }
  }

  private static int randomSimplex(Random random, boolean atMostAnEdge) {
    return atMostAnEdge
        ? 1 << random.nextInt(VERTICES) | 1 << random.nextInt(VERTICES)
        : random.nextInt(1, 1 << VERTICES);
  }

  private Life enter(int vertices, int moment) {
    if (living[vertices] == null) {
      Life life = new Life(vertices, moment);
      for (int rest = vertices; rest != 0 && life.dimension() > 0; rest &= rest - 1) {
        life.faces.add(enter(vertices - Integer.lowestOneBit(rest), moment));
      }
      lives.add(life);
      living[vertices] = life;
    }
    return living[vertices];
  }

  /** The last to leave first, and faces before their cofaces. */
  List<Life> byDeath() {
    return lives.stream().sorted(Comparator.comparingInt(life -> -life.death)).toList();
  }

  /** The time of each moment is its number. */
  Lifetimes lifetimes() {
    LifetimesBuilder builder = new LifetimesBuilder(TOP);
    Map<Life, Integer> numbers = new HashMap<>();
    List<Life> leaving = byDeath();
    for (int moment = moments - 1, entry = lives.size() - 1; moment >= 0; moment--) {
      builder.addMoment(moment);
      while (numbers.size() < leaving.size() && leaving.get(numbers.size()).death == moment) {
        Life life = leaving.get(numbers.size());
        int[] faces = life.faces.stream().mapToInt(numbers::get).toArray();
        numbers.put(life, builder.addLeaving(life.dimension(), faces));
      }
      for (; entry >= 0 && lives.get(entry).birth == moment; entry--) {
        builder.addEntering(lives.get(entry).dimension(), numbers.get(lives.get(entry)));
      }
    }
    return builder
        .build(Lifetimes.Space.NONE)
        .grouped(
            leaving.stream().filter(life -> life.dimension() == 0).mapToInt(Life::group).toArray());
  }

  /** The boundaries of the chosen simplices of a dimension that live after a moment. */
  List<BitSet> boundaries(int dimension, int moment, Predicate<Life> chosen, Predicate<Life> rows) {
    List<BitSet> columns = new ArrayList<>();
    for (Life life : lives) {
      if (life.dimension() == dimension
          && life.birth <= moment
          && moment < life.death
          && chosen.test(life)) {
        BitSet column = new BitSet();
        life.faces.stream().filter(rows).forEach(face -> column.set(face.vertices));
        columns.add(column);
      }
    }
    return columns;
  }
}
