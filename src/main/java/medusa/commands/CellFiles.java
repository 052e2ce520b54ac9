package medusa.commands;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import medusa.results.ResultFile;
import medusa.results.Table;
import medusa.results.export.MeshFiles;
import medusa.results.stack.LabelGrid;
import medusa.results.stack.LabelStack;
import medusa.results.tables.VoronoiTables;
import medusa.tracks.Tracks;
import medusa.voronoi.Balls;
import medusa.voronoi.TrackLabels;
import medusa.voronoi.VoronoiFrame;

/** The cells' tables, and what the switches {@code meshes} and {@code labelstack} add to them. */
final class CellFiles {
  static final String IMAGE = "cells.tif";

  private final TrackLabels labels;
  private final List<String> warnings = new ArrayList<>();

  // Each is null unless it is asked for.
  private final MeshFiles meshes;
  private final LabelStack stack;

  /**
   * Refuses what is too large, and measures nothing.
   *
   * @param image the one that the cells are from, or null
   */
  CellFiles(Tracks tracks, List<Balls> frames, Given given, ImagePlus image) {
    labels = new TrackLabels(tracks);
    meshes = given.has("meshes") ? new MeshFiles(frames, labels, tracks.types()) : null;
    if (given.has("labelstack")) {
      LabelGrid grid = new LabelGrid(frames, tracks.unit(), image, given.readOptions().voxel());
      warnings.addAll(grid.warnings());
      stack = grid.stack(labels);
    } else {
      stack = null;
    }
  }

  List<String> warnings() {
    return warnings;
  }

  /** Those of {@link VoronoiTables#NAMES}. */
  List<Table> tables(List<VoronoiFrame> measured) {
    return VoronoiTables.of(measured, labels);
  }

  /** The label image and the meshes, as far as they were asked for. */
  List<ResultFile> shapes(List<VoronoiFrame> measured) {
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
