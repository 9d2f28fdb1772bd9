package org.playcount.analysis.results;

import java.util.List;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Variable;

/** What a play's symbols must satisfy, beyond lying in their domains. */
public record PlayCondition(Formula formula, List<Variable> symbols, String text) {}
