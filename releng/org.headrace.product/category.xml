<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.headrace" label="Headrace"/>
  <feature id="org.headrace.feature">
    <category name="org.headrace"/>
  </feature>
  <!-- The libraries that an Eclipse does not bring. -->
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="net.sf.geographiclib.GeographicLib-Java"/>
  <bundle id="org.apache.batik.awt.util"/>
  <bundle id="org.apache.batik.svggen"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="org.commonmark.ext-heading-anchor"/>
  <bundle id="org.dhatim.fastexcel"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.force"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.jfree.jfreechart"/>
  <bundle id="org.locationtech.jts.jts-core"/>
  <bundle id="picocli"/>
</site>
