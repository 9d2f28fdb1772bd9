/** What every engine offers, and the ledger in which it accounts for probability. */
package org.playcount.analysis.engine;
