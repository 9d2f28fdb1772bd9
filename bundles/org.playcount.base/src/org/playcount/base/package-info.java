/** Long work and its limits: budgets, cancellation, thresholds and self-checks. */
package org.playcount.base;
