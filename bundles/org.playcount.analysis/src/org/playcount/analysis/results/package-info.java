/** The immutable results of analyses. They are all that rendering and the views see of this bundle. */
package org.playcount.analysis.results;
