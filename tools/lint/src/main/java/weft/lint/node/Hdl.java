package weft.lint.node;

/** The language that a rule file checks. */
public enum Hdl {
  /** With SystemVerilog. */
  VERILOG,
  VHDL
}
