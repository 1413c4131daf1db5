<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.headrace.analysis.analyses">
    <analysis id="hardy-cross" rank="30" name="Hardy-Cross" class="org.headrace.analysis.hardycross.internal.HardyCrossAnalysis"
      description="The steady state by correcting the flows loop by loop, with every step to look at."/>
  </extension>
</plugin>
