package org.playcount.ui.manual;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Reads Markdown as the sites that host a checkout do. */
final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private Markdown() {}

    static Node parse(String text) {
        return PARSER.parse(text);
    }

    static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    /** At any depth, in the order of the text. */
    static <T extends Node> Stream<T> all(Class<T> type, Node root) {
        return children(root)
                .flatMap(child ->
                        Stream.concat(Stream.of(child).filter(type::isInstance).map(type::cast), all(type, child)));
    }

    static String plainText(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        } else if (node instanceof FencedCodeBlock block) {
            return block.getLiteral();
        } else if (node instanceof SoftLineBreak) {
            return " ";
        }
        return node instanceof Code code
                ? code.getLiteral()
                : children(node).map(Markdown::plainText).collect(Collectors.joining());
    }

    /** A heading has one, and so has each row of a table whose first column is headed Code. */
    static Optional<String> anchorOf(Node node) {
        if (node instanceof Heading) {
            return Optional.of(plainText(node)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-'));
        }
        return node instanceof TableRow
                        && node.getFirstChild().getFirstChild() instanceof Code code
                        && all(TableCell.class, node.getParent().getParent())
                                .limit(1)
                                .anyMatch(head -> plainText(head).equals("Code"))
                ? Optional.of(code.getLiteral())
                : Optional.empty();
    }
}
