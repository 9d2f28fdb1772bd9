package org.playcount.ui.automaton;

import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.SourceText;
import org.playcount.ui.workspace.Source;

/** The automaton that plays run through, and the text that it was made of. */
public record Origin(Source source, SourceText text, Automaton automaton) {}
