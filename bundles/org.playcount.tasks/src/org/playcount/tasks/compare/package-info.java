/** Compares the behaviour of two programs. */
package org.playcount.tasks.compare;
