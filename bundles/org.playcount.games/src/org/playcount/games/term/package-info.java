/** Typed core terms, which both notations share. */
package org.playcount.games.term;
