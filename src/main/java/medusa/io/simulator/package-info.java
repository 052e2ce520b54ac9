/**
 * Reads what the cell simulators CompuCell3D, PhysiCell, Chaste and Morpheus write. Start with
 * {@link medusa.io.simulator.SimulatorFiles}, which tells them apart.
 */
package medusa.io.simulator;
