package medusa.tracking.linking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Known tracks whose types are read with noise. */
class SettledTypesTest {
  /** How a cell's type is read. */
  enum Noise {
    NONE,
    /** One spot in 50 is wrong. */
    RARE,
    /** One in 10 is. */
    COMMON,
    /** One in 50 is wrong, and so is the next. */
    TWO_FRAMES,
    /** The types' levels lie 4 apart. They scatter by 0.6 between cells and 1 between frames. */
    CUTOFF
  }

  /** Of each cell, spot by spot, the true type and the one that is seen. */
  private record Movie(List<Track> truth, List<Track> seen) {}

  /**
   * What became of a movie.
   *
   * @param missed cells whose change is gone
   * @param invented changes beyond a cell's true number
   */
  private record Outcome(int wrongBefore, int wrongAfter, int switches, int missed, int invented) {}

  private static Movie movie(
      Noise noise, int cells, int frames, double switching, int types, long seed) {
    Random random = new Random(seed);
    Movie movie = new Movie(new ArrayList<>(), new ArrayList<>());
    for (int cell = 0; cell < cells; cell++) {
      int first = random.nextInt(types);
      int change = random.nextDouble() < switching ? 1 + random.nextInt(frames - 1) : frames;
      double offset = 0.6 * random.nextGaussian();
      int wrongUntil = -1;
      List<Spot> truth = new ArrayList<>();
      List<Spot> seen = new ArrayList<>();
      for (int frame = 0; frame < frames; frame++) {
        int type = (first + (frame < change ? 0 : 1)) % types;
        if (frame > wrongUntil + 1 && random.nextDouble() < 0.02) {
          wrongUntil = frame + 1;
        }
        boolean wrong =
            switch (noise) {
              case NONE -> false;
              case RARE -> random.nextDouble() < 0.02;
              case COMMON -> random.nextDouble() < 0.1;
              case TWO_FRAMES -> frame <= wrongUntil;
              case CUTOFF -> offset + random.nextGaussian() > 2;
            };
        int shown = wrong ? (type + 1 + random.nextInt(types - 1)) % types : type;
        truth.add(new Spot(frame, cell, 0, 0, "t" + type));
        seen.add(new Spot(frame, cell, 0, 0, "t" + shown));
      }
      movie.truth.add(new Track("c" + cell, "", truth));
      movie.seen.add(new Track("c" + cell, "", seen));
    }
    return movie;
  }

  private static int changes(Track track) {
    List<Spot> spots = track.spots();
    return (int)
        IntStream.range(1, spots.size())
            .filter(i -> !spots.get(i).type().equals(spots.get(i - 1).type()))
            .count();
  }

  private static int differences(List<Track> tracks, List<Track> others) {
    Set<Spot> spots = new HashSet<>();
    others.forEach(track -> spots.addAll(track.spots()));
    return (int)
        tracks.stream().flatMap(t -> t.spots().stream()).filter(s -> !spots.contains(s)).count();
  }

  private static Outcome settle(Movie movie) {
    SettledTypes settled = new SettledTypes(movie.seen, Progress.NONE);
    List<Track> tracks = settled.tracks();
    assertEquals(differences(tracks, movie.seen), settled.corrected());
    assertEquals(tracks.stream().mapToInt(SettledTypesTest::changes).sum(), settled.changes());
    int[] surplus =
        IntStream.range(0, tracks.size())
            .map(i -> changes(tracks.get(i)) - changes(movie.truth.get(i)))
            .toArray();
    return new Outcome(
        differences(movie.seen, movie.truth),
        differences(tracks, movie.truth),
        movie.truth.stream().mapToInt(SettledTypesTest::changes).sum(),
        (int) IntStream.of(surplus).filter(more -> more < 0).count(),
        IntStream.of(surplus).filter(more -> more > 0).sum());
  }

  @ParameterizedTest
  @EnumSource
  void noiseIsNotTakenForChange(Noise noise) {
    Outcome outcome = settle(movie(noise, 200, 20, 0, 2, 1));
    assertTrue(outcome.invented <= 2, outcome::toString);
    assertTrue(outcome.wrongAfter <= outcome.wrongBefore / 8, outcome::toString);
  }

  @ParameterizedTest
  @EnumSource
  void changesOutlastNoise(Noise noise) {
    Outcome outcome = settle(movie(noise, 200, 20, 0.4, 2, 2));
    assertTrue(outcome.missed <= outcome.switches / 4, outcome::toString);
    assertTrue(outcome.invented <= outcome.switches / 5, outcome::toString);
    assertTrue(outcome.wrongAfter <= outcome.wrongBefore / 2, outcome::toString);
  }

