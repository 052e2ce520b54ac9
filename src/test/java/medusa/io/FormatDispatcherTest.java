package medusa.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import medusa.Cancel;
import medusa.Shared;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatDispatcherTest extends Trackers {
  private static final List<String> TEXTS = List.of(TRACKMATE, PARTICLES, MTRACKJ);
  private static final List<String> WORDS =
      List.of(
          "", "-1", "0", "2147483647", "1e308", "NaN", "all", "\"", "<", "&#0;", "%s", "\n", ",");

  private static List<Map<String, byte[]>> projects() {
    return List.of(mastodon(4, "Fate", "Side"), nuclei(), challenge());
  }

  private List<byte[]> samples() {
    List<byte[]> samples = new ArrayList<>();
    TEXTS.forEach(text -> samples.add(text.getBytes(UTF_8)));
    projects().forEach(project -> samples.add(zip(project)));
    return samples;
  }

  /** Counted by others, in shared/data/tracks/README.md. */
  @ParameterizedTest
  @CsvSource({
    "celegans-embryo-starrynite-nuclei.zip, 76688, 240, 128, 2092, 0",
    "phallusia-embryo-fates.mastodon, 13677, 90, 56, 276, 0",
    "tgmm-mini-embryo.mastodon, 3087, 31, 100, 53, 0",
    "celegans-early-3d-trackmate7.xml, 87, 17, 4, 4, 0",
    "ecoli-2d-gaps-trackmate7.xml, 523, 23, 3, 71, 2",
    "neuroblast-3d-mamut.xml, 2430, 330, 6, 6, 0",
    "particles-2d-trackmate4-simple-tracks.xml, 799, 176, 176, 0, 53",
    "manual-2d-mtrackj.mdf, 109, 71, 2, 0, 0"
  })
  void realFilesGiveTheirKnownCounts(
      String name, int spots, int frames, int lineages, int divisions, int gaps) {
    Imported read = open(Shared.file("data/tracks/" + name));
    assertEquals(spots, read.tracks().spotCount());
    assertEquals(frames, read.tracks().frames().length);
    assertSays(
        read.understood(),
        " " + Words.count(lineages, "lineage"),
        " " + Words.count(divisions, "division"),
        " " + Words.count(gaps, "gap"));
    Path xml = folder.resolve("again.xml");
    TrackFiles.write(read.tracks(), xml);
    assertEquals(read.tracks().list(), TrackFiles.read(xml).list());
  }

  @Test
  void theNucleiArchiveHoldsTheSpotsOfItsTable() {
    Imported archive = open(Shared.file("data/tracks/celegans-embryo-starrynite-nuclei.zip"));
    Imported table = open(Shared.file("data/tracks/celegans-embryo-acetree-cd.csv"));
    Set<Spot> nuclei = new HashSet<>(spots(archive));
    // The two files disagree on ten positions, in four cells.
    assertEquals(19_991 - 10, spots(table).stream().filter(nuclei::contains).count());
  }

  @Test
  void textReadsAlikeHoweverItWasSaved() {
    for (String text : TEXTS) {
      List<Track> clean = load(text).tracks().list();
      for (String end : List.of("\n", "\r\n", "\r")) {
        String ended = text.replace("\n", end);
        assertEquals(clean, load(ended.getBytes(Charset.forName("windows-1252"))).tracks().list());
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
          for (String start : List.of("", "\uFEFF", end + end)) {
            byte[] saved = (start + ended).getBytes(Charset.forName(charset));
            assertEquals(clean, load(saved).tracks().list(), charset);
          }
        }
      }
    }
  }

  @Test
  void everyFormatReadsAlikeWhenPacked() {
    List<byte[]> samples = samples();
    samples.add("track,frame,x,y\n1,0,2,3\n".getBytes(UTF_8));
    samples.add(mask(12, 5));
    for (byte[] sample : samples) {
      List<Track> plain = load(sample).tracks().list();
      assertEquals(plain, load(gzip(sample)).tracks().list());
      assertEquals(plain, load(zip(Map.of("inner", sample))).tracks().list());
    }
  }

  @Test
  void aTableMayBeginWithAnAngleBracket() {
    assertEquals(1, spots(load("<i>,x,y\n1,2,3\n")).size());
  }

  @Test
  void saysThatOptionsOfTablesDoNotApply() {
    for (byte[] sample : samples()) {
      ReadOptions options = new ReadOptions(null, "", "x:1", "embryo");
      List<String> warnings = TrackFiles.load(save(sample), options, Progress.NONE).warnings();
      assertSays(warnings, "--columns has no effect");
      assertSays(warnings, "--split has no effect");
    }
  }

  @Test
  void everyReaderCanBeCanceled() {
    for (byte[] sample : samples()) {
      assertThrows(
          CancellationException.class,
          () -> TrackFiles.load(save(sample), ReadOptions.DEFAULTS, Cancel.when(() -> true)));
    }
  }

  @Test
  void renamesTheTypeAll() {
    Imported read = load(TRACKMATE.replace("left é", "all"), typesFrom("spot name"));
    assertTrue(read.tracks().types().contains("all_type"));
    assertSays(read.warnings(), "\"all\" was renamed");
  }

  @Test
  void mutationsEndInAResultOrAClearError() throws IOException {
    Random random = new Random(Long.getLong("seed", 5));
    int rounds = Integer.getInteger("rounds", 250);
    Path written = folder.resolve("written.xml");
    TrackFiles.write(load(MTRACKJ).tracks(), written);
    List<byte[]> wholes = samples();
    wholes.addAll(List.of(Files.readAllBytes(written), gzip(wholes.get(0))));
    int read = 0;
    for (byte[] whole : wholes) {
      read += survive(rounds, () -> mutated(whole, random));
    }
    for (Map<String, byte[]> project : projects()) {
      List<String> names = List.copyOf(project.keySet());
      read +=
          survive(
              rounds,
              () -> {
                Map<String, byte[]> changed = new TreeMap<>(project);
                changed.compute(
                    names.get(random.nextInt(names.size())),
                    (name, bytes) -> mutated(bytes, random));
                return zip(changed);
              });
    }
    assertTrue(read > rounds, "many mutants should get through a whole reader");
  }

  /** Returns how many mutants were read. */
  private int survive(int rounds, Supplier<byte[]> mutants) {
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      Path file = save(mutants.get());
      try {
        assertTrue(open(file).tracks().spotCount() > 0);
      } catch (BadInputException e) {
        assertTrue(e.getMessage().contains(file.toString()), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 0);
    return rounds - refused;
  }

  static byte[] mutated(byte[] original, Random random) {
    StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
    for (int left = random.nextInt(3); left >= 0 && !text.isEmpty(); left--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(40));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 3, 4 -> text.setCharAt(at, (char) random.nextInt(256));
        default -> {
          while (at < text.length() - 1 && !Character.isDigit(text.charAt(at))) {
            at++;
          }
          text.replace(at, at + 1, WORDS.get(random.nextInt(WORDS.size())));
        }
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
