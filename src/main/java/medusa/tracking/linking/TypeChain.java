package medusa.tracking.linking;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The types along one lineage, as a hidden Markov chain that branches at divisions. A spot's state
 * is its true type, among those that the lineage shows, the age of that type, and its track's grade
 * of noise, which is drawn anew for each daughter. Each spot is numbered after its predecessor.
 */
final class TypeChain {
  private static final int NONE = -1;
  private static final int GRADES = TypeRates.GRADES;

  /** A new type lasts at least to this age, in links. What is briefer is noise. */
  private static final int SETTLED = 2;

  /** Odds that differ by less than this share are equal, and none is less than LEAST. */
  private static final double TIE = 1e-9;

  private static final double LEAST = 1e-100;

  /** Spots times types. A lineage beyond that has names rather than types, and keeps them. */
  private static final long LARGEST = 1_000_000;

  private final List<String> names = new ArrayList<>();
  private final TIntArrayList seen = new TIntArrayList();
  private final TIntArrayList before = new TIntArrayList();
  private final BitSet startsTrack = new BitSet();
  private final BitSet goesOn = new BitSet();

  /**
   * Adds a track, and returns the number of its last spot.
   *
   * @param mother the number of her last spot, or -1 for the first track, which must show a type
   */
  int add(Track track, int mother) {
    int last = mother;
    startsTrack.set(size());
    for (Spot spot : track.spots()) {
      if (!spot.type().isEmpty() && !names.contains(spot.type())) {
        names.add(spot.type());
      }
      seen.add(names.indexOf(spot.type()));
      before.add(last);
      if (last != NONE) {
        goesOn.set(last);
      }
      last = size() - 1;
    }
    return last;
  }

  int size() {
    return seen.size();
  }

  /** The work of one pass. */
  long cost() {
    return (long) size() * names.size();
  }

  boolean isTractable() {
    return cost() <= LARGEST;
  }

  /** The type of the spot so many links earlier, or NONE. */
  private int seenBefore(int spot, int links) {
    int earlier = spot;
    for (int link = 0; link < links && earlier != NONE; link++) {
      earlier = before.getQuick(earlier);
    }
    return earlier == NONE ? NONE : seen.getQuick(earlier);
  }

  /** Whether a type comes back after one or two spots of another, which is the mark of noise. */
  boolean flickers() {
    int[] typed = new int[size()];
    for (int spot = 0; spot < size() && names.size() > 1; spot++) {
      int earlier = before.getQuick(spot);
      typed[spot] = earlier == NONE || seen.getQuick(earlier) != NONE ? earlier : typed[earlier];
      earlier = typed[spot];
      for (int back = 0; back < 3 && earlier != NONE; back++, earlier = typed[earlier]) {
        if (seen.getQuick(earlier) == seen.getQuick(spot)) {
          if (back > 0) {
            return true;
          }
          break;
        }
      }
    }
    return false;
  }

  /** Each spot's own type, or else the one before it, or else the first. */
  String[] asSeen() {
    String[] types = new String[size()];
    for (int spot = 0; spot < size(); spot++) {
      int own = seen.getQuick(spot);
      types[spot] =
          own != NONE ? names.get(own) : spot == 0 ? names.get(0) : types[before.getQuick(spot)];
    }
    return types;
  }

  /** What lineages share that tell the same of the rates. */
  List<Object> pattern() {
    return List.of(seen, before, startsTrack);
  }

  /** The most probable types, by Viterbi's algorithm. In a tie, a type stays. */
  String[] likeliest(TypeRates rates) {
    if (names.size() == 1 || !isTractable()) {
      return asSeen();
    }
    double[][][][] ahead = ahead(rates, true);
    State[] states = new State[size()];
    for (int spot = 0; spot < size(); spot++) {
      State from = spot == 0 ? null : states[before.getQuick(spot)];
      states[spot] = likeliest(rates, spot, from, ahead[spot]);
    }
    return Stream.of(states).map(state -> names.get(state.type)).toArray(String[]::new);
  }

  private record State(int grade, int age, int type) {}

