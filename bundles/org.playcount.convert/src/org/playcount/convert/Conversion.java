package org.playcount.convert;

import java.util.List;

/**
 * A converted text.
 *
 * @param remarks where its meaning differs from the original's; the text has them too, as comments
 */
public record Conversion(String text, List<String> remarks) {}
