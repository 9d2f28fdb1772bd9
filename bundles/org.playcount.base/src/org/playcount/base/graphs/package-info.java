/** Connected and strongly connected components. */
package org.playcount.base.graphs;
