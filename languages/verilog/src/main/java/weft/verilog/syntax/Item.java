package weft.verilog.syntax;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** Anything that stands in a file, a module, a package or the head of a block. */
public sealed interface Item {
  Span span();

  /** The kinds of {@link Definition}. */
  enum DefinitionKind {
    MODULE,
    INTERFACE,
    PROGRAM,
    CHECKER,
    /** A user-defined primitive, whose body is a {@link Table}. */
    PRIMITIVE
  }

  /**
   * One entry of a port list.
   *
   * @param name the name from outside, if it has one
   * @param inside what it is connected to inside, if anything
   * @param direction given only by an ANSI port of the form {@code input .name(expression)}
   */
  record Port(
      Span span,
      @Nullable Identifier name,
      @Nullable Expr inside,
      @Nullable PortDirection direction,
      List<Attribute> attributes) {}

  /**
   * Something that can be instantiated. The declarations of its header come first in its items.
   *
   * @param span of its name
   * @param extent from its first keyword to its last
   * @param hasParameterList whether the header has {@code #(...)}
   * @param ports null for the list {@code (.*)}, which an extern declaration supplies
   * @param defaultNetType of implicit nets, or {@code none}
   * @param instantiates the names of the units that it instantiates anywhere
   * @param namedAttributes from comments that name their object
   */
  record Definition(
      Span span,
      Span extent,
      DefinitionKind kind,
      Identifier name,
      boolean isExtern,
      boolean hasParameterList,
      @Nullable List<Port> ports,
      List<Item> items,
      String defaultNetType,
      Set<String> instantiates,
      List<Attribute> attributes,
      List<NamedAttribute> namedAttributes)
      implements Item {}

  /** {@code // synthesis attribute NAME of OBJECT is VALUE}. */
  record NamedAttribute(Identifier object, Attribute attribute) {}

  /** The span is that of its name, and the extent that of its whole text. */
  record PackageDefinition(Span span, Span extent, Identifier name, List<Item> items)
      implements Item {}

  /** The keyword that says how long a variable lives. */
  enum Lifetime {
    DEFAULT,
    STATIC,
    AUTOMATIC
  }

  /**
   * Declares nets, variables, ports, arguments or the fields of a structure.
   *
   * @param netType the net keyword, {@code var}, or null if neither is written
   */
  record Data(
      Span span,
      @Nullable PortDirection direction,
      @Nullable String netType,
      boolean isConstant,
      Lifetime lifetime,
      DataType type,
      List<Declarator> names)
      implements Item {}

  /**
   * Declares parameters.
   *
   * @param type null for type parameters
   */
  record Parameters(
      Span span, boolean isLocal, boolean inHeader, @Nullable DataType type, List<Declarator> names)
      implements Item {}

  record Typedef(Span span, DataType type, Declarator name) implements Item {}

  record Genvars(Span span, List<Identifier> names) implements Item {}

  /** An import or export of one name, or of all if the name is {@code *}. */
  record Import(Span span, boolean isExport, Identifier from, Identifier name) implements Item {}

  /**
   * A function or task. The declarations of its header come first in its body's.
   *
   * @param returnType null for a task
   */
  record Subroutine(
      Span span, Identifier name, Lifetime lifetime, @Nullable DataType returnType, Stmt.Block body)
      implements Item {}

  record Let(Span span, Identifier name, List<Data> formals, Expr body) implements Item {}

  /** A class, without the methods that need an object. */
  record ClassDefinition(Span span, Identifier name, List<Item> items) implements Item {}

  /** A name for something that is never hardware, such as a cover group. Using it is an error. */
  record Opaque(Span span, Identifier name, String construct) implements Item {}

  record ContinuousAssignment(Span span, Expr target, Expr value) implements Item {}

  record Alias(Span span, List<Expr> nets) implements Item {}

  /** The keyword of a {@link Procedure}. */
  enum ProcedureKind {
    INITIAL,
    ALWAYS,
    ALWAYS_COMB,
    ALWAYS_FF,
    ALWAYS_LATCH
  }

  record Procedure(Span span, ProcedureKind kind, Stmt body, List<Attribute> attributes)
      implements Item {}

  /**
   * One instance or array of instances. Only gates and primitives may go without a name.
   *
   * @param wildcard where {@code .*} stands, if it does
   */
  record Instance(
      Span span,
      @Nullable Identifier name,
      List<Dimension> dimensions,
      List<Argument> connections,
      @Nullable Span wildcard,
      List<Attribute> attributes) {}

  record Instantiation(
      Span span, Identifier unit, List<Argument> parameters, List<Instance> instances)
      implements Item {}

  record Gates(Span span, String keyword, List<Instance> instances) implements Item {}

  record Defparam(Span span, Expr target, Expr value) implements Item {}

  /**
   * Puts instances into every instance of a module, or into the listed ones.
   *
   * @param target a module's name or an instance's path
   */
  record Bind(Span span, Expr target, List<Expr> onlyIn, Instantiation instantiation)
      implements Item {}

  /**
   * One name that a modport lets through.
   *
   * @param direction null for a function or task
   * @param expression what {@code .name(expression)} stands for
   */
  record ModportMember(
      Identifier name, @Nullable PortDirection direction, @Nullable Expr expression) {}

  record Modport(Span span, Identifier name, List<ModportMember> members) implements Item {}

  /** A generate block; {@code isBracketed} if it is written with {@code begin}. */
  record GenerateBlock(Span span, @Nullable Identifier label, boolean isBracketed, List<Item> items)
      implements Item {}

  record GenerateIf(
      Span span, Expr condition, GenerateBlock then, @Nullable GenerateBlock otherwise)
      implements Item {}

  /** One item of a {@link GenerateCase}; {@code default} has no labels. */
  record GenerateChoice(List<Expr> labels, GenerateBlock body) {}

  record GenerateCase(Span span, Expr selector, List<GenerateChoice> choices) implements Item {}

  record GenerateFor(
      Span span, Identifier genvar, Expr start, Expr condition, Expr step, GenerateBlock body)
      implements Item {}

  /** {@code $error} and its kin among the items of a module. */
  record ElaborationTask(Span span, Expr.SystemCall call) implements Item {}

  /** The rows of a user-defined primitive, each as its symbols without blanks. */
  record Table(Span span, List<String> rows) implements Item {}

  /** A cell's name, with its library if one is given. */
  record CellName(@Nullable String library, Identifier name) {}

  /**
   * One rule of a configuration. With neither a path nor a cell it is the default rule.
   *
   * @param path the instance that it applies to, from the top
   * @param cell the cell that it applies to
   * @param use the cell or configuration to bind to instead
   * @param usesConfig whether {@code :config} follows it
   */
  record ConfigRule(
      Span span,
      List<String> path,
      @Nullable CellName cell,
      List<String> libraries,
      @Nullable CellName use,
      boolean usesConfig,
      List<Argument> parameters) {}

  record Config(
      Span span, Identifier name, List<Item> constants, List<CellName> tops, List<ConfigRule> rules)
      implements Item {}

  /** Adds no hardware, such as a {@code specify} block. */
  record Ignored(Span span, String construct) implements Item {}
}
