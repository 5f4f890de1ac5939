package weft.verilog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.elaborate.DesignUnit;
import weft.elaborate.FrontEnd;
import weft.elaborate.LanguageStandard;
import weft.elaborate.SourceInput;
import weft.elaborate.Workspace;
import weft.verilog.lex.DirectiveState;
import weft.verilog.lex.KeywordSet;
import weft.verilog.lex.Lexer;
import weft.verilog.lex.PreprocessedText;
import weft.verilog.lex.Preprocessor;
import weft.verilog.lex.Token;
import weft.verilog.module.Catalog;
import weft.verilog.parse.Parser;
import weft.verilog.syntax.Item;

/** Reads files. They are lexed and parsed in parallel; only preprocessing goes in list order. */
final class VerilogReader implements FrontEnd.Reader {
  /** Files are taken in batches of about this many characters, to bound the tokens held at once. */
  private static final int BATCH_CHARACTERS = 2 << 20;

  /** One file on its way through the stages, with its own messages so that their order is fixed. */
  private static final class Job {
    final SourceInput input;
    final Diagnostics diagnostics = new Diagnostics();
    @Nullable SourceFile file;
    List<Token> tokens = List.of();
    @Nullable PreprocessedText text;
    List<Item> items = List.of();
    Set<String> pathSteps = Set.of();

    Job(SourceInput input) {
      this.input = input;
    }
  }

  private final Workspace workspace;
  private final Catalog catalog;
  private final DirectiveState directives;
  private final Map<String, DesignUnit> primitives = new HashMap<>();

  VerilogReader(Workspace workspace) {
    this.workspace = workspace;
    this.catalog = new Catalog(workspace);
    this.directives = new DirectiveState(workspace.options().defines());
  }

  @Override
  public List<DesignUnit> read(List<SourceInput> inputs) {
    List<DesignUnit> units = new ArrayList<>();
    List<Job> batch = new ArrayList<>();
    long characters = 0;
    for (SourceInput input : inputs) {
      Job job = new Job(input);
      job.file = workspace.finder().read(input.path(), null, job.diagnostics);
      batch.add(job);
      characters += job.file == null ? 0 : job.file.text().length();
      if (characters >= BATCH_CHARACTERS) {
        run(batch, units);
        batch.clear();
        characters = 0;
      }
    }
    run(batch, units);
    return units;
  }

  private void run(List<Job> batch, List<DesignUnit> units) {
    workspace.workers().map(batch, VerilogReader::lex);
    batch.forEach(this::preprocess);
    workspace.workers().map(batch, this::parse);
    for (Job job : batch) {
      workspace.diagnostics().merge(job.diagnostics);
      units.addAll(catalog.addFile(job.input, job.items, job.pathSteps));
    }
  }

  private static Job lex(Job job) {
    job.tokens = job.file == null ? List.of() : Lexer.tokenize(job.file);
    return job;
  }

  private void preprocess(Job job) {
    if (!workspace.options().multiFileCompilationUnit()) {
      directives.reset();
    }
    if (job.file != null) {
      job.text =
          Preprocessor.run(job.file, job.tokens, directives, workspace.finder(), job.diagnostics);
      job.tokens = List.of();
    }
  }

  private Job parse(Job job) {
    PreprocessedText text = job.text;
    if (text != null) {
      KeywordSet keywords = keywordsOf(job.input);
      job.items =
          keywords == null
              ? Parser.parseEither(text, job.diagnostics)
              : Parser.parse(text, keywords, job.diagnostics);
      job.pathSteps = text.pathSteps();
      job.text = null;
    }
    return job;
  }

  private @Nullable KeywordSet keywordsOf(SourceInput input) {
    LanguageStandard standard = input.standard();
    if (standard == null) {
      boolean isSystemVerilog = VerilogFrontEnd.extension(input).matches("sv[hpi]?");
      standard =
          isSystemVerilog ? LanguageStandard.SYSTEM_VERILOG : workspace.options().verilogStandard();
    }
    return switch (standard) {
      case null -> null;
      case VHDL -> throw new IllegalArgumentException("not Verilog: " + input.path());
      case VERILOG_95 -> KeywordSet.V1995;
      case VERILOG_2001 -> KeywordSet.V2005;
      case SYSTEM_VERILOG -> KeywordSet.SV2017;
    };
  }

  @Override
  public @Nullable DesignUnit primitive(String name) {
    SourceFile file =
        primitives.containsKey(name) ? null : workspace.options().primitives().find(name);
    if (file != null) {
      Diagnostics diagnostics = workspace.diagnostics();
      PreprocessedText text =
          Preprocessor.run(
              file,
              Lexer.tokenize(file),
              new DirectiveState(Map.of()),
              workspace.finder(),
              diagnostics);
      List<Item> items =
          text == null ? List.of() : Parser.parse(text, KeywordSet.V2005, diagnostics);
      catalog
          .addPrimitives(SourceInput.of(Path.of(file.name())), items)
          .forEach(unit -> primitives.put(unit.name(), unit));
    }
    return primitives.get(name);
  }

  @Override
  public Set<String> primitiveNames() {
    return workspace.options().primitives().names();
  }
}
