package medusa.io.table;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import medusa.io.Tables;
import medusa.io.TrackFiles;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a table was saved, it reads like a clean one, or is refused with the reason. */
class SavedTextTest extends Tables {
  private static final String CLEAN =
      table("track,frame,x,y,z,type 1,0,1.5,-2,3.25,Müller 1,1,2.5,4,0,Müller 20,1,7,8,9,blue");
  private static final List<Track> TRACKS =
      List.of(
          new Track(
              "1",
              "",
              List.of(new Spot(0, 1.5, -2, 3.25, "Müller"), new Spot(1, 2.5, 4, 0, "Müller"))),
          new Track("20", "", List.of(new Spot(1, 7, 8, 9, "blue"))));

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        CLEAN + "\u001a",
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\r\n"),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("\n", "\n\n,,,,,\n \n"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", ",\u00a0"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "|"),
        "The x and y of cells\n" + CLEAN.replace(",", "   ").replace("\n", " \n "),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
        CLEAN.replaceAll("(?m)^(\\d+),(\\d+)", "$1.0,$2.000"),
        CLEAN.replace("\n20,", "\n2.000000000000000000e+01,"),
        CLEAN.replaceAll("(?m)^", ","),
        CLEAN.replace("blue", "\"\"blue\"\"").replaceAll(".+", "\"$0\""),
        CLEAN.replace("type\n", "type\n-,-,-,-,-,\n"),
        "sep=;\n" + CLEAN.replace(',', ';'),
        "\nEmbryo \"3: x, y, z\n==========\nx, y, z\n" + CLEAN,
        "# " + CLEAN + "# the end\n",
        CLEAN.replace("type\n", "type\nTrack ID,Frame,X,Y,Z,Type\n,,(µm),(µm),(µm),\n"),
        CLEAN.replace("track,frame,x,y,z,type", "TRACK_ID,Time Point,X (µm),y [um],pos_z_um,Class"),
        CLEAN.replace("track,frame,x,y,z", "Track n°,t,Position X,Centroid.Y,z_coord"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsLikeACleanTable(String text) {
    Imported imported = load(text);
    assertEquals(TRACKS, imported.tracks().list());
    assertEquals(List.of(), imported.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutItsMark(String charset) {
    // Long enough for characters and line ends to straddle the buffers.
    String text = CLEAN.replace("\n", "\r\n") + "# ü😀\r\n".repeat(70_000);
    for (String mark : List.of("", "\uFEFF")) {
      Imported imported = load((mark + text).getBytes(Charset.forName(charset)));
      assertEquals(TRACKS, imported.tracks().list());
      assertEquals(List.of(), imported.warnings());
      assertRefused(
          () -> load((mark + text + "5,0,a,0,0,\n").getBytes(Charset.forName(charset))),
          "line 70005:");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Müller", "windows-1252, épithélium mésenchyme", "windows-1252, célula señal",
    "windows-1252, røde blå", "windows-1250, nabłonek mięśnie", "windows-1250, červená žlutá",
    "windows-1250, zöld sűrű", "windows-1251, эпителий мезенхима", "windows-1251, нерв",
    "windows-1253, επιθήλιο νεύρο", "windows-1254, kırmızı yeşil", "windows-1257, žalia mėlyna",
    "x-MacRoman, épithélium Größe", "IBM850, grün Größe", "GBK, 内胚层 外胚层",
    "windows-31j, 神経細胞 ニューロン", "x-windows-949, 상피 중간엽", "x-windows-950, 上皮 間充質"
  })
  void guessesTheCodePageAndSaysSo(String codePage, String type) {
    String text = "x,y,type\n" + "1,2,plain\n".repeat(10_000) + "3,4," + type + "\n";
    Imported imported = load(text.getBytes(Charset.forName(codePage)));
    assertEquals(Set.of("plain", type), Set.copyOf(imported.tracks().types()));
    assertSays(imported.warnings(), "no UTF-8", type.split(" ")[0]);
  }

  @Test
  void aStrayByteLeavesTheRestUnicode() {
    byte[] bytes = "x (?m),y,type\n1,2,上皮\n3,4,é\n".getBytes(UTF_8);
    bytes[3] = (byte) 0xb5;
    Imported imported = load(bytes);
    assertEquals(List.of("é", "上皮"), imported.tracks().types());
    assertEquals("µm", imported.tracks().unit());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1;0;0,5; 1.000;1;0,5;1 1.001;1;0,5;1   | 1:0 1000<1:1 1001<1:1
          1;0;0.5; 1,000;1;0.5;1 1,001;1;0.5;1   | 1:0 1000<1:1 1001<1:1
          1;0;5; 1’000;1;5;1                     | 1:0 1000<1:1
          1;0;5; 1.000;1;5;1                     | 1:0 1000<1:1
          1.000;0;0.5; 2.000;1;0.5;1.000         | 1:0 2<1:1
          1,000;0;0,5; 2,000;1;0,5;1,000         | 1:0 2<1:1
          1.000;0;5; 2.000;1;5;1.000             | 1:0 2<1:1
          1;0;0.5; 1.000;1;0.5; 1.001;1;0.5;     | 1:0,1 1.001:1
          """)
  void theOtherNumbersTellWhetherAnIdCountsThousands(String rows, String lineage) {
    String text = table("track;frame;x;parent " + rows).replaceAll("(?m)^(?=t)", "y;");
    assertEquals(lineage, lineage(load(text.replaceAll("(?m)^(?=\\d)", "0;"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x,y,frame 1,2,0 1,two,0       | line 3: the column "y" holds "two", which is no finite
          x,y NaN,NaN 1,2               | line 2: the column "x" holds "NaN"
          x,y a,b 1,2                   | line 2: the column "x" holds "a"
          x,y 1,2 #N/A,#N/A             | line 3: the column "x" holds "#N/A"
          x,y 1,-Infinity               | line 2: the column "y" holds "-Infinity"
          x,y 1,1e999                   | line 2: the column "y" holds "1e999"
          x,y 1f,2                      | line 2: the column "x" holds "1f"
          x,y 0x10,2                    | line 2: the column "x" holds "0x10"
          x,y,z 1,2,                    | line 2: the column "z" is empty
          x,y,frame 1,2,0.5             | line 2: the column "frame" holds "0.5", but a frame is
          x,y,frame 1,2,3000000000      | line 2: the column "frame" holds "3000000000", but
          track,frame,x,z 1,2,3,4       | line 1: the column y is missing
          Title track;frame;y 1;2;3     | line 2: the column x is missing
          1,0,2.5,3.5 2,1,2.5,3.5       | line 1: the table has no header
          x,y,X 1,2,3                   | line 1: columns 1 ("x") and 3 ("X") claim the same role
          x,y,z 1,2,3 1,2 1,2,3         | line 3: the row has 2 cells, but the header has 3
          x,y 1,5,2,5                   | line 2: the row has 4 cells, but the header has 2
          x,y,type 1,2,"red 3,4,blue    | line 2: a quotation mark opens a cell
          x,y,type 1,2,"a b" 3,?,c      | line 4: the column "y"
          x;y 1,5;2 1.234;2             | line 3: numbers have both commas
          x;y 1.234,5;2 1.234;2         | line 3: numbers have both commas
          x;y 1,234.5;2 1,234;2         | line 3: numbers have both commas
          track,frame,x,y               | the table has a header but no rows
          ``                            | the file is empty
          """)
  void refusesWithFileLineAndCause(String rows, String message) {
    assertRefused(() -> load(table(rows)), "cells.csv", message);
  }

  @Test
  void refusesWhatIsNoText() {
    byte[] junk = new byte[5000];
    Random random = new Random(3);
    for (int i = 0; i < 50; i++) {
      random.nextBytes(junk);
      assertRefused(() -> load(junk), "binary data");
    }
    assertRefused(() -> load(new byte[0]), "empty");
    assertRefused(() -> load(new byte[4096]), "binary data");
    assertRefused(() -> load("PK\3\4..."), "archive is cut off");
    assertRefused(() -> TrackFiles.read(folder), "is a folder");
    assertRefused(() -> TrackFiles.read(folder.resolve("absent")), "absent", "no such file");
  }

  @Test
  void noticesACutAnywhereInTheLastRow() {
    String whole = CLEAN + "20,2,7,8,9,blue";
    for (int length = CLEAN.length() + 1; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      assertRefused(() -> load(cut), "line 5", "cut off");
    }
    assertSays(load("x,y\n1,2.").warnings(), "no line end", "\"2.\"");
    byte[] wide = CLEAN.getBytes(UTF_16LE);
    assertRefused(() -> load(Arrays.copyOf(wide, wide.length - 1)), "cut off");
  }

  @Test
  void warnsOfDoubtfulRowsAndCommas() {
    Imported imported = load(table("track,frame,x,y,parent 1,0,0,0 2,1,0,0,1"));
    assertEquals("1:0 2<1:1", lineage(imported));
    assertSays(imported.warnings(), "last cells are missing", "line 2");
    assertSays(load(table("x;y 1,234;5")).warnings(), "decimal comma", "\"1,234\"");
    assertEquals(List.of(), load(table("x;y 1,234;0,125")).warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,234.5", "1.234,5", "1\u00a0234,5", "1'234.5"})
  void readsThousandsThatCannotBeDecimals(String number) {
    Imported imported = load("x;y\n" + number + ";1 000 000\n");
    assertEquals(new Spot(0, 1234.5, 1e6, 0, ""), imported.tracks().list().get(0).first());
    assertEquals(List.of(), imported.warnings());
  }

  @Test
  void aTotalIsNoSpot() {
    Imported imported = load(CLEAN + "Total,2,11,10,12.25,\n");
    assertEquals(TRACKS, imported.tracks().list());
    assertSays(imported.warnings(), "1 summary row", "line 5");
  }

  @Test
  void refusesInputPastTheLimits() throws IOException {
    assertRefused(() -> load("x,y\n" + "1".repeat(1_000_001)), "line 2", "1,000,000 characters");
    Path file = folder.resolve("large.csv");
    try (OutputStream out = Files.newOutputStream(file)) {
      // The bad first row shows that no row is parsed.
      out.write("x,y\n?,?\n".getBytes(UTF_8));
      byte[] rows = "1,2\n".repeat(100_000).getBytes(UTF_8);
      for (int i = 0; i < 201; i++) {
        out.write(rows);
      }
    }
    assertRefused(() -> TrackFiles.read(file), "20,000,000");
  }

  @Test
  void stopsMidwayWhenCanceled() {
    Path file = save(("x,y\n" + "1,2\n".repeat(200_000) + "?,?\n").getBytes(UTF_8));
    Progress untilHalf =
        new Progress() {
          private double done;

          @Override
          public void report(String stage, double fraction) {
            done = fraction;
          }

          @Override
          public boolean isCanceled() {
            return done > 0.5;
          }
        };
    assertThrows(
        CancellationException.class, () -> TrackFiles.load(file, ReadOptions.DEFAULTS, untilHalf));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "track,frame,x,y,type,parent 0,0,1,1,a,-1 0,1,1,1,a,-1 1,1,1,1,b,0 1,2,1,2,b,0 2,2,1,2,b,1",
        "id,t,x,y,parent 0,0,1,1, 1,1,1,1,0 2,2,1,1,1 3,2,1,2,1",
        "track,id,t,x,y,parent 1,0,0,1,1, 1,1,1,1,1,0 2,2,2,1,1,1 3,3,2,1,2,1",
        "cell,time,x,y,z EMS,1,1,1,1 E,2,1,1,1 MS,2,2,2,2 MSa,3,1,1,1",
        ",Label,X,Y,Slice,Frame 1,a,1,1,1,1 2,a,1,1,2,2 3,Mean,1,1,1,1"
      })
  void mutationsEndInTracksOrAClearError(String rows) {
    Random random = new Random(4);
    byte[] alphabet = "0123-,,,\n\n\"'. ;#aEü\0".getBytes(UTF_8);
    int read = 0;
    for (int round = 0; round < 600; round++) {
      byte[] bytes = table(rows).getBytes(UTF_8);
      for (int left = random.nextInt(3); left >= 0; left--) {
        int at = random.nextInt(bytes.length);
        boolean digit = Character.isDigit(bytes[at]);
        bytes[at] = alphabet[random.nextInt(digit ? 6 : alphabet.length)];
      }
      int length = round % 5 == 0 ? random.nextInt(bytes.length) : bytes.length;
      try {
        read += load(Arrays.copyOf(bytes, length)).tracks().list().isEmpty() ? 0 : 1;
      } catch (BadInputException e) {
        assertSays(List.of(e.getMessage()), "cells.csv");
      }
    }
    assertTrue(read > 20 && read < 580, "read " + read);
  }
}
