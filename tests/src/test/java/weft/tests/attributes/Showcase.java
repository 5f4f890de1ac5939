package weft.tests.attributes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import weft.attributes.Catalogue;
import weft.attributes.ObjectKind;
import weft.attributes.Row;

/** A design in which each name of the catalogue has an object of its own to stand on. */
final class Showcase {
  /** Where an attribute is put: the first of these that it can stand on. */
  private static final List<ObjectKind> KINDS =
      List.of(
          ObjectKind.BLACK_BOX,
          ObjectKind.BOX_PIN,
          ObjectKind.MEMORY,
          ObjectKind.REGISTER,
          ObjectKind.OUTPUT,
          ObjectKind.PORT,
          ObjectKind.NET,
          ObjectKind.INSTANCE,
          ObjectKind.MODULE,
          ObjectKind.DESIGN);

  /** The ways of attaching an attribute. */
  enum Form {
    COMMENT,
    AFTER_SEMICOLON,
    PREFIX,
    BY_NAME,
    EXEMPLAR,
    CONSTRAINT_FILE,
    DIRECTIVE_FILE,
    VHDL,
    VHDL_CONSTRAINT_FILE,
    VHDL_DIRECTIVE_FILE
  }

  private record Exhibit(int number, Row row, ObjectKind kind) {
    String value() {
      return row.values().example();
    }

    String object() {
      return switch (kind) {
        case BLACK_BOX, MODULE -> "unit" + number;
        case BOX_PIN -> "clk";
        case MEMORY -> "store" + number;
        case REGISTER -> "state" + number;
        case OUTPUT, PORT -> "y" + number;
        case NET -> "net" + number;
        case INSTANCE -> "u" + number;
        default -> "top";
      };
    }

    boolean isBox() {
      return kind == ObjectKind.BLACK_BOX || kind == ObjectKind.BOX_PIN;
    }

    boolean hasUnit() {
      return isBox() || kind == ObjectKind.MODULE || kind == ObjectKind.INSTANCE;
    }
  }

  private final Form form;
  private final List<Exhibit> exhibits = new ArrayList<>();

  Showcase(Form form) {
    this.form = form;
    for (Row row : Catalogue.rows()) {
      ObjectKind kind = KINDS.stream().filter(row.objects()::contains).findFirst().orElse(null);
      if (kind != null) {
        exhibits.add(new Exhibit(exhibits.size(), row, kind));
      }
    }
  }

  List<String> names() {
    return exhibits.stream().map(exhibit -> exhibit.row().name()).toList();
  }

  boolean isVhdl() {
    return form.name().startsWith("VHDL");
  }

  String fileName() {
    return form.name().endsWith("DIRECTIVE_FILE") ? "all.cdc" : "all.fdc";
  }

  /** The constraint or directive file; empty for the forms of the source. */
  String file() {
    StringBuilder text = new StringBuilder();
    for (Exhibit exhibit : form.name().endsWith("FILE") ? exhibits : List.<Exhibit>of()) {
      String command = fileName().endsWith("cdc") ? directive(exhibit) : constraint(exhibit);
      text.append("%s %s {%s}\n".formatted(command, exhibit.row().name(), exhibit.value()));
    }
    return text.toString();
  }

  private static String constraint(Exhibit exhibit) {
    String object = exhibit.object();
    return switch (exhibit.kind()) {
      case DESIGN -> "define_global_attribute";
      case BLACK_BOX, MODULE -> "define_attribute v:work." + object;
      case BOX_PIN -> "define_attribute t:u" + exhibit.number() + ".clk";
      case OUTPUT, PORT -> "define_attribute p:" + object;
      case NET -> "define_attribute n:" + object;
      default -> "define_attribute i:" + object;
    };
  }

  private static String directive(Exhibit exhibit) {
    return switch (exhibit.kind()) {
      case DESIGN, BLACK_BOX, MODULE -> "define_directive v:" + exhibit.object();
      case BOX_PIN -> "define_directive p:unit" + exhibit.number() + "|clk";
      default -> "define_directive n:work.top|" + exhibit.object();
    };
  }

  String source() {
    return isVhdl() ? vhdl() : verilog();
  }

  private String verilog() {
    StringBuilder units = new StringBuilder();
    StringBuilder body = new StringBuilder();
    List<String> ports = new ArrayList<>(List.of("clk", "a"));
    for (Exhibit exhibit : exhibits) {
      ports.add("y" + exhibit.number());
      units.append(exhibit.hasUnit() ? verilogUnit(exhibit) : "");
      body.append(verilogItems(exhibit).replace("#", Integer.toString(exhibit.number())));
    }
    List<Exhibit> globals =
        exhibits.stream().filter(each -> each.kind() == ObjectKind.DESIGN).toList();
    String header = marked("module top(" + String.join(", ", ports) + ")", globals);
    return units + header + "input clk;\ninput [3:0] a;\n" + body + "endmodule\n";
  }

  private String verilogUnit(Exhibit exhibit) {
    boolean isOfUnit =
        exhibit.kind() == ObjectKind.BLACK_BOX || exhibit.kind() == ObjectKind.MODULE;
    return (exhibit.isBox() ? "(* syn_black_box *) " : "")
        + marked(
            "module unit" + exhibit.number() + "(clk, a, y)",
            isOfUnit ? List.of(exhibit) : List.of())
        + marked("input clk", exhibit, ObjectKind.BOX_PIN)
        + "input a;\noutput y;\nassign y = !a;\nendmodule\n";
  }

