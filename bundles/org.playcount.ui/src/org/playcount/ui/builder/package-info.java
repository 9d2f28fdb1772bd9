/** The project nature, and the builder that checks each saved program and writes its automaton to {@code ia-gen}. */
package org.playcount.ui.builder;
