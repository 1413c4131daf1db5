<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.headrace.analysis.analyses">
    <analysis id="@ID@" name="@NAME@" class="@BUNDLE@.PressureReserve"
        description="The pressure head that each junction has above what it needs."/>
  </extension>
</plugin>
