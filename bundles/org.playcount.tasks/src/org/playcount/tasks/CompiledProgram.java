package org.playcount.tasks;

import java.util.Map;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.term.Judgement;
import org.playcount.ia.source.Program;
import org.playcount.ia.syntax.Notation;

/**
 * A program without errors, with its core term and its automaton: the input of every analysis.
 *
 * @param constants the value of each constant, by name and as it would be typed
 * @param overrides the constants that the task set, in place of the program's own values
 */
public record CompiledProgram(
        Program program,
        Notation notation,
        Judgement judgement,
        Automaton automaton,
        Map<String, String> constants,
        Map<String, String> overrides) {}
