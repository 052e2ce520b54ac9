package medusa.results.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ij.IJ;
import ij.ImagePlus;
import ij.io.Opener;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import medusa.cli.Commands;
import medusa.cli.Run;
import medusa.cli.Stacks;
import org.junit.jupiter.api.Test;

/** The label image, as ImageJ opens it, and the meshes. */
class CellFilesTest extends Commands {
  private Run voronoi(String table, String options) throws IOException {
    return run("voronoi", write("in.csv", table.replace(' ', '\n') + "\n"), "out", options);
  }

  private ImagePlus labels() {
    return new Opener().openImage(folder.resolve("out/cells.tif").toString());
  }

  private static int label(ImagePlus image, int x, int y, int slice, int frame) {
    int plane = image.getStackIndex(1, slice + 1, frame + 1);
    return (int) image.getStack().getProcessor(plane).getf(x, y);
  }

  /** Of 80 x 40 x 5 voxels of 0.5 x 0.25 x 2 µm, whose first is at -50,-5,-2, and 3 frames. */
  private Path calibrated(ImagePlus image) {
    Calibration scale = image.getCalibration();
    scale.pixelWidth = 0.5;
    scale.pixelHeight = 0.25;
    scale.pixelDepth = 2;
    scale.xOrigin = 100;
    scale.yOrigin = 20;
    scale.zOrigin = 1;
    scale.frameInterval = 2.5;
    scale.setUnit("µm");
    scale.setTimeUnit("min");
    return Stacks.save(image, folder.resolve("source.tif"));
  }

  private static void assertCalibrated(ImagePlus image) {
    assertArrayEquals(new int[] {80, 40, 1, 5, 3}, image.getDimensions());
    Calibration c = image.getCalibration();
    assertEquals(List.of(0.5, 0.25, 2.0), List.of(c.pixelWidth, c.pixelHeight, c.pixelDepth));
    assertEquals(List.of(100.0, 20.0, 1.0), List.of(c.xOrigin, c.yOrigin, c.zOrigin));
    assertEquals("µm 2.5 min", c.getUnit() + " " + c.frameInterval + " " + c.getTimeUnit());
  }

  @Test
  void aLabelImageKeepsItsGridAndItsLabels() {
    ImagePlus source = Stacks.blank(3, 5, 1);
    for (int frame = 1; frame <= 2; frame++) {
      Stacks.label(source, 5 * frame + 3, 20, 20, 7);
      Stacks.label(source, 5 * frame + 3, 30 + frame, 20, 300);
    }
    run("voronoi", calibrated(source), "out", "--radius 4 --labelstack true").assertSucceeded();
    ImagePlus image = labels();
    assertCalibrated(image);
    int[][] probes = {
      {20, 20, 2, 0, 0}, {12, 20, 2, 1, 7}, {11, 20, 2, 1, 0}, {25, 20, 2, 1, 7},
      {26, 20, 2, 1, 300}, {20, 4, 2, 1, 7}, {20, 3, 2, 1, 0}, {20, 20, 4, 1, 7},
      {21, 20, 4, 1, 0}, {40, 20, 2, 1, 0}, {40, 20, 2, 2, 300}
    };
    for (int[] at : probes) {
      assertEquals(at[4], label(image, at[0], at[1], at[2], at[3]));
    }
  }

  @Test
  void aTableGoesOnTheImageThatIsNamed() throws IOException {
    String options = "--radius 1 --labelstack true --image " + calibrated(Stacks.blank(3, 5, 2));
    voronoi("track,frame,x,y,z a,1,-40,0,0 a,3,-30,1,2", options).assertSucceeded();
    assertCalibrated(labels());
    assertEquals(1, label(labels(), 20, 20, 1, 0));
    assertEquals(0, label(labels(), 20, 20, 1, 1));
    assertEquals(1, label(labels(), 40, 24, 2, 2));
    assertHolds(voronoi("x,y,z 900,0,0", options).assertSucceeded().err(), "outside the image");
  }

