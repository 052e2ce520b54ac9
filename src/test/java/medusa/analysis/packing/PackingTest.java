package medusa.analysis.packing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.analysis.Finding;
import medusa.analysis.FindingChecks;
import medusa.analysis.FindingKind;
import medusa.analysis.packing.Packing.Settings;
import medusa.analysis.packing.SubsetGraph.Life;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
  private static final double DENSEST = Math.PI / Math.sqrt(18);

  private static Packing analyze(PointCloud cloud, double diameter) {
    return Packing.of(cloud, new Settings(diameter, 0.005, 4), 2, Progress.NONE);
  }

  private static double diameter(PointCloud cloud) {
    return DiameterEstimate.estimate(List.of(cloud), 1, Progress.NONE).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"ABC, 0, 2", "AB, 1, 1"})
  void exactCrystalsHaveTheThesisPairs(String stacking, double face, double edge) {
    PointCloud cloud = Stackings.exactBlock(stacking, 8, 8);
    assertEquals(Math.sqrt(18), diameter(cloud), 1e-12);
    Packing packing = analyze(cloud, Math.sqrt(18));
    assertEquals(face, packing.frequencies().faceTetra(), 1e-9);
    assertEquals(edge, packing.frequencies().edgeTetra(), 1e-9);
    assertEquals(1, packing.frequencies().octaTetra(), 1e-9);
    assertEquals(face, packing.frequencies().hcp(), 1e-9);
    assertEquals(1 - face, packing.frequencies().fcc(), 1e-9);
    assertEquals(DENSEST, packing.fraction(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.002, 0.02})
  void eachSphereGetsItsLayersKind(double noise) {
    String stacking = "ABABCBCAC";
    PointCloud cloud = Stackings.block(stacking, 9, 15, noise);
    assertEquals(1, diameter(cloud), 1e-9 + noise / 10);
    Packing packing = analyze(cloud, 1);
    assertTrue(packing.judged() > 80);
    for (int i = 0; i < cloud.size(); i++) {
      Structure found = packing.scores().structure(i);
      Structure wanted = Stackings.isHexagonal(stacking, i / 81) ? Structure.HCP : Structure.FCC;
      assertTrue(found == wanted || found == Structure.SURFACE, i + " is " + found);
    }
  }

  @Test
  void aGapAndAStrayAreSurfaceAndBiasNothing() {
    double[] block = Stackings.block("ABC", 8, 8, 1e-4).centers();
    DoubleStream beside = IntStream.range(0, block.length).mapToDouble(i -> block[i] + 12);
    double[] centers =
        DoubleStream.concat(
                DoubleStream.concat(Arrays.stream(block), beside), DoubleStream.of(3, 3, -2))
            .toArray();
    Packing packing = analyze(new PointCloud(3, centers, null), 1);
    assertEquals(1, packing.frequencies().fcc(), 0.01);
    assertEquals(DENSEST, packing.fraction(), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "0.03, false"})
  void theAnswerIsLocalAndTheSharesAreToldOnlyWhereTheyApply(double noise, boolean apply) {
    PointCloud cloud = Stackings.block("ABC", 9, 15, noise);
    List<String> names = Collections.nCopies(cloud.size(), "");
    PackingFindings told =
        new PackingFindings(
            new PackingSeries(
                List.of(new ParticleFrame(0, cloud, names, names)),
                List.of(analyze(cloud, 1)),
                new Settings(1, 0.005, 4)));
    List<Finding> findings = told.findings();
    Finding answer = FindingChecks.answer(findings);
    assertEquals(FindingKind.LOCAL_STRUCTURES, answer.kind());
    assertEquals(100, answer.numbers().get("fcc_percent"));
    assertEquals(apply, told.sharesApply());
    Finding shares = FindingChecks.find(findings, FindingKind.CRYSTAL_SHARES);
    assertEquals(apply ? 100 : -1, shares.numbers().getOrDefault("fcc_percent", -1.0), 1);
    assertEquals(
        DENSEST,
        FindingChecks.find(findings, FindingKind.PACKING_FRACTION).numbers().get("fraction"),
        0.01);
  }

  @Test
  void aGasHasNoOrder() {
    PointCloud gas = new PointCloud(3, new Random(2).doubles(2400, 0, 10).toArray(), null);
    Packing packing = analyze(gas, 1);
    assertEquals(0, packing.frequencies().fcc() + packing.frequencies().hcp(), 0.01);
    assertEquals(packing.judged(), packing.scores().count(Structure.OTHER));
  }

  @Test
  void theDiagramIsThatOfAllSubsets() {
    PointCloud cloud = Stackings.block("ABAC", 4, 4, 0.04);
    Packing packing = analyze(cloud, 1);
    List<Life> lives = SubsetGraph.lives(cloud.centers(), 0.9);
    lives.removeIf(
        life -> life.death() != null && life.death().radius() - life.birth().radius() <= 1e-6);
    assertArrayEquals(
        lives.stream().mapToDouble(life -> life.birth().radius()).sorted().toArray(),
        packing.births(),
        1e-9);
    assertTrue(packing.pairs().size() > 50);
    for (PlacedPair pair : packing.pairs()) {
      Life life =
          lives.stream()
              .filter(one -> Math.abs(one.birth().radius() - pair.birth()) < 1e-10)
              .findAny()
              .orElseThrow();
      assertEquals(life.death().radius(), pair.death(), 1e-9);
      assertArrayEquals(life.birth().center(), pair.place(), 1e-9);
    }
  }

  @Test
  void sharesAreTheLeastSquaresThatAreNotNegative() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      MotifFrequencies counts =
          new MotifFrequencies(random.nextDouble(), 2 * random.nextDouble(), random.nextDouble());
      assertTrue(counts.fcc() >= 0 && counts.hcp() >= 0);
      double least = misfit(counts, counts.fcc(), counts.hcp());
      for (int step = 0; step < 9; step++) {
        double fcc = Math.max(0, counts.fcc() + 1e-4 * (step / 3 - 1));
        double hcp = Math.max(0, counts.hcp() + 1e-4 * (step % 3 - 1));
        assertTrue(misfit(counts, fcc, hcp) >= least);
      }
    }
  }

  private static double misfit(MotifFrequencies counts, double fcc, double hcp) {
    return Math.pow(hcp - counts.faceTetra(), 2)
        + Math.pow(hcp + 2 * fcc - counts.edgeTetra(), 2)
        + Math.pow(hcp + fcc - counts.octaTetra(), 2);
  }
}
