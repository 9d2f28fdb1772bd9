package org.playcount.ui.debug;

import org.playcount.analysis.results.Play;
import org.playcount.tasks.RunSettings;
import org.playcount.ui.workspace.Source;

/** A play, with the file, its text and the settings in which it was found. */
public record FoundPlay(Source source, String text, RunSettings settings, Play play) {}
