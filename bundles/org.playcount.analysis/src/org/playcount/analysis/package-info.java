/** Runs a reliability analysis: picks a method, and puts its figures together. */
package org.playcount.analysis;
