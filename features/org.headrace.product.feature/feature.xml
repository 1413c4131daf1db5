<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.headrace.product.feature" label="Headrace Product" version="0.1.0.qualifier" provider-name="Headrace">
  <description>The Headrace application, and the parts of the platform that it needs but no bundle requires by name.</description>
  <includes id="org.headrace.feature" version="0.0.0"/>
  <requires>
    <!-- Not pinned, so that Sirius can bring its own build of them. Two builds side by side stall the resolver. -->
    <import plugin="org.apache.batik.constants"/>
    <import plugin="org.apache.batik.i18n"/>
    <import plugin="org.apache.batik.util"/>
    <import plugin="org.apache.xmlgraphics.commons"/>
    <!-- What Sirius expects of the platform. -->
    <import plugin="org.eclipse.ui.console"/>
    <import plugin="org.eclipse.debug.core"/>
    <import plugin="org.eclipse.core.variables"/>
    <import plugin="org.eclipse.core.databinding.beans"/>
    <import plugin="org.eclipse.ui.navigator.resources"/>
    <!-- What p2 needs to install. -->
    <import plugin="org.eclipse.ecf.provider.filetransfer"/>
    <import plugin="org.eclipse.equinox.frameworkadmin.equinox"/>
    <import plugin="org.eclipse.equinox.p2.artifact.repository"/>
    <import plugin="org.eclipse.equinox.p2.touchpoint.eclipse"/>
    <import plugin="org.eclipse.equinox.p2.transport.ecf"/>
    <import plugin="org.eclipse.equinox.simpleconfigurator.manipulator"/>
    <import plugin="org.eclipse.osgi.compatibility.state"/>
  </requires>
  <plugin id="org.headrace.app" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" ws="gtk"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" version="0.0.0" os="linux" ws="gtk" arch="aarch64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
</feature>