  private State likeliest(TypeRates rates, int spot, State from, double[][][] ahead) {
    State best = null;
    double most = -1;
    for (int grade = 0; grade < GRADES; grade++) {
      for (int type = 0; type < names.size(); type++) {
        boolean stays = from != null && type == from.type;
        int age = from == null ? SETTLED : stays ? Math.min(SETTLED, from.age + 1) : 0;
        State to = new State(grade, age, type);
        double odds = step(rates, spot, from, to) * ahead[grade][age][type];
        if (odds > most * (stays ? 1 - TIE : 1 + TIE)) {
          most = odds;
          best = to;
        }
      }
    }
    return best;
  }

  /** The chance of a spot's state, given that of its predecessor, or null if it has none. */
  private double step(TypeRates rates, int spot, State from, State to) {
    double share =
        startsTrack.get(spot) ? rates.shares()[to.grade] : to.grade == from.grade ? 1 : 0;
    if (from == null) {
      return share;
    } else if (from.age < SETTLED) {
      return to.type == from.type ? share : 0;
    }
    return share * (to.type == from.type ? stay(rates, spot) : jump(rates, spot));
  }

  private double stay(TypeRates rates, int spot) {
    return 1 - (startsTrack.get(spot) ? rates.changeAtBirth() : rates.change());
  }

  /** The chance of a change to one particular type. */
  private double jump(TypeRates rates, int spot) {
    return (1 - stay(rates, spot)) / (rates.types() - 1);
  }

  /** Whether, for a cell of this type, the spot before was the first to show a wrong one. */
  private boolean followsMisread(int spot, int type) {
    int last = seenBefore(spot, 1);
    int earlier = seenBefore(spot, 2);
    return last != NONE && last != type && (earlier == type || earlier == NONE);
  }

  /** The chance that a spot shows the type that it does. */
  private double reading(TypeRates rates, int spot, int type, int grade) {
    int shown = seen.getQuick(spot);
    double misread = rates.misread()[grade];
    double particular = misread / (rates.types() - 1);
    if (shown == NONE) {
      return 1;
    } else if (!followsMisread(spot, type)) {
      return shown == type ? 1 - misread : particular;
    }
    double repeat = Math.max(rates.repeat(), particular);
    return shown == type ? 1 - repeat : shown == seenBefore(spot, 1) ? repeat : particular;
  }

  /** A number for each state: by grade, age and type. */
  private double[][][] states(double value) {
    double[][][] states = new double[GRADES][SETTLED + 1][names.size()];
    replace(states, (grade, age, type) -> value);
    return states;
  }

  /** Gives a number for a state. */
  private interface OfState {
    double of(int grade, int age, int type);
  }

  /** Returns the sum of the new values. */
  private static double replace(double[][][] states, OfState value) {
    double sum = 0;
    for (int grade = 0; grade < GRADES; grade++) {
      for (int age = 0; age <= SETTLED; age++) {
        double[] byType = states[grade][age];
        for (int type = 0; type < byType.length; type++) {
          byType[type] = value.of(grade, age, type);
          sum += byType[type];
        }
      }
    }
    return sum;
  }

  private static double join(double one, double other, boolean best) {
    return best ? Math.max(one, other) : one + other;
  }

  /**
   * For each spot and state, the likelihood of what the spot and all after it show, up to a factor.
   *
   * @param best whether only the likeliest path counts, and not the sum of all
   */
  private double[][][][] ahead(TypeRates rates, boolean best) {
    double[][][][] ahead = new double[size()][][][];
    Arrays.setAll(ahead, spot -> states(1));
    for (int spot = size() - 1; spot >= 0; spot--) {
      int at = spot;
      double[][][] own = ahead[spot];
      double sum = replace(own, (g, age, type) -> own[g][age][type] * reading(rates, at, type, g));
      replace(own, (g, age, type) -> Math.max(own[g][age][type] / sum, LEAST));
      if (spot > 0) {
        double[][][] given = givenPredecessor(rates, spot, own, best);
        double[][][] earlier = ahead[before.getQuick(spot)];
        replace(earlier, (g, age, type) -> earlier[g][age][type] * given[g][age][type]);
      }
    }
    return ahead;
  }

