/** Linear constraints over integer boxes, and the interface of a model counter. */
package org.playcount.counting;
