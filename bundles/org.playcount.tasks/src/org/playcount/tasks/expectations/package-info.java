/** Checks the expectations that a program states in its comments. */
package org.playcount.tasks.expectations;
