/**
 * Procedural code to logic, registers, latches and memories, for any language.
 *
 * <p>A front end declares a module's {@link weft.elaborate.process.Storage}, and runs each process
 * symbolically against a {@link weft.elaborate.process.ProcessState}. What the processes and the
 * continuous assignments drive is joined when the storage is sealed.
 */
package weft.elaborate.process;
