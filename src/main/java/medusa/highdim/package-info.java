/**
 * Triangulations, order-k mosaics and their diagrams in any dimension, by a plain path beside the
 * fast one of 2D and 3D. Start with {@link medusa.highdim.GeneralComplex} and {@link
 * medusa.highdim.GeneralCovers}.
 */
package medusa.highdim;
