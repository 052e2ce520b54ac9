package medusa.io.writing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import medusa.io.Tables;
import medusa.io.TrackFiles;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.files.StagedFiles;
import org.junit.jupiter.api.Test;

class CsvWriterTest extends Tables {
  private static final List<String> AWKWARD =
      List.of(
          "0", "-1", "1", "1.0", "1,0", "01", "1e+02", "100", "-2.5", "=1+1", "'=1+1", "''=1+1",
          "+x", "-x", "@x", "'", "'a", "a,\"b\"", "\"", "a;b", "NA", "'NA", "None", "#1", "x", "y",
          "Mean", "µ→😀", "1_2", "ABa");

  private String written(Consumer<CsvWriter> row) throws IOException {
    Path file = folder.resolve("table.csv");
    try (StagedFiles files = new StagedFiles()) {
      try (CsvWriter csv = CsvWriter.create(files, file, "a", "b")) {
        row.accept(csv);
        csv.endRow();
      }
      files.commit();
    }
    return Files.readString(file);
  }

  @Test
  void numbersKnowNoLocale() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals(
          "a,b\n-1234567,-1234.5,inf,-inf,0.667,2,0\n",
          written(
              csv ->
                  csv.number(-1234567)
                      .number(-1234.5)
                      .number(Double.POSITIVE_INFINITY)
                      .fixed(Double.NEGATIVE_INFINITY, 3)
                      .fixed(2.0 / 3, 3)
                      .fixed(1.9999, 3)
                      .fixed(-1e-9, 3)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void textIsNoFormulaButNegativeNumbersStay() throws IOException {
    assertEquals(
        "a,b\n'=1+1,'@a,'-1+2,-1,\"a,\"\"b\"\"\",\"a;=1\",\n",
        written(
            csv -> List.of("=1+1", "@a", "-1+2", "-1", "a,\"b\"", "a;=1", "").forEach(csv::text)));
  }

  @Test
  void writesTheColumnsOfImport() throws IOException {
    Track mother = new Track("1", "", List.of(new Spot(0, -1.5, 2, 0, "red")));
    Track daughter = new Track("2", "1", List.of(new Spot(3, 0.1, 1e6, -0.0, "")));
    TrackFiles.write(Tracks.of(List.of(daughter, mother)), folder.resolve("t.csv"));
    assertEquals(
        table("track,frame,x,y,z,type,parent 1,0,-1.5,2,0,red, 2,3,0.1,1000000,0,,1"),
        Files.readString(folder.resolve("t.csv")));
  }

  @Test
  void anyTracksReadBackTheSame() {
    Random random = new Random(2);

    for (int round = 0; round < 300; round++) {
      Path file = folder.resolve(round + ".csv");
      Tracks tracks = randomTracks(random);
      TrackFiles.write(tracks, file);
      assertEquals(tracks.list(), TrackFiles.read(file).list());
    }
  }

  private static Tracks randomTracks(Random random) {
    List<String> types = new ArrayList<>(AWKWARD);
    types.addAll(List.of("two\nlines", "two words", "a\tb"));
    double typed = Math.pow(random.nextDouble(), 3);
    int longest = 1 + random.nextInt(4);
    List<Track> tracks = new ArrayList<>();
    for (String name : AWKWARD) {
      Track mother =
          tracks.isEmpty() || random.nextBoolean()
              ? null
              : tracks.get(random.nextInt(tracks.size()));
      int frame = mother == null ? random.nextInt(9) - 4 : mother.last().frame();
      List<Spot> spots = new ArrayList<>();
      for (int left = random.nextInt(longest); left >= 0; left--) {
        frame += 1 + random.nextInt(2);
        String type = random.nextDouble() < typed ? types.get(random.nextInt(types.size())) : "";
        double x = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
        spots.add(new Spot(frame, x, random.nextInt(3) - 1, random.nextFloat(), type));
      }
      tracks.add(new Track(name, mother == null ? "" : mother.name(), spots));
    }
    return Tracks.of(tracks);
  }
}
