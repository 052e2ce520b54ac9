package medusa.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import medusa.cli.Run;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.work.Progress;

/** The base of the tests of simulators' formats: a small made-up run of each. */
public abstract class Simulators extends Trackers {
  public static final String PIFF =
      """
      0 Light 0 4 0 4 0 0
      2 Dark 5 9 0 4 0 0
      3 Dark 0 4 5 9 0 0
      4 Light 5 9 5 9 0 0
      """;

  public static final String DML =
      """
      <CompuCell3DLatticeData Version="1.0">
        <Lattice Type="Square"/>
        <CellType TypeId="0" TypeName="Medium"/>
        <CellType TypeId="1" TypeName="Light"/>
        <CellType TypeId="2" TypeName="Dark"/>
      </CompuCell3DLatticeData>
      """;

  /** Each cell is its id, x, y, z, volume, type, and a last variable of the given name. */
  public static Map<String, byte[]> snapshot(
      String name, double time, String variable, double[]... cells) {
    Map<String, byte[]> files =
        files(
            name + ".xml",
            """
            <?xml version="1.0"?>
            <MultiCellDS version="2"><metadata><current_time units="min">%s</current_time></metadata>
            <simplified_data source="BioFVM"><filename>unused.mat</filename></simplified_data>
            <simplified_data source="PhysiCell">
            <cell_types><type ID="0" type="0">soft</type><type ID="1" type="4">stiff</type></cell_types>
            <labels><label index="0" size="1">ID</label><label index="1" size="3">position</label>
            <label index="4" size="1">total_volume</label><label index="5" size="1">cell_type</label>
            <label index="6" size="1">%s</label></labels>
            <filename>%s_cells.mat</filename></simplified_data></MultiCellDS>
            """
                .formatted(time, variable, name));
    ByteBuffer matrix = ByteBuffer.allocate(25 + 56 * cells.length).order(ByteOrder.LITTLE_ENDIAN);
    matrix
        .putInt(0)
        .putInt(7)
        .putInt(cells.length)
        .putInt(0)
        .putInt(5)
        .put("cells".getBytes(UTF_8));
    Stream.of(cells).flatMapToDouble(DoubleStream::of).forEach(matrix::putDouble);
    files.put(name + "_cells.mat", matrix.array());
    return files;
  }

  /** Cell 7 comes in the second of three frames, and has the last variable 3. */
  public static Map<String, byte[]> physiCell(String variable) {
    double volume = 4 * Math.PI / 3 * 512;
    double[] soft = {3, 1, 2, 0, volume, 0, 100};
    double[] stiff = {5, 20, 2, 0, volume, 4, 5};
    double[] late = {7, 1, 15, 0, volume, 0, 3};
    Map<String, byte[]> files = snapshot("output00000000", 0, variable, soft, stiff);
    files.putAll(snapshot("output00000001", 30, variable, late, stiff, soft));
    files.putAll(snapshot("output00000002", 60, variable, soft, late, stiff));
    files.putAll(snapshot("initial", 0, variable, soft, stiff));
    files.putAll(snapshot("final", 60.01, variable, soft, late, stiff));
    return files;
  }

  /**
   * A lattice of 4 x 2 sites: cell 0 of type 1, cell 9 of type 2, and medium in the last column.
   */
  public static byte[] vtk(boolean binary) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(
        ("# vtk DataFile Version 4.2\nvtk output\n"
                + (binary ? "BINARY" : "ASCII")
                + "\n"
                + "DATASET STRUCTURED_POINTS\n"
                + "DIMENSIONS 4 2 1\n"
                + "SPACING 1 1 1\n"
                + "ORIGIN 0 0 0\n"
                + "POINT_DATA 8\n"
                + "FIELD FieldData 3\n")
            .getBytes(UTF_8));
    String[] heads = {"CellType 1 8 char", "Oxygen 1 8 int", "CellId 1 8 long"};
    int[][] rows = {{1, 1, 2, 0}, {10, 10, 10, 10}, {0, 0, 9, 0}};
    int[] widths = {1, 4, 8};
    for (int array = 0; array < heads.length; array++) {
      out.writeBytes((heads[array] + "\n").getBytes(UTF_8));
      for (int site = 0; site < 8; site++) {
        int value = rows[array][site % 4];
        if (binary) {
          out.write(
              ByteBuffer.allocate(8).putLong(value).array(), 8 - widths[array], widths[array]);
        } else {
          out.writeBytes((value + " ").getBytes(UTF_8));
        }
      }
      out.write('\n');
    }
    return out.toByteArray();
  }

  public static Map<String, byte[]> latticeData() {
    Map<String, byte[]> files = files("LatticeData/StepLDF.dml", DML);
    files.put("LatticeData/Step_000.vtk", vtk(false));
    files.put("LatticeData/Step_100.vtk", vtk(true));
    return files;
  }

  /** Three cells in 2D, of which the first goes, and then one comes. */
  public static Map<String, byte[]> chaste() {
    return files(
        "results.viznodes", "0\t0 0 1 0 2 0 \n0.5\t1 0.1 2 0.1 \n1\t1 0.2 2 0.2 2.3 0.2 \n",
        "results.vizcelltypes", "0\t0 5 0 \n0.5\t5 0 \n1\t5 0 0 \n");
  }

  /** A square of area 4, and a triangle of area 3 whose centroid is at 3, 1. */
  public static Map<String, byte[]> vertexModel() {
    return files(
        "results.viznodes", "0\t0 0 2 0 2 2 0 2 5 1 1 0 \n",
        "results.vizelements", "0\t5 0 5 1 2 3 3 1 4 2 \n",
        "results.vizcelltypes", "0\t2 5 \n");
  }

  public static Map<String, byte[]> pottsModel() {
    return files(
        "results.viznodes", "0\t0 0 1 0 2 0 0 1 1 1 2 1 \n",
        "results.vizelements", "0\t3 0 1 3 2 2 5 \n",
        "results.vizcelltypes", "0\t2 5 \n",
        "loggedcell.dat", "0\t 7 0 0.333333 0.333333 8 1 2 0.5\n");
  }

  public static Map<String, byte[]> steps() {
    return files(
        "cells_0.dat", "ID,type,x COM,y COM\n1,a,0,0\n2,b,9,0\n",
        "cells_50.dat", "ID,type,x COM,y COM\n2,b,9,1\n1,a,0,1\n",
        "cells_100.dat", "type,ID,y COM,x COM\na,1,2,0\nb,2,2,9\n");
  }

  public Imported open(Map<String, byte[]> files) throws IOException {
    return open(unpacked(files));
  }

  public Imported open(Map<String, byte[]> files, ReadOptions options) throws IOException {
    return TrackFiles.load(unpacked(files), options, Progress.NONE);
  }

  public static Map<String, byte[]> with(Map<String, byte[]> files, String... namesAndTexts) {
    files.putAll(files(namesAndTexts));
    return files;
  }

  /** What a command prints, which saves its results in the folder "results". */
  public String run(String command, Path input, Object... options) {
    List<Object> words =
        new ArrayList<>(List.of(command, "--input", input, "--output", folder.resolve("results")));
    words.addAll(List.of(options));
    Run run = Run.of(words.toArray()).assertSucceeded();
    return run.out() + run.err();
  }

  /** A column of a table in the folder "results". */
  public List<String> column(String table, String name) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(folder.resolve("results").resolve(table)).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    return rows.stream().skip(1).map(row -> row.get(rows.get(0).indexOf(name))).toList();
  }
}
