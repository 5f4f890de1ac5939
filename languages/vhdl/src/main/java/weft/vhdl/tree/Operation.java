package weft.vhdl.tree;

/** What a subprogram that the language predefines does (IEEE 1076, 5 and 9.2). */
public enum Operation {
  /** The binary logical operators take two scalars, two arrays, or an array and a scalar. */
  AND,
  OR,
  NAND,
  NOR,
  XOR,
  XNOR,
  NOT,
  REDUCE_AND,
  REDUCE_OR,
  REDUCE_NAND,
  REDUCE_NOR,
  REDUCE_XOR,
  REDUCE_XNOR,
  /** {@code ??}, of {@code bit} or {@code std_ulogic}. */
  CONDITION,
  EQUAL,
  NOT_EQUAL,
  LESS,
  LESS_EQUAL,
  GREATER,
  GREATER_EQUAL,
  /** This and the next take {@code bit}, {@code std_ulogic} or vectors of them. */
  MATCH_EQUAL,
  MATCH_NOT_EQUAL,
  MATCH_LESS,
  MATCH_LESS_EQUAL,
  MATCH_GREATER,
  MATCH_GREATER_EQUAL,
  SLL,
  SRL,
  SLA,
  SRA,
  ROL,
  ROR,
  ADD,
  SUBTRACT,
  /** This and the next may mix physical, integer and real operands. */
  MULTIPLY,
  DIVIDE,
  MOD,
  REM,
  POWER,
  IDENTITY,
  NEGATE,
  ABS,
  /** An operand whose type is not that of the result is an element. */
  CONCATENATE,
  MINIMUM,
  MAXIMUM,
  /** This and the next take one vector. */
  MINIMUM_ELEMENT,
  MAXIMUM_ELEMENT,
  /** A second argument gives the digits or format of a real, or the unit of a time. */
  TO_STRING,
  TO_OSTRING,
  TO_HSTRING,
  /** This and the next take {@code bit} or {@code boolean}. */
  RISING_EDGE,
  FALLING_EDGE,
  NOW,
  DEALLOCATE,
  /** Takes file, name and kind, or a status and then those three. */
  FILE_OPEN,
  FILE_CLOSE,
  /** Takes file and value, and for an array perhaps a length. */
  READ,
  WRITE,
  FLUSH,
  ENDFILE
}
