/** Checks a whole program, and finds its warnings. */
package org.playcount.ia.validation;
