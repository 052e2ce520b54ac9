package medusa.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import medusa.io.Dialects;
import medusa.io.TrackFiles;
import medusa.io.Trackers;
import medusa.io.reading.ReadOptions;
import medusa.io.workbook.WorkbookTest;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged tables, links and workbooks end in tracks or in an error that names the file. */
class TableMutationTest extends Trackers {
  /** More rounds are run with {@code -Dmutations=N}. */
  private static final int ROUNDS = Integer.getInteger("mutations", 120);

  private static final byte[] ALPHABET = "01234589-,,,\n\n\"'. ;:#[]{}aeEü\0".getBytes(UTF_8);

  private final Random random = new Random(8);

  private byte[] mutated(byte[] whole) {
    byte[] bytes = whole.clone();
    for (int left = random.nextInt(3); left >= 0 && bytes.length > 0; left--) {
      int at = random.nextInt(bytes.length);
      bytes[at] = ALPHABET[random.nextInt(Character.isDigit(bytes[at]) ? 10 : ALPHABET.length)];
    }
    return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length + 1)) : bytes;
  }

  private void assertSurvives(Supplier<Path> damaged, ReadOptions options) {
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      try {
        read +=
            TrackFiles.load(damaged.get(), options, Progress.NONE).tracks().list().size() > 0
                ? 1
                : 0;
      } catch (BadInputException e) {
        assertSays(List.of(e.getMessage()), folder.toString());
      }
    }
    assertTrue(read > 0 && read < ROUNDS, "read " + read);
  }

  static Stream<Arguments> tables() {
    String timed = table("well,track,time(s),x,y A,1,0.1,1,1 A,1,30,1,1 A,1,90.2,1,1 B,1,1:30,1,1");
    return Stream.of(
        arguments(Dialects.TRACKMATE, "edges.csv", Dialects.EDGES, ""),
        arguments(Dialects.MASTODON, "links.csv", Dialects.MASTODON_LINKS, ""),
        arguments(Dialects.NAPARI, "graph.txt", "{3: [1, 2], 4: [1]}", ""),
        arguments(Dialects.IMARIS, "other", "", ""),
        arguments(Dialects.BTRACK, "other", "", ""),
        arguments(Dialects.ILASTIK, "other", "", ""),
        arguments(Dialects.CELLPROFILER, "other", "", ""),
        arguments(ProgramTablesTest.ICY, "other", "", ""),
        arguments(ProgramTablesTest.QUPATH, "other", "", "Image,ROI"),
        arguments(ICY_XML, "other", "", ""),
        arguments(ORGANOID, "other", "", ""),
        arguments(
            table(
                "my_track,id,ch,frame,x,y 1,1,a,0,1,1 1,1,b,0,9,1 1,2,a,1,2,1 1,1,b,1,8,1"
                    + " 2,1,a,1,5,5"),
            "other",
            "",
            ""),
        arguments(timed, "other", "", "1"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void tablesAndTheirCompanions(String spots, String otherName, String other, String split) {
    assertSurvives(
        () -> {
          byte[] links = other.getBytes(UTF_8);
          byte[] table = spots.getBytes(UTF_8);
          boolean inLinks = !other.isEmpty() && random.nextBoolean();
          Path beside = saveAs(otherName, inLinks ? mutated(links) : links);
          Path own = saveAs("spots.csv", inLinks ? table : mutated(table));
          return inLinks && random.nextBoolean() ? beside : own;
        },
        new ReadOptions(null, "", "", split));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cells.xls", "small.xls", "positions.xls"})
  void binaryWorkbooks(String name) {
    byte[] whole = WorkbookTest.saved(name);
    assertSurvives(
        () -> {
          byte[] bytes = whole.clone();
          for (int left = random.nextInt(12); left >= 0; left--) {
            int value = random.nextBoolean() ? random.nextInt() : random.nextInt(5) - 2;
            bytes[random.nextInt(left == 3 ? 80 : bytes.length)] = (byte) value;
          }
          return save(bytes);
        },
        ReadOptions.DEFAULTS);
  }

  /** The damage is within the archive, where its checksums do not catch it. */
  @ParameterizedTest
  @ValueSource(strings = {"cells.xlsx", "cells.ods"})
  void zippedWorkbooks(String name) throws IOException {
    Map<String, byte[]> parts = new TreeMap<>();
    try (var in = new ZipInputStream(new ByteArrayInputStream(WorkbookTest.saved(name)))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (entry.getName().matches("content.xml|xl/.*(sheet\\d|book|Strings).*")) {
          parts.put(entry.getName(), in.readAllBytes());
        }
      }
    }
    List<String> names = List.copyOf(parts.keySet());
    assertSurvives(
        () -> {
          Map<String, byte[]> changed = new TreeMap<>(parts);
          changed.compute(names.get(random.nextInt(names.size())), (key, part) -> mutated(part));
          return save(zip(changed));
        },
        ReadOptions.DEFAULTS);
  }
}
