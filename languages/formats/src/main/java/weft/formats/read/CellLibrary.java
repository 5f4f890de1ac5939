package weft.formats.read;

import java.util.Map;

/** The cells that a netlist may use without defining them. */
public interface CellLibrary {
  /** What a parameter's default is, which says how to take a value that a file gives as text. */
  enum ParameterType {
    TEXT,
    NUMBER,
    REAL
  }

  boolean has(String cell);

  /** The parameters of a cell; none if there is no such cell. */
  Map<String, ParameterType> parameters(String cell);
}
