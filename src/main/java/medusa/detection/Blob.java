package medusa.detection;

/**
 * A particle as the rays from its center show it.
 *
 * @param inside the gray value of its core
 * @param outside that of the gaps around it
 * @param slope the fall across its surface, per diameter
 * @param roughness how much the gray values differ from side to side within it
 * @param unroundness how far its surface is from the sphere, as a share of the radius
 */
record Blob(
    Particle particle,
    double inside,
    double outside,
    double slope,
    double roughness,
    double unroundness) {}
