package medusa.io.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import medusa.io.Trackers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class UnreadFormatsTest extends Trackers {
  private static final String HDF5 = "\211HDF\r\n\32\n\0\0";

  static Stream<Arguments> starts() {
    return Stream.of(
        arguments(HDF5, "an HDF5 file, which"),
        arguments("\0".repeat(512) + HDF5, "an HDF5 file"),
        arguments(HDF5 + "objects\0tracks\0", "btrack"),
        arguments(HDF5 + "exported_data\0", "ilastik"),
        arguments(HDF5 + "ImarisDataSet\0", "Imaris"),
        arguments("MATLAB 7.3 MAT-file" + " ".repeat(493) + HDF5, "MATLAB"),
        arguments("SQLite format 3\0", "SQLite"),
        arguments("PAR1\25\4", "Parquet"),
        arguments("\200\4\225\20\0", "pickle"),
        arguments("\200\2}q\0", "pickle"),
        arguments("RDX3\nX\n", "R data"),
        arguments("X\n\0\0\0\3", "R data"),
        arguments("\337e\337e\337e\337e", "GSD"),
        arguments("T\0\0\0CORD", "DCD"),
        arguments("%PDF-1.7\n", "PDF"),
        arguments("<!DOCTYPE html>\n<html>", "web page"),
        arguments("version https://git-lfs.github.com/spec/v1\n", "Git LFS"),
        arguments("[\n {\"x\": 1, \"y\": 2}]", "JSON"),
        arguments("{\"type\": \"FeatureCollection\"}", "GeoJSON"));
  }

  @ParameterizedTest
  @MethodSource("starts")
  void areNamedWhateverTheFileIsCalled(String start, String name) {
    byte[] bytes = start.getBytes(StandardCharsets.ISO_8859_1);
    assertRefused(() -> load(bytes), name, "does not read");
    assertRefused(() -> load(gzip(bytes)), name, "does not read");
  }

  @Test
  void archivesAreNamedByWhatTheyHold() {
    assertRefused(() -> load(zip(files("a.npy", "", "b.npy", ""))), ".npz");
    assertRefused(() -> load(zip(files("word/document.xml", "", "rels", ""))), "Word");
    assertRefused(() -> load(zip(files("a.npy", "", "b.csv", ""))), "Unpack it");
  }

  @Test
  void aTableMayBeginLikeThem() {
    for (String name : List.of("PAR1", "CDF", "BZh1", "RDX2", "MATLAB")) {
      assertEquals(1, spots(load(name + ",x,y\n1,2,3\n")).size());
    }
  }
}
