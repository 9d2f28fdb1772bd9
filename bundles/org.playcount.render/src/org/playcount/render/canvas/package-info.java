/** Points, boxes and SVG, for charts and graphs alike. */
package org.playcount.render.canvas;
