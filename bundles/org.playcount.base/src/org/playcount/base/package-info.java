/** Long work and its limits: progress, cancellation, budgets, thresholds and self-checks. */
package org.playcount.base;
