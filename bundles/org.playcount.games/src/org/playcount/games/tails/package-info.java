/** Proves how little the rare long runs of a term can add to its mean. */
package org.playcount.games.tails;
