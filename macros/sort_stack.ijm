// From a stack to barcodes, step by step: finds the nuclei of a simulated movie, links them into
// tracks, and tells when one cell type engulfs the other.
//
// Open this file in Fiji and press Run, or from a shell:
//   ./medusa macro macros/sort_stack.ijm [OUTPUT_FOLDER]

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
  output = getDirectory("temp") + "medusa-stack";
}
movie = samples + "sorting-movie.tif";
centers = output + "/centers.csv";
linked = output + "/linked.csv";

// Without an input, the active image is searched. Its nuclei are about 5 um across, and its
// channels are named after the two types.
open(movie);
run("Detect Cell Centers...", "diameter=5 output=&centers");
run("Link Cell Centers...", "input=&centers output=&linked");
run("Analyze Cell Sorting...", "input=&linked radius=7 output=&output image=&movie");

// One call does the same:
//   run("Analyze Cell Sorting...", "input=&movie diameter=5 radius=7 output=&output");

// The columns of barcode.csv are type,dimension,birth,death,ends. Dimension 2 is a cavity.
rows = split(File.openAsString(output + "/barcode.csv"), "\n");
longest = 0;
for (i = 1; i < rows.length; i++) {
  bar = split(rows[i], ",");
  if (bar[0] == "outer" && bar[1] == "2" && parseFloat(bar[3]) - parseFloat(bar[2]) > longest) {
    birth = parseFloat(bar[2]);
    longest = parseFloat(bar[3]) - birth;
  }
}
print("The outer type holds a cavity from time " + d2s(birth, 1) + " to " + d2s(birth + longest, 1));
