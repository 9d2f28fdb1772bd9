package org.playcount.ui;

import org.eclipse.swt.graphics.Color;
import org.playcount.analysis.results.Outcome;
import org.playcount.ia.ide.names.NameKind;

/** The colours, each in a shade for light and one for dark backgrounds. */
public enum Palette {
    TEXT(0x1F1F1F, 0xE3E3E3),
    FAINT(0x6B6B6B, 0xA8A8A8),
    KEYWORD(0x7F0055, 0xE08E45),
    COMMENT(0x3F7F5F, 0x8C9A8C),
    NUMBER(0x1F1F1F, 0x8AB9DD),
    FREE(0x0000C0, 0x66E1F8),
    LOCAL(0x6A3E3E, 0xF3EC79),
    CONSTANT(0x00736B, 0xC7A2FF),
    DEFINITION(0x1F1F1F, 0xA7EC21),
    SUCCESS(0x2E7D32, 0x66BB6A),
    FAILURE(0xC62828, 0xFF7B72),
    GREY(0x9E9E9E, 0x8B8B8B),
    DIVERGENCE(0xB26A00, 0xF0B13C),
    REJECTED(0x5C6BC0, 0x8C9EFF),
    PLAY(0xFFD866, 0x7A6410),
    ACCENT(0x1565C0, 0x64B5F6),
    ORANGE(0xD55E00, 0xFFA057),
    TEAL(0x00876C, 0x4FD1B0),
    PINK(0xB5479B, 0xF09AD9),
    SHADE(0xEAECEF, 0x383A3C),
    DANGER(0xFBDADA, 0x5C2B2B),
    RELATED(0xE2E2E2, 0x4D4D4D),
    SELECTED(0xB5D7FF, 0x2C5480);

    private final int light;
    private final int dark;

    Palette(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public static Palette of(Outcome outcome) {
        return switch (outcome) {
            case SAFE -> SUCCESS;
            case UNSAFE -> FAILURE;
            case GREY -> GREY;
            case DIVERGENT -> DIVERGENCE;
            case REJECTED -> REJECTED;
        };
    }

    public static Palette of(NameKind kind) {
        return switch (kind) {
            case CONSTANT -> CONSTANT;
            case FREE -> FREE;
            case LOCAL, PARAMETER -> LOCAL;
            case DEFINITION -> DEFINITION;
            case BUILTIN -> KEYWORD;
            case ABORT -> FAILURE;
        };
    }

    public Color on(Color background) {
        int rgb = background.getRed() + background.getGreen() + background.getBlue() < 3 * 128 ? dark : light;
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
