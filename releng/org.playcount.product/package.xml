<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds the command line to the product that Tycho has made, and packs the archives. pom.xml runs it. -->
<project name="package">
  <pathconvert property="home">
    <dirset dir="target/products" includes="**/plugins"/>
    <regexpmapper from="(.*).plugins$" to="\1"/>
  </pathconvert>

  <!-- The command line runs without OSGi, on these and on the unsigned copies in lib. -->
  <patternset id="command-line"
      includes="lib/*.jar, plugins/org.playcount.*, plugins/com.google.*, plugins/jakarta.inject.*, plugins/org.antlr.*,
                plugins/org.aopalliance_*, plugins/org.apache.log4j_*, plugins/org.eclipse.elk.*, plugins/picocli_*, plugins/tools.aqua.*,
                plugins/cc.redberry.*, plugins/gnu.trove_*, plugins/org.apache.commons.math3_*"
      excludes="plugins/org.playcount.ui_*"/>

  <!-- Class-data sharing leaves out the classes of signed jars. -->
  <macrodef name="unsigned">
    <attribute name="id"/>
    <sequential>
      <zip destfile="${home}/lib/@{id}.jar">
        <zipfileset excludes="META-INF/*.SF, META-INF/*.RSA">
          <fileset dir="${home}/plugins" includes="@{id}_*.jar"/>
        </zipfileset>
      </zip>
    </sequential>
  </macrodef>

  <target name="command-line">
    <mkdir dir="${home}/lib"/>
    <unsigned id="org.eclipse.emf.common"/>
    <unsigned id="org.eclipse.emf.ecore"/>
    <unsigned id="org.eclipse.emf.ecore.xmi"/>
    <unsigned id="org.eclipse.equinox.common"/>
    <unsigned id="org.eclipse.lsp4j"/>
    <unsigned id="org.eclipse.lsp4j.jsonrpc"/>
    <unsigned id="org.eclipse.xtend.lib"/>
    <unsigned id="org.eclipse.xtend.lib.macro"/>
    <unsigned id="org.eclipse.xtext"/>
    <unsigned id="org.eclipse.xtext.ide"/>
    <unsigned id="org.eclipse.xtext.util"/>
    <unsigned id="org.eclipse.xtext.xbase.lib"/>
    <manifestclasspath property="jars" jarfile="${home}/playcount.jar">
      <classpath><fileset dir="${home}"><patternset refid="command-line"/></fileset></classpath>
    </manifestclasspath>
    <jar destfile="${home}/playcount.jar">
      <manifest>
        <attribute name="Main-Class" value="org.playcount.cli.Main"/>
        <attribute name="Class-Path" value="${jars}"/>
        <attribute name="Add-Opens" value="java.base/java.io"/>
        <attribute name="Enable-Native-Access" value="ALL-UNNAMED"/>
      </manifest>
    </jar>
    <copy todir="${home}"><fileset dir="start"/></copy>
    <chmod dir="${home}" includes="playcount, start-ide" perm="755"/>
  </target>

  <macrodef name="archive">
    <attribute name="name"/>
    <attribute name="scripts"/>
    <element name="content" implicit="true"/>
    <sequential>
      <zip destfile="target/playcount-@{name}-${version}.zip" level="1">
        <zipfileset prefix="playcount" dir="${home}" includes="@{scripts}" filemode="755"/>
        <zipfileset prefix="playcount" dir="../.." includes="README.md, docs/**"/>
        <content/>
      </zip>
    </sequential>
  </macrodef>

  <!-- One IDE serves all systems: it lists the fragments of each, and OSGi takes those that fit. -->
  <target name="archives">
    <property name="bundles" value="configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"/>
    <copy file="${home}/${bundles}" tofile="target/all-systems/${bundles}" overwrite="true">
      <filterchain>
        <linecontainsregexp negate="true"><regexp pattern="^org\.eclipse\.[\w.]*swt\.(gtk|win32|cocoa)[.,]"/></linecontainsregexp>
      </filterchain>
    </copy>
    <concat destfile="target/all-systems/${bundles}" append="true">
      <restrict>
        <name name="META-INF/MANIFEST.MF"/>
        <archives><zips><fileset dir="target/all-systems/plugins"/></zips></archives>
      </restrict>
      <!-- Each manifest becomes a line with its bundle's name and version, which may come in either order. -->
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern="\r?\n " replace="" flags="g"/>
          <replaceregex pattern="(?s)Manifest-Version(?=.*?\nBundle-SymbolicName: ([\w.]+))(?=.*?\nBundle-Version: (\S+)).*?(?=Manifest-Version|\z)"
              replace="\1,\2,plugins/\1.jar,4,false${line.separator}" flags="g"/>
        </tokenfilter>
      </filterchain>
    </concat>

    <archive name="ide" scripts="playcount, start-ide">
      <zipfileset prefix="playcount" dir="target/all-systems"/>
      <zipfileset prefix="playcount" dir="${home}" includes="*.cmd, *.options, playcount.jar, configuration/config.ini, features/**, lib/**, plugins/**"
          excludes="plugins/org.eclipse.*swt.gtk*, plugins/org.eclipse.*swt.win32*, plugins/org.eclipse.*swt.cocoa*"/>
    </archive>
    <archive name="cli" scripts="playcount">
      <zipfileset prefix="playcount" dir="${home}" includes="playcount.cmd, *.options, playcount.jar"/>
      <zipfileset prefix="playcount" dir="${home}"><patternset refid="command-line"/></zipfileset>
    </archive>
  </target>
</project>
