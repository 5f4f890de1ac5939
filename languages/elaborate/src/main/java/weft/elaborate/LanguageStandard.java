package weft.elaborate;

/** The edition of a language that a file is written in. */
public enum LanguageStandard {
  /** IEEE 1364-2005 with only the keywords of 1995. */
  VERILOG_95,
  /** IEEE 1364-2005. */
  VERILOG_2001,
  /** IEEE 1800-2017. */
  SYSTEM_VERILOG,
  /** IEEE 1076, in the edition that the options give. */
  VHDL
}
