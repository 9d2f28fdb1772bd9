/** Formats a program. */
package org.playcount.ia.ide.formatting;