  /** The same likelihood, for each state of the spot's predecessor. */
  private double[][][] givenPredecessor(TypeRates rates, int spot, double[][][] own, boolean best) {
    double[][][] next = startsTrack.get(spot) ? ofAnyGrade(own, rates.shares(), best) : own;
    double stay = stay(rates, spot);
    double jump = jump(rates, spot);
    double[][] changed = new double[GRADES][];
    Arrays.setAll(changed, grade -> ofOtherTypes(next[grade][0], best));
    double[][][] given = states(0);
    replace(
        given,
        (g, age, type) ->
            age < SETTLED
                ? next[g][age + 1][type]
                : join(stay * next[g][age][type], jump * changed[g][type], best));
    return given;
  }

  private double[][][] ofAnyGrade(double[][][] own, double[] weights, boolean best) {
    double[][][] any = states(0);
    for (int grade = 0; grade < GRADES; grade++) {
      double[][] part = own[grade];
      double weight = weights[grade];
      replace(any, (g, age, type) -> join(any[g][age][type], weight * part[age][type], best));
    }
    return any;
  }

  private static double[] ofOtherTypes(double[] byType, boolean best) {
    double[] others = new double[byType.length];
    for (int type = 1; type < byType.length; type++) {
      others[type] = join(others[type - 1], byType[type - 1], best);
    }
    double later = 0;
    for (int type = byType.length - 1; type >= 0; type--) {
      others[type] = join(others[type], later, best);
      later = join(later, byType[type], best);
    }
    return others;
  }

  /** Adds what so many lineages of this pattern are expected to hold at these rates. */
  void count(TypeRates rates, int copies, TypeRates.Counts counts) {
    // Spot by spot, each likelihood is replaced by the expected number of lineages in that state.
    double[][][][] ahead = ahead(rates, false);
    double[][][] first = ahead[0];
    double sum =
        replace(
            first, (g, age, type) -> age < SETTLED ? 0 : first[g][age][type] * rates.shares()[g]);
    replace(first, (g, age, type) -> first[g][age][type] * copies / sum);
    for (int spot = 0; spot < size(); spot++) {
      double[][][] own = ahead[spot];
      if (spot > 0) {
        double[][][] earlier = ahead[before.getQuick(spot)];
        advance(rates, spot, earlier, own);
        (startsTrack.get(spot) ? counts.changesAtBirth() : counts.changes())
            .add(ofAge(own, 0), ofAge(earlier, SETTLED));
      }
      for (int grade = 0; grade < GRADES && startsTrack.get(spot); grade++) {
        counts.tracks()[grade] += Stream.of(own[grade]).mapToDouble(StatUtils::sum).sum();
      }
      // At either end a change looks like noise, so only the spots between measure the noise.
      if (spot > 0 && goesOn.get(spot) && seen.getQuick(spot) != NONE) {
        countMisreads(spot, own[0], counts);
      }
    }
  }

  private static double ofAge(double[][][] states, int age) {
    double sum = 0;
    for (double[][] ofGrade : states) {
      sum += StatUtils.sum(ofGrade[age]);
    }
    return sum;
  }

  private void countMisreads(int spot, double[][] steady, TypeRates.Counts counts) {
    int shown = seen.getQuick(spot);
    for (double[] byType : steady) {
      for (int type = 0; type < byType.length; type++) {
        if (followsMisread(spot, type)) {
          counts.repeats().add(shown == seenBefore(spot, 1) ? byType[type] : 0, byType[type]);
        } else {
          counts.misreads().add(shown == type ? 0 : byType[type], byType[type]);
        }
      }
    }
  }

  /** Turns a spot's likelihoods into expected numbers, given those of its predecessor. */
  private void advance(TypeRates rates, int spot, double[][][] earlier, double[][][] own) {
    double[][][] given = givenPredecessor(rates, spot, own, false);
    replace(given, (g, age, type) -> earlier[g][age][type] / given[g][age][type]);
    boolean born = startsTrack.get(spot);
    double[][][] odds = born ? ofAnyGrade(given, new double[] {1, 1, 1}, false) : given;
    double stay = stay(rates, spot);
    double jump = jump(rates, spot);
    double[][] changing = new double[GRADES][];
    Arrays.setAll(changing, grade -> ofOtherTypes(odds[grade][SETTLED], false));
    replace(
        own,
        (g, age, type) -> {
          double arriving = age == 0 ? jump * changing[g][type] : odds[g][age - 1][type];
          double staying = age == SETTLED ? stay * odds[g][age][type] : 0;
          return own[g][age][type] * (born ? rates.shares()[g] : 1) * (arriving + staying);
        });
  }
}
