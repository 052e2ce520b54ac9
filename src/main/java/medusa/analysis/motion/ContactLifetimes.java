package medusa.analysis.motion;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.list.array.TLongArrayList;
import gnu.trove.map.hash.TIntObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.analysis.events.Contact;
import medusa.analysis.events.Contact.Cause;

/** Collects how long contacts last, for each pair of types. Only motion ends a contact. */
final class ContactLifetimes {
  /** In each factor of ten, the times at which survival is told, in usual steps. */
  private static final double[] ROUND = {1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9};

  private static final int FIELDS = 4;

  private final CellPaths paths;
  // For each contact that is timed: its key, and as four fields its two tracks and their rows.
  private final TLongArrayList keys = new TLongArrayList();
  private final TIntArrayList cells = new TIntArrayList();
  private final BitSet initial = new BitSet();
  private final double[] times;

  ContactLifetimes(CellPaths paths) {
    this.paths = paths;
    double step = paths.usualDuration();
    double whole = (double) paths.frameNumber(paths.frameCount() - 1) - paths.frameNumber(0);
    DoubleStream round =
        IntStream.range(0, 11)
            .mapToObj(
                power -> Arrays.stream(ROUND).map(lead -> step * lead * Math.pow(10, power) / 10))
            .flatMapToDouble(each -> each);
    times =
        DoubleStream.concat(DoubleStream.of(0, whole), round.filter(time -> time < whole))
            .sorted()
            .distinct()
            .toArray();
  }

  /** One that starts with a division or an arrival is left out, since its age is unknown too. */
  void add(int one, int two, Contact contact) {
    boolean atStart = contact.startCause() == Cause.MOVIE_START && contact.end() > contact.start();
    if (atStart || contact.startCause() == Cause.MOTION) {
      initial.set(keys.size(), atStart);
      keys.add(Survival.key(contact.end() - contact.start(), contact.endCause() == Cause.MOTION));
      cells.add(one);
      cells.add(two);
      cells.add(paths.rowOf(contact.type()));
      cells.add(paths.rowOf(contact.otherType()));
    }
  }

  private int field(int contact, int field) {
    return cells.getQuick(FIELDS * contact + field);
  }

  /** In frame numbers. */
  double[] times() {
    return times;
  }

  /** That of all contacts, and then those of the pairs of types that have any. */
  List<PairSurvival> survivals() {
    int rows = paths.rowCount();
    TIntObjectHashMap<TLongArrayList[]> byPair = new TIntObjectHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      int pair = rows * Math.min(field(i, 2), field(i, 3)) + Math.max(field(i, 2), field(i, 3));
      if (!byPair.containsKey(pair)) {
        byPair.put(pair, cohorts());
      }
      byPair.get(pair)[initial.get(i) ? 1 : 0].add(keys.getQuick(i));
    }
    List<PairSurvival> survivals = new ArrayList<>();
    TLongArrayList[] all = cohorts();
    for (int pair : Arrays.stream(byPair.keys()).sorted().toArray()) {
      TLongArrayList[] own = byPair.get(pair);

      for (int cohort = 0; cohort < own.length; cohort++) {

        all[cohort].add(own[cohort].toArray());
      }
      if (pair >= rows) {
        survivals.add(survival(pair / rows, pair % rows, own));
      }
    }
    survivals.add(0, survival(0, 0, all));
    return List.copyOf(survivals);
  }

  /** The keys of the contacts that form, and those of the initial ones. */
  private static TLongArrayList[] cohorts() {
    return new TLongArrayList[] {new TLongArrayList(), new TLongArrayList()};
  }

  private PairSurvival survival(int row, int other, TLongArrayList[] cohorts) {
    return new PairSurvival(
        paths.nameOf(row),
        paths.nameOf(other),
        new Survival(cohorts[0].toArray(), times),
        new Survival(cohorts[1].toArray(), times));
  }

  /**
   * As in a log-rank test, the means are the contacts that end, over those that would end at the
   * rates of all contacts of the same age. Relatives are left out.
   */
  List<TypeContrast> contrasts(PairSurvival all) {
    double[][] hazards = {hazards(all.formed()), hazards(all.initial())};
    PairMeans means = new PairMeans(paths);
    for (int i = 0; i < keys.size(); i++) {
      if (field(i, 2) > 0
          && field(i, 3) > 0
          && paths.lineage(field(i, 0)) != paths.lineage(field(i, 1))) {
        long key = keys.getQuick(i);
        double expected = between(hazards[initial.get(i) ? 1 : 0], Survival.duration(key));
        means.add(
            field(i, 0),
            field(i, 1),
            field(i, 2),
            field(i, 3),
            Survival.ends(key) ? 1 : 0,
            expected);
      }
    }
    return means.contrasts();
  }

  /** The cumulative hazard at each of the times. It stays level where the estimate gives out. */
  private double[] hazards(Survival survival) {
    double[] hazards = new double[times.length];
    for (int i = 1; i < times.length; i++) {
      hazards[i] = survival.share(i) > 0 ? -Math.log(survival.share(i)) : hazards[i - 1];
    }
    return hazards;
  }

  private double between(double[] values, double time) {
    int next = 1;
    while (next < times.length - 1 && times[next] < time) {
      next++;
    }
    double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }
}
