package medusa.voronoi;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import medusa.delaunay.Lattices;
import medusa.delaunay.PointCloud;
import medusa.space.Lattice;
import org.junit.jupiter.api.Test;

/** Ideal crystals, in which all is a tie, against closed forms. */
class CrystalCellsTest {
  private static final double WHOLE = Double.POSITIVE_INFINITY;
  private static final double HEIGHT = sqrt(0.75);

  private static final Cell CUBE = new Cell(1, 6, 6);
  private static final Cell BCC = new Cell(0.5, 0.75 + 1.5 * sqrt(3), 14);
  private static final Cell FCC = new Cell(0.25, 1.5 * sqrt(2), 12);
  private static final Cell HCP = new Cell(sqrt(0.5), 3 * sqrt(2), 12);
  private static final Cell SQUARE = new Cell(1, 4, 4);
  private static final Cell HEXAGON = new Cell(HEIGHT, 2 * sqrt(3), 6);

  private static final List<Crystal> CRYSTALS =
      List.of(
          new Crystal(CUBE, "100 010 001", 1, "000", 1),
          new Crystal(BCC, "100 010 001", 1, "000 111", 2),
          new Crystal(BCC, "200 020 111", 2, "000", 1),
          new Crystal(FCC, "100 010 001", 1, "000 011 101 110", 2),
          new Crystal(FCC, "011 101 110", 2, "000", 1),
          new Crystal(HCP, "200 120 002", 2, "000 223", 6),
          new Crystal(HCP, "100 020 001", 1, "000 330 313 043", 6),
          new Crystal(SQUARE, "100 010", 1, "000", 1),
          new Crystal(HEXAGON, "200 120", 2, "000", 1),
          new Crystal(HEXAGON, "100 020", 1, "000 110", 2));

  private record Cell(double volume, double surface, int neighbors) {}

  /** The digits of the edges, and of the sites along those, are numerators. */
  private record Crystal(Cell cell, String edges, int perEdge, String sites, int perSite) {
    PointCloud cloud() {
      boolean hexagonal = cell.equals(HCP) || cell.equals(HEXAGON);
      double[] units = hexagonal ? new double[] {1, HEIGHT, sqrt(8 / 3.0)} : new double[] {1, 1, 1};
      double[] vectors = digits(edges);
      Arrays.setAll(vectors, i -> vectors[i] * units[i % 3] / perEdge);
      double[] shares = digits(sites);
      double[] centers = new double[shares.length];
      for (int at = 0; at < centers.length; at += 3) {
        for (int i = 0; i < vectors.length; i++) {
          centers[at + i % 3] += shares[at + i / 3] / perSite * vectors[i];
        }
      }
      return new PointCloud(
          vectors.length / 3, centers, null, Lattice.ofEdges(new double[3], vectors));
    }

    private static double[] digits(String text) {
      return text.replace(" ", "").chars().mapToDouble(digit -> digit - '0').toArray();
    }
  }

  private static PointCloud turned(PointCloud cloud, double unit, double offset) {
    int dimension = cloud.dimension();
    double[] edges = Clouds.turned(dimension, cloud.lattice().edges());
    return new PointCloud(
        dimension,
        Clouds.moved(dimension, Clouds.turned(dimension, cloud.centers()), unit, offset * unit),
        null,
        Lattice.ofEdges(new double[3], Clouds.moved(dimension, edges, unit, 0)));
  }

  /** The first cells are ideal, and the others empty. */
  private static void assertCells(Cell ideal, PointCloud cloud, int count, double unit) {
    CellShapes shapes = Clouds.frame(cloud, WHOLE).shapes();
    double area = Math.pow(unit, cloud.dimension() - 1);
    for (int cell = 0; cell < cloud.size(); cell++) {
      Cell wanted = cell < count ? ideal : new Cell(0, 0, 0);
      assertEquals(wanted.volume(), shapes.volume()[cell] / area / unit, 1e-11);
      assertEquals(wanted.surface(), shapes.surface()[cell] / area, 1e-11);
      assertEquals(wanted.neighbors(), shapes.neighbors()[cell]);
      assertEquals(0, shapes.freeSurface()[cell]);
    }
  }

  @Test
  void primitiveConventionalAndLargerBoxesTurnedAndInAnyUnit() {
    for (Crystal crystal : CRYSTALS) {
      PointCloud cloud = crystal.cloud();
      assertCells(crystal.cell(), cloud, cloud.size(), 1);
      assertCells(crystal.cell(), turned(cloud, 1e-9, 7.3), cloud.size(), 1e-9);
      PointCloud larger = Lattices.supercell(cloud, cloud.size() == 1 ? 3 : 2);
      assertCells(crystal.cell(), turned(larger, 1e9, 7.3), larger.size(), 1e9);
    }
  }

