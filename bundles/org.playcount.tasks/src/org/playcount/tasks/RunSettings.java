package org.playcount.tasks;

import java.util.Map;
import java.util.OptionalInt;

/**
 * The constants and the bounds of a run. All other settings belong to one {@link Task}.
 *
 * @param constants values by name, as typed
 * @param digits to how many significant digits the figures are needed; if empty, exactly
 */
public record RunSettings(Map<String, String> constants, OptionalInt depth, OptionalInt calls, OptionalInt digits) {}
