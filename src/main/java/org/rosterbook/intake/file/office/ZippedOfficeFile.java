package org.rosterbook.intake.file.office;

import java.io.IOException;
import java.util.List;
import org.rosterbook.intake.file.found.FileRefusals;
import org.rosterbook.intake.file.found.FoundFile;
import org.rosterbook.io.BadInputException;

/** Tells the kinds of zipped office file apart by their parts, and reads those that are known. */
public final class ZippedOfficeFile {
  private static final String OPEN_DOCUMENT = "application/vnd.oasis.opendocument.";

  private ZippedOfficeFile() {}

  public static FoundFile read(byte[] content, String source, List<String> notes) {
    try {
      OfficeArchive archive = new OfficeArchive(content, source);
      return archive.has("mimetype") || archive.has("content.xml")
          ? openDocument(archive, notes)
          : officeOpenXml(archive, notes);
    } catch (BadInputException refused) {
      throw refused;
    } catch (IOException | RuntimeException damaged) {
      // A bad number, index or address in a part shows as one of many unchecked exceptions.
      throw FileRefusals.damaged(source, "an .xlsx, .ods or .docx file");
    }
  }

  private static FoundFile openDocument(OfficeArchive archive, List<String> notes)
      throws IOException {
    XmlParts parts = new XmlParts(archive);
    if (!parts.optional("META-INF/manifest.xml").find("encryption-data").isEmpty()) {
      throw FileRefusals.password(archive.source(), "an OpenDocument file");
    }
    if (archive.has("mimetype")
        && !String.valueOf(archive.text("mimetype").readLine())
            .startsWith(OPEN_DOCUMENT + "spreadsheet")) {
      throw FileRefusals.otherKind(
          archive.source(),
          "an .odt file or another document that is not a spreadsheet; save it as .docx");
    }
    return FoundFile.workbook(OdsWorkbook.read(parts, notes));
  }

  private static FoundFile officeOpenXml(OfficeArchive archive, List<String> notes)
      throws IOException {
    XmlParts parts = new XmlParts(archive);
    String main = parts.related("").getOrDefault("officeDocument", "xl/workbook.xml");
    if (archive.has("xl/workbook.bin")) {
      throw FileRefusals.otherKind(archive.source(), "a binary workbook (.xlsb); save it as .xlsx");
    }
    if (!archive.has(main) && !archive.has("[Content_Types].xml")) {
      throw FileRefusals.otherKind(
          archive.source(), "a zip archive; unpack it, and give the file that has the table");
    }
    XmlElement root = parts.required(main);
    return switch (root.name()) {
      case "workbook" ->
          FoundFile.workbook(XlsxWorkbook.read(root, parts, parts.related(main), notes));
      case "document" -> FoundFile.document(DocxDocument.read(root, parts, parts.related(main)));
      default ->
          throw FileRefusals.otherKind(
              archive.source(),
              "a presentation or another Office file; copy its table into a spreadsheet");
    };
  }
}
