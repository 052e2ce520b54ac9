package medusa.results.export;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import medusa.labels.LabelShapes;
import medusa.results.ResultFile;
import medusa.results.Table;
import medusa.results.stack.LabelGrid;
import medusa.results.stack.LabelStack;
import medusa.results.tables.VoronoiTables;
import medusa.tracks.Tracks;
import medusa.voronoi.Balls;
import medusa.voronoi.TrackLabels;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Internal;

/** The cells' tables, and what the switches {@code meshes} and {@code labelstack} add to them. */
@Internal
public final class CellFiles {
  public static final String IMAGE = "cells.tif";

  /** Which of the larger files a run is to save. */
  public record Wanted(boolean meshes, boolean labelStack) {
    public boolean any() {
      return meshes || labelStack;
    }
  }

  private final TrackLabels labels;
  private final List<String> warnings = new ArrayList<>();

  // Each is null unless it is asked for.
  private final MeshFiles meshes;
  private final LabelStack stack;

  /**
   * Refuses what is too large, and measures nothing.
   *
   * @param image the one that the cells are from, or null
   * @param voxel replaces its voxel size, or null
   */
  public CellFiles(
      Tracks tracks, List<Balls> frames, Wanted wanted, ImagePlus image, double[] voxel) {
    labels = new TrackLabels(tracks);
    meshes = wanted.meshes ? new MeshFiles(frames, labels, tracks.types()) : null;
    if (wanted.labelStack) {
      LabelGrid grid = new LabelGrid(frames, tracks.unit(), tracks.time(), image, voxel);
      warnings.addAll(grid.warnings());
      stack = grid.stack(labels);
    } else {
      stack = null;
    }
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Those of {@link VoronoiTables#NAMES}. */
  public List<Table> tables(List<VoronoiFrame> measured) {
    return VoronoiTables.of(measured, labels);
  }

  /** The same, written by several threads. */
  public List<Table> tables(List<VoronoiFrame> measured, int threads) {
    return VoronoiTables.of(measured, labels, threads);
  }

  /** The same for the labels' own shapes. */
  public List<Table> tables(List<VoronoiFrame> measured, LabelShapes own) {
    return VoronoiTables.ofLabels(measured, labels, own);
  }

  /**
   * What a user must know of the files that were asked for, if the tables have the labels' shapes.
   */
  public List<String> warningsBesideLabels() {
    if (meshes == null && stack == null) {
      return List.of();
    }
    String files =
        stack == null
            ? "The meshes show"
            : meshes == null ? IMAGE + " shows" : "The meshes and " + IMAGE + " show";
    return List.of(
        files
            + " power cells around the labels' centers, whose volumes and contacts differ from"
            + " those in the tables. The tables have the labels' own shapes.");
  }

  /** The label image and the meshes, as far as they were asked for. */
  public List<ResultFile> shapes(List<VoronoiFrame> measured) {
    List<ResultFile> files = new ArrayList<>();
    if (stack != null) {
      files.add(new ResultFile(IMAGE, "", stack::save));
    }
    if (meshes != null) {
      measured.forEach(frame -> files.add(meshes.of(frame)));
    }
    return files;
  }
}
