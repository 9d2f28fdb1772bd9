package org.playcount.render.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The documents that sheets are exported as. Each is one file that refers to no other. */
public enum ReportFormat {
    HTML("html", "htm"),
    MARKDOWN("md", "markdown");

    private final String extension;
    private final String otherExtension;

    ReportFormat(String extension, String otherExtension) {
        this.extension = extension;
        this.otherExtension = otherExtension;
    }

    public String extension() {
        return extension;
    }

    /** The format that a file's name asks for. */
    public static Optional<ReportFormat> of(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension) || name.endsWith("." + format.otherExtension))
                .findFirst();
    }

    public String write(List<Sheet> sheets) {
        return switch (this) {
            case HTML -> SheetHtml.of(sheets);
            case MARKDOWN -> SheetMarkdown.of(sheets);
        };
    }
}
