<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The analyses. The first is the one that the Results view offers for a file without runs. -->
  <extension-point id="analyses" name="Analyses"/>
  <extension point="org.playcount.ui.analyses">
    <analysis class="org.playcount.ui.reliability.ReliabilityRuns"/>
    <analysis class="org.playcount.ui.extremes.ExtremesRuns"/>
    <analysis class="org.playcount.ui.safety.SafetyRuns"/>
    <analysis class="org.playcount.ui.compare.CompareRuns"/>
    <analysis class="org.playcount.ui.leakage.LeakageRuns"/>
    <analysis class="org.playcount.ui.parameters.SensitivityRuns"/>
    <analysis class="org.playcount.ui.parameters.FormulaRuns"/>
    <analysis class="org.playcount.ui.sweep.SweepRuns"/>
    <analysis class="org.playcount.ui.expectations.ExpectationRuns"/>
  </extension>

  <!-- Files and the editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.playcount.ui.ia" name="Idealized Algol" base-type="org.eclipse.core.runtime.text"
        file-extensions="ia" default-charset="UTF-8" describer="org.playcount.ui.workspace.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.playcount.ui.editor" name="Idealized Algol Editor" icon="icons/file.svg" default="true"
        class="org.playcount.ui.editor.IaEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.playcount.ui.ia"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.playcount.ui.editorScope" name="Editing Idealized Algol" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.playcount.ui.play"/>
    <type name="org.playcount.ui.currentTerm"/>
    <type name="org.playcount.ui.unreached"/>
    <type name="org.playcount.ui.overridden"/>
    <type name="org.playcount.ui.expectation.holds"/>
    <type name="org.playcount.ui.expectation.fails"/>
    <type name="org.playcount.ui.expectation.open"/>
    <type name="org.playcount.ui.occurrence"/>
    <type name="org.playcount.ui.writeOccurrence"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.playcount.ui.play" label="Playcount: Selected Play" presentationLayer="3"
        colorPreferenceKey="playcountPlayColor" colorPreferenceValue="255,240,184"
        highlightPreferenceKey="playcountPlayHighlight" highlightPreferenceValue="true"
        textPreferenceKey="playcountPlayText" textPreferenceValue="false"
        overviewRulerPreferenceKey="playcountPlayOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="playcountPlayRuler" verticalRulerPreferenceValue="false"/>
    <specification annotationType="org.playcount.ui.currentTerm" label="Playcount: Current Term" presentationLayer="6"
        icon="icons/current.svg" colorPreferenceKey="playcountCurrentColor" colorPreferenceValue="178,224,150"
        highlightPreferenceKey="playcountCurrentHighlight" highlightPreferenceValue="true"
        textPreferenceKey="playcountCurrentText" textPreferenceValue="false"
        overviewRulerPreferenceKey="playcountCurrentOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="playcountCurrentRuler" verticalRulerPreferenceValue="true"/>
    <specification annotationType="org.playcount.ui.unreached" label="Playcount: Code Never Reached" presentationLayer="2"
        colorPreferenceKey="playcountUnreachedColor" colorPreferenceValue="140,140,140"
        highlightPreferenceKey="playcountUnreachedHighlight" highlightPreferenceValue="false"
        textPreferenceKey="playcountUnreachedText" textPreferenceValue="true"
        textStylePreferenceKey="playcountUnreachedStyle" textStylePreferenceValue="DASHED_BOX"
        overviewRulerPreferenceKey="playcountUnreachedOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="playcountUnreachedRuler" verticalRulerPreferenceValue="false"/>
    <specification annotationType="org.playcount.ui.overridden" label="Playcount: Constant Set for Runs" presentationLayer="5"
        colorPreferenceKey="playcountOverriddenColor" colorPreferenceValue="230,120,0"
        highlightPreferenceKey="playcountOverriddenHighlight" highlightPreferenceValue="false"
        textPreferenceKey="playcountOverriddenText" textPreferenceValue="true"
        textStylePreferenceKey="playcountOverriddenStyle" textStylePreferenceValue="BOX"
        overviewRulerPreferenceKey="playcountOverriddenOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="playcountOverriddenRuler" verticalRulerPreferenceValue="false"/>
    <specification annotationType="org.playcount.ui.expectation.holds" label="Playcount: Expectation That Holds" presentationLayer="3"
        colorPreferenceKey="playcountHoldsColor" colorPreferenceValue="200,238,200"
        highlightPreferenceKey="playcountHoldsHighlight" highlightPreferenceValue="true"
        textPreferenceKey="playcountHoldsText" textPreferenceValue="false"
        overviewRulerPreferenceKey="playcountHoldsOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="playcountHoldsRuler" verticalRulerPreferenceValue="false"/>
    <specification annotationType="org.playcount.ui.expectation.fails" label="Playcount: Expectation That Fails" presentationLayer="3"
        colorPreferenceKey="playcountFailsColor" colorPreferenceValue="255,200,200"
        highlightPreferenceKey="playcountFailsHighlight" highlightPreferenceValue="true"
        textPreferenceKey="playcountFailsText" textPreferenceValue="false"
        overviewRulerPreferenceKey="playcountFailsOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="playcountFailsRuler" verticalRulerPreferenceValue="false"/>
    <specification annotationType="org.playcount.ui.expectation.open" label="Playcount: Open Expectation" presentationLayer="3"
        colorPreferenceKey="playcountOpenColor" colorPreferenceValue="222,222,222"
        highlightPreferenceKey="playcountOpenHighlight" highlightPreferenceValue="true"
        textPreferenceKey="playcountOpenText" textPreferenceValue="false"
        overviewRulerPreferenceKey="playcountOpenOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="playcountOpenRuler" verticalRulerPreferenceValue="false"/>
    <specification annotationType="org.playcount.ui.occurrence" label="Playcount: Occurrences" presentationLayer="4"
        colorPreferenceKey="playcountOccurrenceColor" colorPreferenceValue="212,212,212"
        highlightPreferenceKey="playcountOccurrenceHighlight" highlightPreferenceValue="true"
        textPreferenceKey="playcountOccurrenceText" textPreferenceValue="false"
        overviewRulerPreferenceKey="playcountOccurrenceOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="playcountOccurrenceRuler" verticalRulerPreferenceValue="false"/>
    <specification annotationType="org.playcount.ui.writeOccurrence" label="Playcount: Write Occurrences" presentationLayer="4"
        colorPreferenceKey="playcountWriteOccurrenceColor" colorPreferenceValue="240,216,168"
        highlightPreferenceKey="playcountWriteOccurrenceHighlight" highlightPreferenceValue="true"
        textPreferenceKey="playcountWriteOccurrenceText" textPreferenceValue="false"
        overviewRulerPreferenceKey="playcountWriteOccurrenceOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="playcountWriteOccurrenceRuler" verticalRulerPreferenceValue="false"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.playcount.ui.figures" label="Playcount probabilities" class="org.playcount.ui.reliability.FigureMinings">
      <enabledWhen>
        <with variable="editor">
          <instanceof value="org.playcount.ui.editor.IaEditor"/>
        </with>
      </enabledWhen>
    </codeMiningProvider>
    <codeMiningProvider id="org.playcount.ui.overrides" label="Playcount constants that are set" class="org.playcount.ui.runs.OverrideMinings">
      <enabledWhen>
        <with variable="editor">
          <instanceof value="org.playcount.ui.editor.IaEditor"/>
        </with>
      </enabledWhen>
    </codeMiningProvider>
    <codeMiningProvider id="org.playcount.ui.findings" label="Playcount expectations" class="org.playcount.ui.expectations.FindingMinings">
      <enabledWhen>
        <with variable="editor">
          <instanceof value="org.playcount.ui.editor.IaEditor"/>
        </with>
      </enabledWhen>
    </codeMiningProvider>
    <codeMiningProvider id="org.playcount.ui.coins" label="Playcount sensitivity" class="org.playcount.ui.parameters.CoinMinings">
      <enabledWhen>
        <with variable="editor">
          <instanceof value="org.playcount.ui.editor.IaEditor"/>
        </with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Markers and the builder -->
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Idealized Algol Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="buildProblem" name="Automaton Build Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.playcount.ui.problem" class="org.playcount.ui.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.playcount.ui.imports.move" name="Update imports" class="org.playcount.ui.workspace.ImportUpdates$OnMove">
      <enablement>
        <with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with>
      </enablement>
    </moveParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.playcount.ui.imports.rename" name="Update imports" class="org.playcount.ui.workspace.ImportUpdates$OnRename">
      <enablement>
        <with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with>
      </enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="Playcount Automaton Builder">
    <builder hasNature="true">
      <run class="org.playcount.ui.builder.AutomatonBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="nature" name="Playcount">
    <runtime>
      <run class="org.playcount.ui.builder.IaNature"/>
    </runtime>
    <builder id="org.playcount.ui.builder"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.playcount.ui.inEditor">
      <with variable="activePartId">
        <equals value="org.playcount.ui.editor"/>
      </with>
    </definition>
    <definition id="org.playcount.ui.programsSelected">
      <with variable="selection">
        <iterate operator="or" ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IResource">
            <or>
              <instanceof value="org.eclipse.core.resources.IContainer"/>
              <test property="org.eclipse.core.resources.name" value="*.ia"/>
              <test property="org.eclipse.core.resources.name" value="*.IA"/>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.playcount.ui.hasPrograms">
      <or>
        <reference definitionId="org.playcount.ui.programsSelected"/>
        <with variable="activeEditorId">
          <equals value="org.playcount.ui.editor"/>
        </with>
      </or>
    </definition>
    <definition id="org.playcount.ui.atWork">
      <or>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.playcount.ui.perspective"/></with>
        <with variable="activeEditorId"><equals value="org.playcount.ui.editor"/></with>
      </or>
    </definition>
    <definition id="org.playcount.ui.launchable">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.contentTypeId" value="org.playcount.ui.ia" args="kindOf,useFilenameOnly"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.playcount.ui.hasNature">
      <with variable="selection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IProject">
            <test property="org.eclipse.core.resources.projectNature" value="org.playcount.ui.nature"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.playcount.ui.lacksNature">
      <with variable="selection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IProject">
            <test property="org.eclipse.core.resources.open"/>
            <not>
              <test property="org.eclipse.core.resources.projectNature" value="org.playcount.ui.nature"/>
            </not>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.playcount.ui.commands" name="Playcount"/>
    <command id="org.playcount.ui.computeReliability" name="Compute reliability" categoryId="org.playcount.ui.commands"
        description="Compute the probability of success and failure"/>
    <command id="org.playcount.ui.computeExtremes" name="Compute best and worst case" categoryId="org.playcount.ui.commands"
        description="Compute the least and the greatest of each total over all contexts"/>
    <command id="org.playcount.ui.checkSafety" name="Check safety" categoryId="org.playcount.ui.commands"
        description="Find an unsafe play, or prove that there is none"/>
    <command id="org.playcount.ui.compareBehaviour" name="Compare behaviour" categoryId="org.playcount.ui.commands"
        description="Tell whether two files, or a file and its last saved version, behave alike in every context"/>
    <command id="org.playcount.ui.computeLeakage" name="Compute leakage" categoryId="org.playcount.ui.commands"
        description="Tell how much of the result the context learns from what it sees"/>
    <command id="org.playcount.ui.computeSensitivity" name="Compute sensitivity" categoryId="org.playcount.ui.commands"
        description="Rank the constants and the coins by how much a figure depends on each"/>
    <command id="org.playcount.ui.computeFormulas" name="Compute formulas" categoryId="org.playcount.ui.commands"
        description="Give the totals and the mean as functions of ratio constants"/>
    <command id="org.playcount.ui.checkExpectations" name="Check expectations" categoryId="org.playcount.ui.commands"
        description="Check the expect comments of the files"/>
    <command id="org.playcount.ui.sweepDepth" name="Confidence against depth" categoryId="org.playcount.ui.commands"
        description="Chart the totals for depths 0 to 10"/>
    <command id="org.playcount.ui.sweepConstant" name="Failure against a constant" categoryId="org.playcount.ui.commands"
        description="Chart the totals for k, or the first constant, from 1 to 10"/>
    <command id="org.playcount.ui.sweep" name="Sweep..." categoryId="org.playcount.ui.commands"
        description="Chart the totals against a constant, depth or calls"/>
    <command id="org.playcount.ui.clearFigures" name="Clear probabilities" categoryId="org.playcount.ui.commands"
        description="Remove the probabilities from all editors" defaultHandler="org.playcount.ui.reliability.ClearFiguresHandler"/>
    <command id="org.playcount.ui.toggleNature" name="Add or Remove Playcount Nature" categoryId="org.playcount.ui.commands"
        defaultHandler="org.playcount.ui.builder.ToggleNatureHandler"/>
    <command id="org.playcount.ui.openDeclaration" name="Open Declaration" categoryId="org.playcount.ui.commands"/>
    <command id="org.playcount.ui.rename" name="Rename" categoryId="org.playcount.ui.commands"/>
    <command id="org.playcount.ui.format" name="Format" categoryId="org.playcount.ui.commands"/>
    <command id="org.playcount.ui.toggleComment" name="Toggle Comment" categoryId="org.playcount.ui.commands"/>
    <command id="org.playcount.ui.matchingBracket" name="Go to Matching Bracket" categoryId="org.playcount.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.playcount.ui.computeReliability" icon="icons/reliability.svg"/>
    <image commandId="org.playcount.ui.computeExtremes" icon="icons/extremes.svg"/>
    <image commandId="org.playcount.ui.checkSafety" icon="icons/safety.svg"/>
    <image commandId="org.playcount.ui.compareBehaviour" icon="icons/compare.svg"/>
    <image commandId="org.playcount.ui.computeLeakage" icon="icons/leakage.svg"/>
    <image commandId="org.playcount.ui.computeSensitivity" icon="icons/sensitivity.svg"/>
    <image commandId="org.playcount.ui.computeFormulas" icon="icons/formula.svg"/>
    <image commandId="org.playcount.ui.checkExpectations" icon="icons/expectations.svg"/>
    <image commandId="org.playcount.ui.sweep" icon="icons/sweep.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.playcount.ui.openDeclaration" class="org.playcount.ui.editor.EditorCommands">
      <enabledWhen><reference definitionId="org.playcount.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.rename" class="org.playcount.ui.editor.EditorCommands">
      <enabledWhen><reference definitionId="org.playcount.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.format" class="org.playcount.ui.editor.EditorCommands">
      <enabledWhen><reference definitionId="org.playcount.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.toggleComment" class="org.playcount.ui.editor.EditorCommands">
      <enabledWhen><reference definitionId="org.playcount.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.matchingBracket" class="org.playcount.ui.editor.EditorCommands">
      <enabledWhen><reference definitionId="org.playcount.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.computeReliability" class="org.playcount.ui.runs.RunHandler:reliability">
      <enabledWhen>
        <reference definitionId="org.playcount.ui.hasPrograms"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.computeExtremes" class="org.playcount.ui.runs.RunHandler:extremes">
      <enabledWhen>
        <reference definitionId="org.playcount.ui.hasPrograms"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.checkSafety" class="org.playcount.ui.runs.RunHandler:safety">
      <enabledWhen>
        <reference definitionId="org.playcount.ui.hasPrograms"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.compareBehaviour" class="org.playcount.ui.compare.CompareHandler">
      <enabledWhen>
        <reference definitionId="org.playcount.ui.hasPrograms"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.computeLeakage" class="org.playcount.ui.runs.RunHandler:leakage">
      <enabledWhen>
        <reference definitionId="org.playcount.ui.hasPrograms"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.computeSensitivity" class="org.playcount.ui.runs.RunHandler:sensitivity">
      <enabledWhen>
        <reference definitionId="org.playcount.ui.hasPrograms"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.computeFormulas" class="org.playcount.ui.runs.RunHandler:formula">
      <enabledWhen>
        <reference definitionId="org.playcount.ui.hasPrograms"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.checkExpectations" class="org.playcount.ui.runs.RunHandler:expectations">
      <enabledWhen>
        <reference definitionId="org.playcount.ui.hasPrograms"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.sweepDepth" class="org.playcount.ui.sweep.SweepHandler:DEPTH">
      <enabledWhen>
        <reference definitionId="org.playcount.ui.hasPrograms"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.sweepConstant" class="org.playcount.ui.sweep.SweepHandler:CONSTANT">
      <enabledWhen>
        <reference definitionId="org.playcount.ui.hasPrograms"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.playcount.ui.sweep" class="org.playcount.ui.sweep.SweepHandler:ASK">
      <enabledWhen>
        <reference definitionId="org.playcount.ui.hasPrograms"/>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- With a letter, Ctrl+Alt types a character on Windows, where AltGr arrives so, and Option+Shift does on macOS. -->
    <sequenceModifier find="M2+M3" replace="M1+M3" platforms="cocoa"/>
    <key commandId="org.playcount.ui.computeReliability" sequence="M2+M3+P R"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.playcount.ui.computeReliability" sequence="M1+M3+R" platform="gtk"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.playcount.ui.computeExtremes" sequence="M2+M3+P W" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.playcount.ui.checkSafety" sequence="M2+M3+P Y" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.playcount.ui.checkExpectations" sequence="M2+M3+P X" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.playcount.ui.openDeclaration" sequence="F3" contextId="org.playcount.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.playcount.ui.rename" sequence="M2+M3+R" contextId="org.playcount.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.playcount.ui.format" sequence="M1+M2+F" contextId="org.playcount.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.playcount.ui.toggleComment" sequence="M1+/" contextId="org.playcount.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.playcount.ui.matchingBracket" sequence="M1+M2+P" contextId="org.playcount.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.playcount.ui.sourceMenu" label="Source" mnemonic="S">
        <visibleWhen checkEnabled="false">
          <with variable="activeEditorId"><equals value="org.playcount.ui.editor"/></with>
        </visibleWhen>
        <command commandId="org.playcount.ui.toggleComment" mnemonic="T"/>
        <command commandId="org.playcount.ui.format" mnemonic="F"/>
        <command commandId="org.playcount.ui.rename" mnemonic="R"/>
        <separator name="navigation" visible="true"/>
        <command commandId="org.playcount.ui.openDeclaration" mnemonic="O"/>
        <command commandId="org.playcount.ui.matchingBracket" mnemonic="G"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=project">
      <menu id="org.playcount.ui.computeMenu" label="Compute" mnemonic="C">
        <visibleWhen checkEnabled="false"><reference definitionId="org.playcount.ui.atWork"/></visibleWhen>
        <command commandId="org.playcount.ui.computeReliability" mnemonic="r"/>
        <command commandId="org.playcount.ui.computeExtremes" mnemonic="w"/>
        <command commandId="org.playcount.ui.checkSafety" mnemonic="y"/>
        <command commandId="org.playcount.ui.compareBehaviour" mnemonic="b"/>
        <command commandId="org.playcount.ui.computeLeakage" mnemonic="k"/>
        <command commandId="org.playcount.ui.computeSensitivity" mnemonic="n"/>
        <command commandId="org.playcount.ui.computeFormulas" mnemonic="m"/>
        <command commandId="org.playcount.ui.checkExpectations" mnemonic="x"/>
        <separator name="sweeps" visible="true"/>
        <command commandId="org.playcount.ui.sweepDepth" mnemonic="d"/>
        <command commandId="org.playcount.ui.sweepConstant" mnemonic="F"/>
        <command commandId="org.playcount.ui.sweep" mnemonic="S"/>
        <separator name="figures" visible="true"/>
        <command commandId="org.playcount.ui.clearFigures" mnemonic="l"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#IaEditorContext?before=group.undo">
      <command commandId="org.playcount.ui.computeReliability"/>
      <command commandId="org.playcount.ui.computeExtremes"/>
      <command commandId="org.playcount.ui.checkSafety"/>
      <command commandId="org.playcount.ui.compareBehaviour"/>
      <command commandId="org.playcount.ui.computeLeakage"/>
      <command commandId="org.playcount.ui.computeSensitivity"/>
      <command commandId="org.playcount.ui.computeFormulas"/>
      <command commandId="org.playcount.ui.checkExpectations"/>
      <menu label="Sweep" icon="icons/sweep.svg">
        <command commandId="org.playcount.ui.sweepDepth"/>
        <command commandId="org.playcount.ui.sweepConstant"/>
        <command commandId="org.playcount.ui.sweep" label="Other..."/>
      </menu>
      <command commandId="org.playcount.ui.clearFigures"/>
      <separator name="org.playcount.ui.source" visible="true"/>
      <command commandId="org.playcount.ui.openDeclaration"/>
      <command commandId="org.playcount.ui.rename"/>
      <command commandId="org.playcount.ui.format"/>
      <command commandId="org.playcount.ui.toggleComment"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.playcount.ui.computeReliability">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.programsSelected"/>
        </visibleWhen>
      </command>
      <command commandId="org.playcount.ui.computeExtremes">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.programsSelected"/>
        </visibleWhen>
      </command>
      <command commandId="org.playcount.ui.checkSafety">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.programsSelected"/>
        </visibleWhen>
      </command>
      <command commandId="org.playcount.ui.compareBehaviour">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.programsSelected"/>
        </visibleWhen>
      </command>
      <command commandId="org.playcount.ui.computeLeakage">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.programsSelected"/>
        </visibleWhen>
      </command>
      <command commandId="org.playcount.ui.computeSensitivity">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.programsSelected"/>
        </visibleWhen>
      </command>
      <command commandId="org.playcount.ui.computeFormulas">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.programsSelected"/>
        </visibleWhen>
      </command>
      <command commandId="org.playcount.ui.checkExpectations">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.programsSelected"/>
        </visibleWhen>
      </command>
      <menu label="Sweep" icon="icons/sweep.svg">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.programsSelected"/>
        </visibleWhen>
        <command commandId="org.playcount.ui.sweepDepth"/>
        <command commandId="org.playcount.ui.sweepConstant"/>
        <command commandId="org.playcount.ui.sweep" label="Other..."/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.playcount.ui.toggleNature" label="Add Playcount Nature">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.lacksNature"/>
        </visibleWhen>
      </command>
      <command commandId="org.playcount.ui.toggleNature" label="Remove Playcount Nature">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.hasNature"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.playcount.ui.toolbar" label="Playcount">
        <command commandId="org.playcount.ui.computeReliability"/>
        <command commandId="org.playcount.ui.computeExtremes"/>
        <command commandId="org.playcount.ui.checkSafety"/>
      </toolbar>
    </menuContribution>
  </extension>

  <!-- Views and preferences -->
  <extension point="org.eclipse.ui.views">
    <category id="org.playcount.ui.views" name="Playcount"/>
    <view id="org.playcount.ui.reliability" name="Results" category="org.playcount.ui.views" icon="icons/reliability.svg"
        class="org.playcount.ui.runs.ResultsView"/>
    <view id="org.playcount.ui.automaton" name="Automaton" category="org.playcount.ui.views" icon="icons/automaton.svg"
        class="org.playcount.ui.automaton.AutomatonView"/>
  </extension>
  <extension id="layout" point="org.eclipse.e4.workbench.model">
    <processor class="org.playcount.ui.start.RetiredViews" beforefragment="true"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.playcount.ui.reliability" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.playcount.ui.preferences.Preferences"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.playcount.ui.preferences" name="Playcount" class="org.playcount.ui.preferences.PlaycountPreferencePage"/>
  </extension>

  <!-- Launch configurations -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.playcount.ui.analysisLaunch" name="Playcount Analysis"/>
  </extension>
  <extension point="org.eclipse.debug.core.launchDelegates">
    <launchDelegate id="org.playcount.ui.analysisLauncher" type="org.playcount.ui.analysisLaunch" name="Playcount"
        delegate="org.playcount.ui.launch.Launcher">
      <modeCombination modes="run"/>
      <!-- PlayStage switches the perspective. Eclipse would ask about it in a job, which can outlast the play. -->
      <modeCombination modes="debug" perspective="perspective_none"/>
    </launchDelegate>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.playcount.ui.analysisImage" configTypeID="org.playcount.ui.analysisLaunch"
        icon="icons/reliability.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.playcount.ui.analysisTabs" type="org.playcount.ui.analysisLaunch"
        class="org.playcount.ui.launch.Tabs">
      <launchMode mode="run" description="Run an analysis of an .ia file"/>
      <launchMode mode="debug" description="Step through a run of an .ia file, with random draws that can be changed"/>
    </launchConfigurationTabGroup>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.playcount.ui.runReliability" label="Reliability" modes="run" icon="icons/reliability.svg"
        class="org.playcount.ui.launch.Shortcut:reliability">
      <contextualLaunch><enablement><reference definitionId="org.playcount.ui.launchable"/></enablement></contextualLaunch>
      <configurationType id="org.playcount.ui.analysisLaunch"/>
    </shortcut>
    <shortcut id="org.playcount.ui.runExtremes" label="Best and Worst Case" modes="run" icon="icons/extremes.svg"
        class="org.playcount.ui.launch.Shortcut:extremes">
      <contextualLaunch><enablement><reference definitionId="org.playcount.ui.launchable"/></enablement></contextualLaunch>
      <configurationType id="org.playcount.ui.analysisLaunch"/>
    </shortcut>
    <shortcut id="org.playcount.ui.runSafety" label="Safety Check" modes="run" icon="icons/safety.svg"
        class="org.playcount.ui.launch.Shortcut:safety">
      <contextualLaunch><enablement><reference definitionId="org.playcount.ui.launchable"/></enablement></contextualLaunch>
      <configurationType id="org.playcount.ui.analysisLaunch"/>
    </shortcut>
    <shortcut id="org.playcount.ui.runLeakage" label="Leakage" modes="run" icon="icons/leakage.svg"
        class="org.playcount.ui.launch.Shortcut:leakage">
      <contextualLaunch><enablement><reference definitionId="org.playcount.ui.launchable"/></enablement></contextualLaunch>
      <configurationType id="org.playcount.ui.analysisLaunch"/>
    </shortcut>
    <shortcut id="org.playcount.ui.runSensitivity" label="Sensitivity" modes="run" icon="icons/sensitivity.svg"
        class="org.playcount.ui.launch.Shortcut:sensitivity">
      <contextualLaunch><enablement><reference definitionId="org.playcount.ui.launchable"/></enablement></contextualLaunch>
      <configurationType id="org.playcount.ui.analysisLaunch"/>
    </shortcut>
    <shortcut id="org.playcount.ui.runFormulas" label="Formulas" modes="run" icon="icons/formula.svg"
        class="org.playcount.ui.launch.Shortcut:formula">
      <contextualLaunch><enablement><reference definitionId="org.playcount.ui.launchable"/></enablement></contextualLaunch>
      <configurationType id="org.playcount.ui.analysisLaunch"/>
    </shortcut>
    <shortcut id="org.playcount.ui.runExpectations" label="Expectations" modes="run" icon="icons/expectations.svg"
        class="org.playcount.ui.launch.Shortcut:expectations">
      <contextualLaunch><enablement><reference definitionId="org.playcount.ui.launchable"/></enablement></contextualLaunch>
      <configurationType id="org.playcount.ui.analysisLaunch"/>
    </shortcut>
    <shortcut id="org.playcount.ui.runSweep" label="Sweep" modes="run" icon="icons/sweep.svg"
        class="org.playcount.ui.launch.Shortcut:sweep">
      <contextualLaunch><enablement><reference definitionId="org.playcount.ui.launchable"/></enablement></contextualLaunch>
      <configurationType id="org.playcount.ui.analysisLaunch"/>
    </shortcut>
    <shortcut id="org.playcount.ui.debugPlay" label="Play" modes="debug" icon="icons/debug.svg"
        class="org.playcount.ui.launch.Shortcut:reliability">
      <contextualLaunch><enablement><reference definitionId="org.playcount.ui.launchable"/></enablement></contextualLaunch>
      <configurationType id="org.playcount.ui.analysisLaunch"/>
    </shortcut>
  </extension>
  <!-- Only declaring the adapter puts Run As and Debug As into a file's context menu; Eclipse never loads it. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.actionSetPartAssociations">
    <actionSetPartAssociation targetID="org.eclipse.debug.ui.launchActionSet">
      <part id="org.playcount.ui.editor"/>
    </actionSetPartAssociation>
  </extension>

  <!-- The debugger -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.playcount.ui.playLaunch" name="Play" public="false"/>
  </extension>
  <extension point="org.eclipse.debug.core.launchDelegates">
    <launchDelegate id="org.playcount.ui.playLauncher" type="org.playcount.ui.playLaunch" name="Playcount"
        delegate="org.playcount.ui.debug.PlayLauncher">
      <modeCombination modes="debug" perspective="perspective_none"/>
    </launchDelegate>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.playcount.ui.playImage" configTypeID="org.playcount.ui.playLaunch" icon="icons/file.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="org.playcount.ui.debugModel" class="org.playcount.ui.debug.PlayPresentation"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.playcount.ui.debugScope" name="Debugging a Play" parentId="org.eclipse.debug.ui.debugging"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="breakpoint" name="Idealized Algol Breakpoint">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="org.playcount.ui.breakpoint" name="Idealized Algol Breakpoints" markerType="org.playcount.ui.breakpoint"
        class="org.playcount.ui.debug.PlayBreakpoint"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.playcount.ui.editor.IaEditor" class="org.playcount.ui.debug.EditorTargets">
      <adapter type="org.eclipse.debug.ui.actions.IToggleBreakpointsTarget"/>
      <adapter type="org.eclipse.debug.ui.actions.IRunToLineTarget"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.playcount.ui.rulerClicks" targetID="org.playcount.ui.editor">
      <action id="org.playcount.ui.rulerDoubleClick" actionID="RulerDoubleClick" label="Toggle Breakpoint"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </editorContribution>
  </extension>
  <extension point="org.eclipse.ui.popupMenus">
    <viewerContribution id="org.playcount.ui.rulerMenu" targetID="org.playcount.ui.editor.RulerContext">
      <action id="org.playcount.ui.toggleBreakpoint" label="Toggle &amp;Breakpoint" menubarPath="debug"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </viewerContribution>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.playcount.ui.stepBack" name="Step Back" categoryId="org.playcount.ui.commands"
        description="Go back to the previous term or draw" defaultHandler="org.playcount.ui.debug.PlayHandler:BACK"/>
    <command id="org.playcount.ui.stepBackOver" name="Step Back Over" categoryId="org.playcount.ui.commands"
        description="Go back to the previous line" defaultHandler="org.playcount.ui.debug.PlayHandler:BACK_OVER"/>
    <command id="org.playcount.ui.resumeBack" name="Resume Backwards" categoryId="org.playcount.ui.commands"
        description="Go back to a breakpoint, or to the start" defaultHandler="org.playcount.ui.debug.PlayHandler:RESUME_BACK"/>
    <command id="org.playcount.ui.runToEnd" name="Run to End" categoryId="org.playcount.ui.commands"
        description="Go to the end of the play, past all breakpoints" defaultHandler="org.playcount.ui.debug.PlayHandler:TO_END"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.playcount.ui.stepBack" icon="icons/step-back.svg"/>
    <image commandId="org.playcount.ui.stepBackOver" icon="icons/step-back-over.svg"/>
    <image commandId="org.playcount.ui.resumeBack" icon="icons/resume-back.svg"/>
    <image commandId="org.playcount.ui.runToEnd" icon="icons/run-to-end.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.playcount.ui.stepBack" sequence="M2+F4" contextId="org.playcount.ui.debugScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.playcount.ui.stepBackOver" sequence="M2+F6" contextId="org.playcount.ui.debugScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.playcount.ui.resumeBack" sequence="M2+F8" contextId="org.playcount.ui.debugScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.playcount.ui.runToEnd" sequence="M2+F7" contextId="org.playcount.ui.debugScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.playcount.ui.inDebugPerspective">
      <with variable="activeWorkbenchWindow.activePerspective">
        <equals value="org.playcount.ui.debugPerspective"/>
      </with>
    </definition>
    <!-- The selection can be empty during a step. Naming the perspective also ranks our handlers above the action set's. -->
    <definition id="org.playcount.ui.debuggingPlay">
      <or>
        <with variable="debugContext">
          <iterate ifEmpty="false">
            <instanceof value="org.playcount.ui.debug.PlayElement"/>
          </iterate>
        </with>
        <and>
          <reference definitionId="org.playcount.ui.inDebugPerspective"/>
          <not>
            <with variable="debugContext">
              <iterate operator="or" ifEmpty="false">
                <instanceof value="org.eclipse.debug.core.model.IDebugElement"/>
              </iterate>
            </with>
          </not>
        </and>
      </or>
    </definition>
    <!-- A selected launch or process may be another program's, and is Eclipse's to stop. -->
    <definition id="org.playcount.ui.debuggingPlayAlone">
      <and>
        <reference definitionId="org.playcount.ui.debuggingPlay"/>
        <not>
          <with variable="debugContext">
            <iterate operator="or" ifEmpty="false">
              <not>
                <instanceof value="org.playcount.ui.debug.PlayElement"/>
              </not>
            </iterate>
          </with>
        </not>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.debug.ui.commands.Suspend" class="org.playcount.ui.debug.PlayHandler:SUSPEND">
      <activeWhen>
        <reference definitionId="org.playcount.ui.debuggingPlayAlone"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.debug.ui.commands.Terminate" class="org.playcount.ui.debug.PlayHandler:TERMINATE">
      <activeWhen>
        <reference definitionId="org.playcount.ui.debuggingPlayAlone"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.debug.ui.commands.StepInto" class="org.playcount.ui.debug.PlayHandler:INTO">
      <activeWhen>
        <reference definitionId="org.playcount.ui.debuggingPlay"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.debug.ui.commands.StepOver" class="org.playcount.ui.debug.PlayHandler:OVER">
      <activeWhen>
        <reference definitionId="org.playcount.ui.debuggingPlay"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.debug.ui.commands.StepReturn" class="org.playcount.ui.debug.PlayHandler:RETURN">
      <activeWhen>
        <reference definitionId="org.playcount.ui.debuggingPlay"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.debug.ui.commands.Resume" class="org.playcount.ui.debug.PlayHandler:RESUME">
      <activeWhen>
        <reference definitionId="org.playcount.ui.debuggingPlay"/>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.playcount.ui.steppingToolbar" label="Stepping Through a Play">
        <command commandId="org.playcount.ui.stepBack">
          <visibleWhen checkEnabled="false">
            <reference definitionId="org.playcount.ui.inDebugPerspective"/>
          </visibleWhen>
        </command>
        <command commandId="org.playcount.ui.stepBackOver">
          <visibleWhen checkEnabled="false">
            <reference definitionId="org.playcount.ui.inDebugPerspective"/>
          </visibleWhen>
        </command>
        <command commandId="org.playcount.ui.resumeBack">
          <visibleWhen checkEnabled="false">
            <reference definitionId="org.playcount.ui.inDebugPerspective"/>
          </visibleWhen>
        </command>
        <command commandId="org.playcount.ui.runToEnd">
          <visibleWhen checkEnabled="false">
            <reference definitionId="org.playcount.ui.inDebugPerspective"/>
          </visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?endof=emptyStepGroup">
      <command commandId="org.playcount.ui.stepBack">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.inDebugPerspective"/>
        </visibleWhen>
      </command>
      <command commandId="org.playcount.ui.stepBackOver">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.inDebugPerspective"/>
        </visibleWhen>
      </command>
      <command commandId="org.playcount.ui.resumeBack">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.inDebugPerspective"/>
        </visibleWhen>
      </command>
      <command commandId="org.playcount.ui.runToEnd">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.inDebugPerspective"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.playcount.ui.draws" name="Draws" category="org.playcount.ui.views" icon="icons/free.svg"
        class="org.playcount.ui.debug.DrawsView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.playcount.ui.debugPerspective" name="Playcount Debug" icon="icons/debug.svg"
        class="org.playcount.ui.debug.DebugPerspective"/>
  </extension>

  <!-- The manual -->
  <extension point="org.eclipse.ui.views">
    <view id="org.playcount.ui.manual" name="Manual" category="org.playcount.ui.views" icon="icons/manual.svg"
        class="org.playcount.ui.manual.ManualView"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.playcount.ui.helpTester" namespace="org.playcount.ui" properties="hasHelp" type="java.lang.Object"
        class="org.playcount.ui.start.Help$Applies"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.playcount.ui.problemSelected">
      <with variable="selection">
        <test property="org.playcount.ui.hasHelp"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.playcount.ui.openManual" name="Playcount Manual" categoryId="org.playcount.ui.commands"
        defaultHandler="org.playcount.ui.start.OpenManual"/>
    <command id="org.playcount.ui.help" name="Explain in the Manual" categoryId="org.playcount.ui.commands"
        description="Open the manual at the selected problem, or at the active view"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.playcount.ui.help" class="org.playcount.ui.start.Help">
      <activeWhen>
        <or>
          <with variable="activeWorkbenchWindow.activePerspective">
            <equals value="org.playcount.ui.perspective"/>
          </with>
          <reference definitionId="org.playcount.ui.inDebugPerspective"/>
          <with variable="activePartId">
            <test property="org.playcount.ui.hasHelp"/>
          </with>
          <reference definitionId="org.playcount.ui.problemSelected"/>
        </or>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.playcount.ui.help" sequence="F1" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.playcount.ui.openManual" icon="icons/manual.svg" mnemonic="M"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.playcount.ui.help" icon="icons/manual.svg">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.playcount.ui.problemSelected"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- The first minutes -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.playcount.ui.wizards" name="Playcount"/>
    <wizard id="org.playcount.ui.newProject" name="Playcount Project" category="org.playcount.ui.wizards" project="true"
        icon="icons/reliability.svg" class="org.playcount.ui.start.NewProjectWizard"/>
    <wizard id="org.playcount.ui.newFile" name="Idealized Algol File" category="org.playcount.ui.wizards"
        icon="icons/file.svg" class="org.playcount.ui.start.NewFileWizard"/>
    <wizard id="org.playcount.ui.examples" name="Playcount Examples" category="org.playcount.ui.wizards" project="true"
        icon="icons/automaton.svg" class="org.playcount.ui.start.ExamplesWizard"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.playcount.ui.imports" name="Playcount"/>
    <wizard id="org.playcount.ui.importModel" name="PRISM Model or Fault Tree" category="org.playcount.ui.imports"
        icon="icons/file.svg" class="org.playcount.ui.conversion.ImportWizard">
      <description>Convert a PRISM model or an Open-PSA fault tree into a program.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.playcount.ui.exports" name="Playcount"/>
    <wizard id="org.playcount.ui.exportPrism" name="PRISM Model" category="org.playcount.ui.exports"
        icon="icons/automaton.svg" class="org.playcount.ui.conversion.ExportWizard">
      <description>Write a program as a model in PRISM's language.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonWizard type="new" wizardId="org.playcount.ui.newFile">
      <enablement/>
    </commonWizard>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.playcount.ui.perspective" name="Playcount" icon="icons/reliability.svg"
        class="org.playcount.ui.start.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.playcount.ui.start.Startup"/>
  </extension>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="Playcount" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Playcount"/>
      <property name="aboutText" value="Playcount tells exactly how likely an Idealized Algol program is to fail."/>
      <property name="windowImages" value="icons/reliability.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
