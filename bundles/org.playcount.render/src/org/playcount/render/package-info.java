/** Results and automata as text, JSON, CSV and DOT. */
package org.playcount.render;
