// From tracks to barcodes: finds when one cell type engulfs the other in a simulated sample.
//
// Open this file in Fiji and press Run, or from a shell:
//   ./medusa macro macros/sort_sample.ijm [OUTPUT_FOLDER]

// The sample data lies beside this macro's folder.
macroFile = getInfo("macro.filepath");
samples = "";
if (File.isFile(macroFile)) {
  samples = File.getParent(File.getParent(macroFile)) + "/sample-data/";
}
if (!File.isDirectory(samples)) {
  samples = getDirectory("Choose Medusa's sample-data folder");
}

output = getArgument();
if (output == "") {
  output = getDirectory("temp") + "medusa-sample";
}

// The cells are about 10 um across, so at radius 7 neighbors touch. Leave the radius out to have it
// follow the spacing. The image is optional: the 3D Viewer shows it together with the cells.
run("Analyze Cell Sorting...",
    "input=[" + samples + "sorting-tracks.csv] radius=7 output=[" + output + "]"
    + " viewer=true image=[" + samples + "sorting-movie.tif]");

// The results are plain tables. A cavity of the outer type is room that it encloses on all sides.
// The columns of timeline.csv begin: frame,type,radius,cells,clusters,tunnels,cavities
rows = split(File.openAsString(output + "/timeline.csv"), "\n");
for (i = 1; i < rows.length; i++) {
  row = split(rows[i], ",");
  if (row[1] == "outer") {
    lastFrame = row[0];
    cavities = row[6];
  }
}
print("Cavities of the outer type in frame " + lastFrame + ": " + cavities);
