/** The built-in counter, which gives its methods turns. */
package org.playcount.counting.builtin;
