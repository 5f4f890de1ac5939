package weft.flow;

import weft.base.AtomicFiles;

/**
 * A file that a run writes beside its netlist.
 *
 * @param ending what follows the base name, such as {@code _sdc.sdc}
 */
record Output(String ending, AtomicFiles.Content content) {}
