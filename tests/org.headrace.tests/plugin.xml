<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.headrace.analysis.analyses">
    <analysis id="probe" name="Probe" description="An outside plug-in for the tests." class="org.headrace.tests.ProbeAnalysis"/>
  </extension>
  <extension point="org.headrace.model.rules">
    <rule class="org.headrace.tests.ProbeExtensions"/>
    <rule class="org.headrace.tests.MissingRule"/>
  </extension>
  <extension point="org.headrace.model.frictionLaws">
    <law class="org.headrace.tests.ProbeExtensions"/>
  </extension>
  <extension point="org.headrace.analysis.surge.devices">
    <device class="org.headrace.tests.ProbeExtensions"/>
  </extension>
</plugin>
