<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.headrace.analysis.analyses">
    <analysis id="economic-diameter" rank="80" name="Economic diameter"
        class="org.headrace.analysis.economic.internal.diameter.EconomicAnalysis"
        description="The diameters of a penstock or pumping main at which steel and lost energy together cost least."/>
    <analysis id="sizing" rank="90" name="Least-cost sizing"
        class="org.headrace.analysis.economic.internal.sizing.SizingAnalysis"
        description="The cheapest catalogue diameters of a network that keep limits on pressure and velocity."/>
  </extension>
</plugin>
