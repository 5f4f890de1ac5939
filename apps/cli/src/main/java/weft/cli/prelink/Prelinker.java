package weft.cli.prelink;

import static java.lang.classfile.ClassFile.ACC_PRIVATE;
import static java.lang.classfile.ClassFile.ACC_STATIC;
import static java.lang.classfile.ClassFile.ACC_SYNTHETIC;

import java.io.IOException;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.AccessFlag;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Replaces dynamic call sites by calls of private methods that it adds to their class. */
public final class Prelinker {
  private record Added(String name, MethodTypeDesc type, Consumer<CodeBuilder> body) {}

  private final ClassModel owner;
  private final List<Added> added = new ArrayList<>();

  private Prelinker(ClassModel owner) {
    this.owner = owner;
  }

  /** Copies the jars of one folder, which are on the class path, to another. Weft's are changed. */
  public static void main(String[] folders) throws IOException {
    Path target = Files.createDirectories(Path.of(folders[1]));
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(folders[0]), "*.jar")) {
      for (Path jar : jars) {
        String name = String.valueOf(jar.getFileName());
        if (name.startsWith("weft-")) {
          prelinkJar(jar, target.resolve(name));
        } else {
          Files.copy(jar, target.resolve(name));
        }
      }
    }
  }

  private static void prelinkJar(Path jar, Path copy) throws IOException {
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar));
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        ZipEntry written = new ZipEntry(entry.getName());
        written.setTimeLocal(entry.getTimeLocal());
        out.putNextEntry(written);
        byte[] bytes = in.readAllBytes();
        out.write(entry.getName().endsWith(".class") ? prelink(bytes) : bytes);
      }
    }
  }

  static byte[] prelink(byte[] classFile) {
    ClassModel model = ClassFile.of().parse(classFile);
    if (model.constantPool().bootstrapMethodCount() == 0) {
      return classFile;
    }
    Prelinker linker = new Prelinker(model);
    ClassTransform calls = ClassTransform.transformingMethodBodies(linker::replace);
    return ClassFile.of()
        .transformClass(model, calls.andThen(ClassTransform.endHandler(linker::addMethods)));
  }

  private void replace(CodeBuilder code, CodeElement element) {
    if (element instanceof InvokeDynamicInstruction site) {
      Consumer<CodeBuilder> body = SiteBodies.of(site).orElse(null);
      if (body != null) {
        String name = site.name().stringValue() + "$prelinked" + added.size();
        added.add(new Added(name, site.typeSymbol(), body));
        boolean isInterface = owner.flags().has(AccessFlag.INTERFACE);
        code.invokestatic(owner.thisClass().asSymbol(), name, site.typeSymbol(), isInterface);
        return;
      }
    }
    code.with(element);
  }

  private void addMethods(ClassBuilder builder) {
    for (Added method : added) {
      int flags = ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;
      builder.withMethodBody(method.name(), method.type(), flags, method.body());
    }
  }
}
