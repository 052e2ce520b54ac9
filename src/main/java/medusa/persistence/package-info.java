/**
 * Persistent homology over Z/2, by matrix reduction. It knows no geometry.
 *
 * <p>For a complex that changes in time, start with {@link medusa.persistence.LevelSetReduction},
 * which turns the {@link medusa.persistence.Lifetimes} of simplices into a {@link
 * medusa.persistence.Barcode}. A <i>moment</i> is a step of that history, and a <i>checkpoint</i>
 * is a moment at which Betti numbers are kept. {@link medusa.persistence.ImageReduction} adds image
 * persistence. For a complex that only grows, {@link medusa.persistence.PersistencePairing} pairs
 * the polytopes of a {@link medusa.persistence.CellComplex}.
 */
package medusa.persistence;
