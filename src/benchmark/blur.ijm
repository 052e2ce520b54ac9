// Prints the seconds that ImageJ's 3D Gaussian blur takes on an open stack, with its default sigma.
setBatchMode(true);
open(getArgument());
start = getTime();
run("Gaussian Blur 3D...", "x=2 y=2 z=2");
print((getTime() - start) / 1000);
