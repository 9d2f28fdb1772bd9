/** Translates a model in PRISM's language, with one property, into a program. */
package org.playcount.convert.prism;
