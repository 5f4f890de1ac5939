package weft.vhdl.tree;

/** The types of {@code std.standard} that the language itself refers to. */
public record StandardTypes(
    Type.EnumerationType booleanType,
    Type.EnumerationType bit,
    Type.EnumerationType character,
    Type.EnumerationType severityLevel,
    Type.EnumerationType fileOpenKind,
    Type.EnumerationType fileOpenStatus,
    Type.IntegerType universalInteger,
    Type.FloatingType universalReal,
    Type.IntegerType integer,
    Type.FloatingType real,
    Type.PhysicalType time,
    Type.ArrayType string,
    Type.ArrayType bitVector) {}
