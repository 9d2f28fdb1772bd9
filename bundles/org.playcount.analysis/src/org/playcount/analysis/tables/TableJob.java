package org.playcount.analysis.tables;

import org.playcount.analysis.results.Bounds;
import org.playcount.base.Budget;

/** What all tables for one query share. */
final class TableJob {
    final Bounds bounds;
    final Budget budget;

    /** Whether accelerated loops round even those fractions that could be held, so that bounds are known soon. */
    final boolean draft;

    /** Whether that has happened, so that a job that is no draft would be more exact. */
    boolean postponed;

    TableJob(Bounds bounds, Budget budget, boolean draft) {
        this.bounds = bounds;
        this.budget = budget;
        this.draft = draft;
    }
}