  @Test
  void manyTypesAreSettledToo() {
    Outcome outcome = settle(movie(Noise.COMMON, 100, 15, 0.4, 21, 3));
    assertTrue(outcome.missed + outcome.invented <= outcome.switches / 3, outcome::toString);
    assertTrue(outcome.wrongAfter <= outcome.wrongBefore / 5, outcome::toString);
  }

  /** A letter is a type, and a period is none. A slash leads from a mother to her daughters. */
  private static String settled(String lineages) {
    List<Track> tracks = new ArrayList<>();
    for (String lineage : lineages.split(" ")) {
      String[] cells = lineage.split("/");
      String mother = "c" + tracks.size();
      for (int cell = 0; cell < cells.length; cell++) {
        List<Spot> spots = new ArrayList<>();
        for (char type : cells[cell].toCharArray()) {
          int frame = spots.size() + (cell == 0 ? 0 : cells[0].length());
          spots.add(new Spot(frame, tracks.size(), 0, 0, type == '.' ? "" : "" + type));
        }
        tracks.add(new Track("c" + tracks.size(), cell == 0 ? "" : mother, spots));
      }
    }
    StringBuilder text = new StringBuilder();
    for (Track track : new SettledTypes(tracks, Progress.NONE).tracks()) {
      text.append(track.parent().isEmpty() ? " " : "/");
      track.spots().forEach(spot -> text.append(spot.type().isEmpty() ? "." : spot.type()));
    }
    return text.toString().strip();
  }

  @Test
  void oneMisreadDoesNotUndoAChangeOfManyCellsInTheLastFrame() {
    String clean = "aaaaaa ".repeat(60) + "aaaaab ".repeat(20);
    assertEquals(clean + "aaaaaa", settled(clean + "aabaaa"));
  }

  @Test
  void whereNoiseIsCommonAChangeAtEitherEndIsNoise() {
    String noisy = "abaaaa aabaaa aaabaa aaaaba aaaaab baaaaa aabbaa " + "aaaaaa ".repeat(9);
    assertEquals("aaaaaa ".repeat(16) + "aaaaaabbbbbb", settled(noisy + "aaaaaabbbbbb"));
  }

  @Test
  void aCellMayChangeAndLaterChangeBack() {
    String lasting = "aaaabbbbaaaa ".repeat(5) + "aaaaaaaaaaaa ".repeat(20);
    assertEquals(lasting + "aaaaaaaaaaaa", settled(lasting + "aaaaabaaaaaa"));
  }

  @Test
  void mothersAndDaughtersSpeakForEachOther() {
    String steady = "aaaa/aaaa/aaaa bbbb/bbbb/bbbb ".repeat(4);
    assertEquals(
        steady + "aaaa/aaaa/aaaa aaaa/aaaa/aaaa aaaa/aaaa/bbbb aaab/bbbb/bbbb ..../aaa/bbb",
        settled(
            steady + "aaab/aaaa/aaaa aaaa/baaa/.... aaaa/abaa/bbbb aaab/bbbb/bbbb ..../aaa/bbb"));
  }

  @Test
  void theFittedRatesAreThoseOfTheSimulation() {
    Map<TypeChain, Integer> lineages = new LinkedHashMap<>();
    for (Track track : movie(Noise.RARE, 500, 21, 0.4, 2, 4).seen) {
      TypeChain lineage = new TypeChain();
      lineage.add(track, -1);
      lineages.put(lineage, 1);
    }
    TypeRates rates = TypeRates.fit(lineages, 2, Progress.NONE);
    assertEquals(0.4 / 20, rates.change(), 0.003);
    assertEquals(0.02, rates.misread()[0], 0.004);
    assertEquals(1, rates.shares()[0], 0.03);
  }

  @Test
  @EnabledIfSystemProperty(named = "figures", matches = "true")
  void figures() {
    int first = Integer.getInteger("first", 1000);
    for (Noise noise : Noise.values()) {
      for (int frames : new int[] {6, 20}) {
        for (double switching : new double[] {0, 0.4}) {
          List<Outcome> all =
              IntStream.range(first, first + 5)
                  .mapToObj(seed -> settle(movie(noise, 200, frames, switching, 2, seed)))
                  .toList();
          ToIntFunction<ToIntFunction<Outcome>> sum = part -> all.stream().mapToInt(part).sum();
          System.out.printf(
              "figure: %s, %d frames %s%n",
              noise,
              frames,
              new Outcome(
                  sum.applyAsInt(Outcome::wrongBefore),
                  sum.applyAsInt(Outcome::wrongAfter),
                  sum.applyAsInt(Outcome::switches),
                  sum.applyAsInt(Outcome::missed),
                  sum.applyAsInt(Outcome::invented)));
        }
      }
    }
  }
}
