package weft.flow.strategy;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;

/** Reads the properties of a {@code .sty} file. */
final class StrategyFile {
  /** One setting. */
  record Property(String name, String value, Span span) {}

  private StrategyFile() {}

  /** The properties in order; none, after an error, if the file is not a strategy. */
  static List<Property> read(SourceFile file, Diagnostics diagnostics) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // A strategy names a document type, which must not be fetched or expanded.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      return properties(factory.createXMLStreamReader(new StringReader(file.text())), file);
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      diagnostics.report(StrategyProblem.MALFORMED, lineOf(file, line), reason);
      return List.of();
    }
  }

  private static List<Property> properties(XMLStreamReader reader, SourceFile file)
      throws XMLStreamException {
    List<Property> properties = new ArrayList<>();
    boolean isInStrategy = false;
    while (reader.hasNext()) {
      if (reader.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      String name = reader.getAttributeValue(null, "name");
      String value = reader.getAttributeValue(null, "value");
      isInStrategy |= reader.getLocalName().equalsIgnoreCase("Strategy");
      if (reader.getLocalName().equals("Property") && name != null && value != null) {
        Span span = lineOf(file, reader.getLocation().getLineNumber());
        properties.add(new Property(name, value.strip(), span));
      }
    }
    if (!isInStrategy && properties.isEmpty()) {
      throw new XMLStreamException("it has no Strategy element");
    }
    return properties;
  }

  private static Span lineOf(SourceFile file, int line) {
    return file.lineSpan(Math.clamp(line, 1, file.line(file.text().length())));
  }
}