  private String verilogItems(Exhibit exhibit) {
    String output = marked("output y#", exhibit, ObjectKind.PORT, ObjectKind.OUTPUT);
    if (exhibit.hasUnit()) {
      return output + marked("unit# u#(clk, a[0], y#)", exhibit, ObjectKind.INSTANCE);
    }
    if (exhibit.kind() == ObjectKind.MEMORY) {
      return output
          + marked("reg store# [0:3]", exhibit, ObjectKind.MEMORY)
          + "reg read#;\nassign y# = read#;\n"
          + "always @(posedge clk) if (a[3]) store#[a[1:0]] <= a[2]; else read# <= store#[a[1:0]];\n";
    }
    return output
        + marked("reg state#", exhibit, ObjectKind.REGISTER)
        + marked("wire net#", exhibit, ObjectKind.NET)
        + "always @(posedge clk) state# <= net#;\nassign net# = a[0] ^ state#, y# = state#;\n";
  }

  private String marked(String declaration, Exhibit exhibit, ObjectKind... kinds) {
    return marked(
        declaration, List.of(kinds).contains(exhibit.kind()) ? List.of(exhibit) : List.of());
  }

  private String marked(String declaration, List<Exhibit> attached) {
    StringBuilder before = new StringBuilder();
    StringBuilder inside = new StringBuilder();
    StringBuilder after = new StringBuilder();
    for (Exhibit exhibit : attached) {
      String name = exhibit.row().name();
      String value = '"' + exhibit.value() + '"';
      switch (form) {
        case COMMENT -> inside.append(" /* synthesis %s=%s */".formatted(name, value));
        case AFTER_SEMICOLON ->
            after.append(" // synopsys %s = %s\n".formatted(name.toUpperCase(Locale.ROOT), value));
        case PREFIX -> before.append("(* %s = %s *) ".formatted(name, value));
        case BY_NAME ->
            after.append(
                "\n// synthesis attribute %s of %s is %s".formatted(name, exhibit.object(), value));
        case EXEMPLAR ->
            after.append(
                "\n// exemplar attribute %s %s %s".formatted(exhibit.object(), name, value));
        default -> {}
      }
    }
    return before + declaration + inside + ";" + after + "\n";
  }

  private String vhdl() {
    StringBuilder units = new StringBuilder();
    StringBuilder ports =
        new StringBuilder(
            "clk : in bit; a : in bit_vector(3 downto 0); n : in integer range 0 to 3");
    StringBuilder ofEntity = new StringBuilder();
    StringBuilder declarations = new StringBuilder();
    StringBuilder body = new StringBuilder();
    for (Exhibit exhibit : exhibits) {
      String number = Integer.toString(exhibit.number());
      ports.append("; y").append(number).append(" : out bit");
      ofEntity.append(specified(exhibit, "signal", ObjectKind.PORT, ObjectKind.OUTPUT));
      ofEntity.append(specified(exhibit, "entity", ObjectKind.DESIGN));
      units.append(exhibit.hasUnit() ? vhdlUnit(exhibit).replace("#", number) : "");
      declarations.append(
          "signal state#, net# : bit; signal store# : words;\n".replace("#", number));
      declarations.append(
          specified(exhibit, "signal", ObjectKind.MEMORY, ObjectKind.REGISTER, ObjectKind.NET));
      declarations.append(specified(exhibit, "label", ObjectKind.INSTANCE));
      body.append(vhdlStatements(exhibit).replace("#", number));
    }
    return """
        %s entity top is port (%s); %s end;
        architecture rtl of top is
          type words is array (0 to 3) of bit_vector(0 to 0);
        %s begin %s end;
        """
        .formatted(units, ports, ofEntity, declarations, body);
  }

  private String vhdlUnit(Exhibit exhibit) {
    String box =
        "attribute syn_black_box : boolean; attribute syn_black_box of unit# : entity is true;";
    return """
        entity unit# is port (clk, a : in bit; y : out bit); %s %s %s end;
        architecture rtl of unit# is begin y <= not a; end;
        """
        .formatted(
            exhibit.isBox() ? box : "",
            specified(exhibit, "entity", ObjectKind.BLACK_BOX, ObjectKind.MODULE),
            specified(exhibit, "signal", ObjectKind.BOX_PIN));
  }

  private static String vhdlStatements(Exhibit exhibit) {
    if (exhibit.hasUnit()) {
      return "u# : entity work.unit# port map (clk, a(0), y#);\n";
    }
    if (exhibit.kind() == ObjectKind.MEMORY) {
      return """
          process begin
            wait until clk = '1';
            if a(3) = '1' then store#(n) <= a(2 downto 2); else y# <= store#(n)(0); end if;
          end process;
          """;
    }
    return "state# <= net# when clk'event and clk = '1';\nnet# <= a(0) xor state#; y# <= state#;\n";
  }

  private String specified(Exhibit exhibit, String entityClass, ObjectKind... kinds) {
    if (form != Form.VHDL || !List.of(kinds).contains(exhibit.kind())) {
      return "";
    }
    String name = exhibit.row().name();
    return "attribute %s : string; attribute %s of %s : %s is \"%s\";\n"
        .formatted(name, name, exhibit.object(), entityClass, exhibit.value());
  }
}
