package weft.workbench.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import weft.base.StoredText;
import weft.base.TextDecoding;
import weft.workbench.server.Refusal;

/**
 * A text file as it was read.
 *
 * @param text with lines that end in {@code \n}
 * @param version a digest of the bytes, by which a later change on disk is noticed
 */
public record TextFile(Path path, String text, String version) {
  private static final int MAX_MEBIBYTES = 64;

  public static TextFile read(Path path) throws IOException {
    return of(path, bytesOf(path));
  }

  /**
   * Replaces the text of a file, whole or not at all, unless the file has changed since it was
   * read. Its encoding, line ends and permissions stay, as does a link that leads to it.
   */
  public static synchronized TextFile save(Path path, String version, String text)
      throws IOException {
    byte[] bytes = bytesOf(path);
    TextFile stored = of(path, bytes);
    if (!stored.version().equals(version)) {
      throw Refusal.conflict(
          path.getFileName() + " has changed on disk since it was loaded, and is not overwritten");
    }
    if (stored.text().equals(text)) {
      return stored;
    }
    if (!Files.isWritable(path)) {
      throw Refusal.forbidden(path.getFileName() + " is read-only");
    }
    byte[] changed = encode(path, new StoredText(bytes), text);
    Path target = path.toRealPath();
    Path draft = Files.createTempFile(target.resolveSibling(""), ".weft-", ".tmp");
    try {
      Files.copy(target, draft, COPY_ATTRIBUTES, REPLACE_EXISTING);
      Files.write(draft, changed);
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    return of(path, changed);
  }

  private static byte[] encode(Path path, StoredText stored, String text) {
    try {
      return stored.with(text);
    } catch (CharacterCodingException _) {
      throw Refusal.badRequest(
          path.getFileName()
              + " is in "
              + stored.encoding()
              + ", which lacks a character of the text");
    }
  }

  private static byte[] bytesOf(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw Refusal.notFound("there is no file " + path);
    }
    if (Files.size(path) > (long) MAX_MEBIBYTES << 20) {
      throw Refusal.badRequest(
          path.getFileName() + " is over " + MAX_MEBIBYTES + " MiB, the most that the page shows");
    }
    return Files.readAllBytes(path);
  }

  private static TextFile of(Path path, byte[] bytes) {
    String text = TextDecoding.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw Refusal.badRequest(path.getFileName() + " is a binary file, not text");
    }
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes);
      return new TextFile(path, text, HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}
