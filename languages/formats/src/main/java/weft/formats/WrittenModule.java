package weft.formats;

import weft.netlist.Attributes;

/**
 * One module of a netlist file.
 *
 * @param isCore whether a vendor tool has its contents from elsewhere, and so gets only its ports
 */
record WrittenModule(String name, ModuleNames names, boolean isCore) {
  Wiring wiring() {
    return names.wiring();
  }

  Attributes attributes() {
    return wiring().header().attributes();
  }
}
