<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.playcount.feature"><category name="playcount"/></feature>
  <feature id="org.playcount.safety.feature"><category name="playcount"/></feature>
  <!-- What a plain Eclipse lacks. No feature includes these, so an Eclipse that has its own keeps them. -->
  <bundle id="cc.redberry.combinatorics"/>
  <bundle id="cc.redberry.libdivide4j"/>
  <bundle id="cc.redberry.rings"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="gnu.trove"/>
  <bundle id="jakarta.inject.jakarta.inject-api"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="org.eclipse.core.variables"/>
  <bundle id="org.eclipse.debug.core"/>
  <bundle id="org.eclipse.debug.ui"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.eclipse.ui.console"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.jspecify.jspecify"/>
  <category-def name="playcount" label="Playcount">
    <description>Exact reliability and safety analysis of Idealized Algol programs.</description>
  </category-def>
</site>
