package medusa.io.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.io.Trackers;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class ArchiveTest extends Trackers {
  /** Where the directory at an archive's end states an entry's sum and its unpacked size. */
  private static final int SUM = 16;

  private static final int SIZE = 24;

  /** The archive with this number in that field of every entry. */
  private static byte[] stating(byte[] zip, int field, long number) {
    String text = new String(zip, StandardCharsets.ISO_8859_1);
    ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = text.indexOf("PK\1\2"); at >= 0; at = text.indexOf("PK\1\2", at + 1)) {
      bytes.putInt(at + field, (int) number);
    }
    return zip;
  }

  @Test
  void refusesByTheStatedSizesBeforeUnpacking() {
    byte[] one = stating(zip(files("a.xml", TRACKMATE)), SIZE, 500_000_001);
    assertRefused(() -> load(one), "limit of 500,000,000 bytes");
    byte[] together = stating(zip(nuclei()), SIZE, 200_000_000);
    assertRefused(() -> load(together), "limit of 500,000,000 bytes");
    assertEquals(2_000_000_000, Archive.limit(10_000_000));
    assertEquals(Archive.MOST_BYTES, Archive.limit(Long.MAX_VALUE));
  }

  @Test
  void holdsEntriesToTheirStatedSizeAndSum() {
    for (int size : new int[] {10, 100_000}) {
      assertRefused(() -> load(stating(zip(files("a", TRACKMATE)), SIZE, size)), "stated size");
    }
    assertRefused(() -> load(stating(zip(mastodon(4)), SUM, 7)), "model.raw", "checksum");
  }

  @Test
  void refusesTooManyEntries() {
    Map<String, byte[]> files = new HashMap<>();
    for (int i = 0; i <= Archive.MOST_ENTRIES; i++) {
      files.put(Integer.toString(i), new byte[0]);
    }
    assertRefused(() -> load(zip(files)), "limit of 100,000 files");
  }

  @Test
  void stopsEarlyInWhatUnpacksToFiller() {
    for (String start : List.of("<TrackMate><Log>", "MTrackJ 1.5.1 Data File\n", "x,y\n")) {
      assertRefused(() -> load(padded(start, 50)), "longer than the limit");
    }
  }

  @Test
  void boundsWhatGzipUnpacks() throws IOException {
    ReadLog log = new ReadLog("a.gz", "line");
    try (var in =
        BoundedGzipStream.open(new ByteArrayInputStream(padded("x", 500)), 0, log, Progress.NONE)) {
      assertRefused(() -> in.transferTo(OutputStream.nullOutputStream()), "limit of 500,000,000");
    }
  }

  /** A gzip file of this text and so many million spaces. */
  private static byte[] padded(String start, int millions) {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.writeBytes(gzip(start.getBytes(UTF_8)));
    byte[] filler = gzip(" ".repeat(1_000_000).getBytes(UTF_8));
    for (int i = 0; i < millions; i++) {
      members.writeBytes(filler);
    }
    return members.toByteArray();
  }

  @Test
  void unpacksOnlyOnce() {
    byte[] xml = TRACKMATE.getBytes(UTF_8);
    assertRefused(() -> load(gzip(gzip(xml))), "archive within an archive");
    assertRefused(() -> load(zip(Map.of("a", zip(Map.of("b", xml))))), "within an archive");
    assertRefused(() -> load(zip(files("a.txt", "", "b.txt", ""))), "\"a.txt\", \"b.txt\"");
  }

  @Test
  void writesNoFileByANameInTheArchive() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    assertEquals(5, spots(load(zip(under("a/../.." + outside + "/", challenge())))).size());
    assertEquals(0, outside.toFile().list().length);
  }

  @Test
  void readsArchivesOfWindowsAndMacOs() {
    Map<String, byte[]> files = under("embryo\\", nuclei());
    files.putAll(files("__MACOSX/embryo/nuclei/._t001-nuclei", "\0", "embryo/.DS_Store", "\0"));
    assertEquals(spots(load(zip(nuclei()))), spots(load(zip(files))));
  }
}
