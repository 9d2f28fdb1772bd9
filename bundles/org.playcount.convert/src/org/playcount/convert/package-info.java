/** What the converters share: their input, their output and their refusals. */
package org.playcount.convert;