  @Test
  void ofCentersOnOppositeFacesTheFirstGetsTheCell() {
    for (Crystal crystal : CRYSTALS) {
      for (double offset : new double[] {0, 11.7}) {
        PointCloud cloud = turned(crystal.cloud(), 0.3, offset);
        int numbers = cloud.centers().length;
        double[] centers = new double[numbers << cloud.dimension()];
        Arrays.setAll(centers, i -> cloud.centers()[i % numbers]);
        for (int edge = 0; edge < cloud.dimension(); edge++) {
          for (int i = 0; i < centers.length; i++) {
            centers[i] += (i / numbers >> edge & 1) * cloud.lattice().edge(edge)[i % 3];
          }
        }
        PointCloud both = new PointCloud(cloud.dimension(), centers, null, cloud.lattice());
        assertCells(crystal.cell(), both, cloud.size(), 0.3);
      }
    }
  }

  @Test
  void nearTiesLoseNoVolume() {
    Random random = new Random(2);
    for (Crystal crystal : CRYSTALS) {
      for (double noise = 1e-14; noise < 1e-5; noise *= 1000) {
        PointCloud cloud = Lattices.supercell(crystal.cloud(), 2);
        for (int i = 0; i < cloud.centers().length; i++) {
          cloud.centers()[i] += i % 3 < cloud.dimension() ? noise * random.nextGaussian() : 0;
        }
        double[] volumes = Clouds.frame(cloud, WHOLE).shapes().volume();
        assertEquals(1, Arrays.stream(volumes).sum() / cloud.lattice().measure(), 1e-8);
      }
    }
  }

  @Test
  void aBallLosesACapToEachOfItsCopies() {
    for (int rank = 1; rank <= 3; rank++) {
      PointCloud one = new PointCloud(3, new double[] {5, 6, 7}, null, Lattices.cube(rank, 1));
      CellShapes shapes = Clouds.frame(one, 0.6).shapes();
      double cap = PI * 0.1 * 0.1 * (0.6 - 0.1 / 3);
      assertEquals(4 * PI / 3 * 0.216 - 2 * rank * cap, shapes.volume()[0], 1e-13);
      assertEquals(2 * rank, shapes.neighbors()[0]);
      assertEquals(rank, shapes.contacts().cardinality());
      assertEquals(0, Clouds.frame(one, 0.4).shapes().neighbors()[0]);
    }
  }

  @Test
  void underAHugeRadiusTheCellsOfSlabsAreColumnsAndOfChannelsDisks() {
    for (double radius : new double[] {1e5, 1e9}) {
      PointCloud slab = new PointCloud(3, new double[3], null, Lattices.cube(2, 1));
      assertEquals(2, Clouds.frame(slab, radius).shapes().volume()[0] / radius, 1e-8);
      assertEquals(2, Clouds.frame(slab, radius).shapes().freeSurface()[0], 1e-6);
      CellShapes channel = Clouds.frame(slab.in(Lattices.cube(1, 1)), radius).shapes();
      assertEquals(PI, channel.volume()[0] / radius / radius, 1e-6);
    }
  }

  @Test
  void needlesAndPlatesAreBoxesToo() {
    for (double[] sides : new double[][] {{1, 1, 1e6}, {1e6, 1, 1e6}, {1e-3, 1, 1e3}}) {
      Lattice lattice =
          Lattice.ofEdges(
              new double[3], new double[] {sides[0], 0, 0, 0, sides[1], 0, 0, 0, sides[2]});
      for (int size : new int[] {1, 2, 20}) {
        double[] centers = Clouds.random(3, size, size);
        Arrays.setAll(centers, i -> centers[i] * sides[i % 3]);
        CellShapes shapes = Clouds.frame(new PointCloud(3, centers, null, lattice), WHOLE).shapes();
        assertEquals(1, Arrays.stream(shapes.volume()).sum() / lattice.measure(), 1e-8);
        assertArrayEquals(new double[size], shapes.freeSurface());
      }
    }
  }

  @Test
  void weightsMoveTheFacesBetweenTwoSitesUntilOneIsHidden() {
    double[] centers = {0, 0, 0, 0.5, 0, 0};
    Lattice cube = Lattices.cube(3, 1);
    PointCloud both = new PointCloud(3, centers, new double[] {0.4, 0.3}, cube);
    assertArrayEquals(
        new double[] {0.64, 0.36}, Clouds.frame(both, WHOLE).shapes().volume(), 1e-14);
    for (double large : new double[] {0.5, 0.6, 30}) {
      PointCloud one = new PointCloud(3, centers, new double[] {large, 0}, cube);
      assertCells(CUBE, one, 1, 1);
    }
  }
}
