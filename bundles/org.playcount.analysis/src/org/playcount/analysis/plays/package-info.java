/** Follows single plays: lists the most probable, and replays a claimed one. */
package org.playcount.analysis.plays;