  @Test
  void nucleiOfARawStackLieInTheirOwnCells() throws IOException {
    ImagePlus source = Stacks.blank(1, 1, 1);
    Stacks.glow(source, 1, 20, 20, 1000);
    Stacks.glow(source, 1, 40, 20, 1000);
    Path file = Stacks.save(source, folder.resolve("raw.tif"));
    run("voronoi", file, "out", "--diameter 2400 --voxel 300,300 --labelstack true")
        .assertSucceeded();
    assertEquals(300, labels().getCalibration().pixelWidth, 1e-9);
    assertEquals(1, label(labels(), 29, 20, 0, 0));
    assertEquals(2, label(labels(), 31, 20, 0, 0));
    assertEquals(2, column("out/tracks.csv", "x").size());
  }

  @Test
  void aTableAloneGetsAGridAndLargeLabelsGet32Bits() throws IOException {
    voronoi("id,x,y 70000,-10,3 16777216,-8.5,3", "--radius 1 --labelstack true").assertSucceeded();
    ImagePlus image = labels();
    assertEquals(List.of(32, 1), List.of(image.getBitDepth(), image.getStackSize()));
    Calibration scale = image.getCalibration();
    int row = (int) Math.round(scale.getRawY(3));
    assertEquals(70_000, label(image, (int) Math.round(scale.getRawX(-9.3)), row, 0, 0));
    assertEquals(1 << 24, label(image, (int) Math.round(scale.getRawX(-9.2)), row, 0, 0));
    int painted = 0;
    for (float value : (float[]) image.getProcessor().getPixels()) {
      painted += value == 70_000 ? 1 : 0;
    }
    double area = Double.parseDouble(column("out/cells.csv", "volume").get(0));
    assertEquals(area, painted * scale.pixelWidth * scale.pixelHeight, 0.03 * area);
  }

  @Test
  void whatIsTooLargeIsRefusedBeforeAnythingIsWritten() throws IOException {
    StringBuilder table = new StringBuilder("frame,x,y");
    for (int frame = 0; frame <= 10_000; frame++) {
      table.append(" ").append(frame).append(",1,1");
    }
    Path image = Stacks.save(IJ.createImage("wide", 500, 500, 1, 8), folder.resolve("wide.tif"));
    voronoi(table.toString(), "--labelstack true --image " + image).assertRefused("5.0 GB", "4 GB");
    voronoi(table.toString(), "--meshes true").assertRefused("--meshes", "10,000 frames");
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void aMeshFileHoldsEachCellWithItsLabelAndColor() throws IOException {
    voronoi("id,frame,x,y,z,type 2,12,0,0,0,b 1,12,1,0,0,a", "--radius 1 --meshes true")
        .assertSucceeded();
    byte[] bytes = Files.readAllBytes(folder.resolve("out/meshes/frame-0012.ply"));
    String header = new String(bytes, StandardCharsets.ISO_8859_1).split("end_header\n")[0];
    ByteBuffer body = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    body.position(header.length() + "end_header\n".length());
    double[][] vertices = new double[count(header, "vertex")][];
    for (int i = 0; i < vertices.length; i++) {
      double[] place = {body.getDouble(), body.getDouble(), body.getDouble()};
      int color = (body.get() & 255) << 16 | (body.get() & 255) << 8 | body.get() & 255;
      vertices[i] = new double[] {place[0], place[1], place[2], body.getInt()};
      assertEquals(vertices[i][3] == 1 ? 0xE69F00 : 0x56B4E9, color);
    }
    double[] volumes = new double[2];
    for (int face = count(header, "face"); face > 0; face--) {
      assertEquals(3, body.get());
      double[] a = vertices[body.getInt()];
      double[] b = vertices[body.getInt()];
      double[] c = vertices[body.getInt()];
      double shadow = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
      volumes[(int) a[3] - 1] += shadow * (a[2] + b[2] + c[2]) / 3;
    }
    assertFalse(body.hasRemaining());
    assertArrayEquals(new double[] {9 * Math.PI / 8, 9 * Math.PI / 8}, volumes, 0.03);
  }

  private static int count(String header, String element) {
    return Integer.parseInt(header.split("element " + element + " ")[1].split("\n")[0]);
  }
}
